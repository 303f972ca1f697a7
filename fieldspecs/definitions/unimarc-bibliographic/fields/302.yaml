fields:
  "302":
    label: {en: Note on coded information, fr: Note sur les informations codées}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Explains a code in the 1XX fields., fr: Explique un code des zones 1XX.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
