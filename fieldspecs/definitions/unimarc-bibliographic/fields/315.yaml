fields:
  "315":
    label: {en: Note specific to the type of material, fr: Note propre au type de ressource}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "Adds to 206, 207, 208 or 230.", fr: "Complète 206, 207, 208 ou 230."}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
