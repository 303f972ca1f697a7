fields:
  "304":
    label: {en: Note on title and statement of responsibility, fr: Note sur le titre et la mention de responsabilité}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Adds to 200, such as where the title was found."
      fr: "Complète 200, par exemple en donnant la source du titre."
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
