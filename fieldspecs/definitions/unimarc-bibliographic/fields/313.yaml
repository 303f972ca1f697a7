fields:
  "313":
    label: {en: Note on subject access, fr: Note sur l’indexation}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Explains the subject access points., fr: Explique les points d’accès sujet.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
