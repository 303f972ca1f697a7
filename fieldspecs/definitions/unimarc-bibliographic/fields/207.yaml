fields:
  "207":
    label: {en: Numbering of continuing resources, fr: Numérotation des ressources continues}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2:
      label: {en: Structure, fr: Structure}
      unverified: true
      codes:
        "0": {en: Structured, fr: Structurée}
        "1": {en: Unstructured, fr: Non structurée}
    help: {en: The first and last issues of a serial., fr: Premier et dernier numéros d’un périodique.}
    subfields:
      a: {repeatable: true, label: {en: "Numbering: dates and volume designations", fr: "Numérotation : dates et volumes"}}
      z: {repeatable: true, label: {en: Source of numbering information, fr: Source de la numérotation}}
      "6": interfield_linking_data
      "7": script_field
