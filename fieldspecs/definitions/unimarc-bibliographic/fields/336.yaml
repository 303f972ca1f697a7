fields:
  "336":
    label: {en: Note on type of electronic resource, fr: Note sur le type de ressource électronique}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "The kind of data or program, in words.", fr: "Nature des données ou du programme, en clair."}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
