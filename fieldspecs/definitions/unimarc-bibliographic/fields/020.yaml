fields:
  "020":
    label: {en: National bibliography number, fr: Numéro de bibliographie nationale}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The record's number in a country's national bibliography.
      fr: Numéro de la notice dans la bibliographie nationale d’un pays.
    subfields:
      a: country_code
      b: number
      z: erroneous_number
