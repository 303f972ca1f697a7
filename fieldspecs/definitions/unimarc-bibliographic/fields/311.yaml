fields:
  "311":
    label: {en: Note on linking fields, fr: Note sur les zones de lien}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Explains in words a relation given in 4XX., fr: Explique en clair une relation donnée en 4XX.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
