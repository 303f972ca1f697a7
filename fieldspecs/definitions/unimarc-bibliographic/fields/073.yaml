fields:
  "073":
    label: {en: International Article Number (EAN), fr: Numéro international d’article (EAN)}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: difference
    help: {en: The thirteen-digit bar code., fr: Code à barres de treize chiffres.}
    subfields:
      a: standard_number
      b: qualification
      c: {repeatable: false, label: {en: Additional codes, fr: Codes additionnels}}
      d: terms_availability_price
      z: erroneous_number_code
