fields:
  "072":
    label: {en: Universal Product Code (UPC), fr: Code universel des produits (CUP)}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: difference
    help: {en: The twelve-digit bar code., fr: Code à barres de douze chiffres.}
    subfields:
      a: standard_number
      b: qualification
      c: {repeatable: false, label: {en: Additional codes, fr: Codes additionnels}}
      d: terms_availability_price
      z: erroneous_number_code
