fields:
  "301":
    label: {en: Note on identification numbers, fr: Note sur les numéros d’identification}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Explains a number in the 0XX fields., fr: Explique un numéro des zones 0XX.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
