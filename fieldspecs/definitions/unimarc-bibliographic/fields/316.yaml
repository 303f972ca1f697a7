fields:
  "316":
    label: {en: Note on the copy, fr: Note sur l’exemplaire}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: What is true of one copy alone; $5 says which.
      fr: Ce qui ne vaut que pour un exemplaire ; $5 indique lequel.
    subfields:
      a: {use: text_note, repeatable: true}
      u: uniform_resource_identifier
      "5": institution_copy
      "6": {repeatable: false, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
      "7": script_field
