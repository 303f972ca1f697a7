fields:
  "307":
    label: {en: Note on physical description, fr: Note sur la description matérielle}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Adds to 215., fr: Complète 215.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
