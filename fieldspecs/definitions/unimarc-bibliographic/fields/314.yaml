fields:
  "314":
    label: {en: Note on responsibility, fr: Note sur la responsabilité}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Says more of who made the work, such as a doubtful attribution."
      fr: "Précise à qui l’œuvre est due, par exemple une attribution douteuse."
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
