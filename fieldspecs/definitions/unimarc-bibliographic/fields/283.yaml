fields:
  "283":
    label: {en: Carrier type, fr: Type de support}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "In words, what 183 gives as a code.", fr: "En toutes lettres, ce que 183 donne en code."}
    subfields:
      a: {repeatable: true, label: {en: Carrier type designation, fr: Type de support}}
      "2": {use: source, unverified: false}
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
      "8": materials_specified
      "7": script_field
