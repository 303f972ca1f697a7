fields:
  "531":
    label: {en: Abbreviated title, fr: Titre abrégé}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The key title in its standard abbreviation., fr: Titre clé sous sa forme abrégée normalisée.}
    subfields:
      a: {repeatable: false, label: {en: Abbreviated title, fr: Titre abrégé}}
      b: {repeatable: false, label: {en: Qualifier, fr: Qualificatif}}
      v: {repeatable: false, label: {en: Volume designation, fr: Numéro de volume}}
      "6": interfield_linking_data
      "7": script_field
