fields:
  "346":
    label: {en: Note on accruals and frequency of use, fr: Note sur les accroissements et la fréquence d’utilisation}
    repeatable: true
    unverified: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "How an archival collection grows, and how much it is used."
      fr: Accroissement et fréquence de consultation d’un fonds d’archives.
    subfields:
      a: {repeatable: true, label: {en: Accruals, fr: Accroissements}, unverified: true, long: true}
      b: {repeatable: true, label: {en: Frequency of use, fr: Fréquence d’utilisation}, unverified: true}
      "5": {use: institution_copy, unverified: true}
      "8": {use: materials_specified, repeatable: false, unverified: true}
      "6": interfield_linking_data
      "7": script_field
