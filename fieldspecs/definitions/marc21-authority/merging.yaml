# Merging and splitting. docs/developers/definitions.md explains each key.
statuses: {merged: x, split: s}
note: {tag: "682", text: i, heading: a, number: "0"}
own_number: 035$z
cancelled: {"010": z, "016": z, "024": z, "035": z}
entity_numbers: ["024"]
kept_apart: ["001", "003", "005", "008", "040", "042", "682"]
linkage: {subfield: "6", number: '(?<=^\d{3}-)\d{2,3}', alternate: "880"}
