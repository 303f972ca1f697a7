# What the editor fills in or proposes. The keys are explained in fieldspecs/editing/conventions.py.
control_data: {tags: [LDR, 0XX], unlisted: ["003", "005"]}
source_number: {tag: "035", subfield: a}
date_entered: {tag: "008", format: "%y%m%d"}
origin: {tag: "040", agency: ac, drop: d}
