# Merging and splitting. docs/developers/definitions.md explains each key.
statuses: {merged: d, split: d}
note: {tag: "835", text: a, heading: b, date: d}
own_number: 035$z
own_address: {"003": 033$z}
cancelled: {"010": "y", "017": z, "033": z, "035": z}
entity_numbers: ["010", "017"]
kept_apart: ["001", "003", "005", "100", "152", "801", "835"]
linkage: {subfield: "6", number: '(?<=^[a-z])\d\d'}
