fields:
  "211":
    label: {en: Projected publication date, fr: Date de publication prévue}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: When a resource catalogued in advance is due.
      fr: Date de parution attendue d’une ressource cataloguée à l’avance.
    subfields:
      a: {repeatable: false, label: {en: Date, fr: Date}}
      "6": interfield_linking_data
      "7": script_field
