fields:
  "308":
    label: {en: Note on series, fr: Note sur la collection}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Adds to 225., fr: Complète 225.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
