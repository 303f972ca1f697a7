fields:
  "330":
    label: {en: Summary, fr: Résumé}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "What the resource is about, in a few sentences."
      fr: "Ce dont traite la ressource, en quelques phrases."
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
