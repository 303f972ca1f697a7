fields:
  "111":
    label: {en: "Coded data: physical attributes of serials", fr: "Données codées : caractéristiques matérielles des publications en série"}
    repeatable: true
    unverified: true
    obsolete: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "No longer used: see 106.", fr: "Ne s’emploie plus : voir 106."}
    subfields: {}
