# What the editor fills in or proposes. The keys are explained in fieldspecs/editing/conventions.py.
control_data: {tags: [LDR, 0XX], unlisted: ["003", "005"]}
source_number: {tag: "035", subfield: a}
date_entered: {tag: "008", format: "%y%m%d"}
origin: {tag: "040", agency: ac, drop: d}
codes:
  - {tag: "008", position: 29, if_any: [4XX, 5XX], then: ab, otherwise: "n"}
  - {tag: "008", position: 32, if_any: ["100"], unless: ["100 3"], then: ab, otherwise: "n"}
names: {heading: "100", variant: "400", surname: a, direct_order: "0 "}
dates: {heading: "100", subfield: d, tag: "046", birth: f, death: g, source: "2"}
