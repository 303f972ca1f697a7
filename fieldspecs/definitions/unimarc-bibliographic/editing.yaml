# What the editor fills in or proposes. The keys are explained in fieldspecs/editing/conventions.py.
control_data: {tags: [LDR, "00X", "100", "801"], unlisted: ["003", "005"]}
source_number: {tag: "035", subfield: a}
date_entered: {tag: "100", subfield: a, format: "%Y%m%d"}
origin: {tag: "801", agency: b, country: a, date: c, drop: h}
