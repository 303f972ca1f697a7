fields:
  "230":
    label: {en: Electronic resource characteristics, fr: Caractéristiques de la ressource électronique}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "The kind of file and its size, in words.", fr: "Nature et taille du fichier, en clair."}
    subfields:
      a: {repeatable: false, label: {en: Designation and extent of file, fr: Type et taille du fichier}}
      "6": interfield_linking_data
      "7": script_field
