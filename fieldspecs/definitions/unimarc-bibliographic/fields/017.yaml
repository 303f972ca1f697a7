fields:
  "017":
    label: {en: Other standard identifier, fr: Autre identifiant normalisé}
    repeatable: true
    open: true
    indicator1:
      label: {en: Type of identifier, fr: Type d’identifiant}
      unverified: true
      codes:
        "7": {en: Source given in $2, fr: Source indiquée en $2}
        "8": {en: Not specified, fr: Non précisé}
    indicator2: difference
    help:
      en: "An identifier that has no field of its own, such as a DOI."
      fr: "Identifiant sans zone propre, un DOI par exemple."
    subfields:
      a: standard_number
      b: qualification
      d: terms_availability_price
      z: erroneous_number_code
      "2": {repeatable: false, label: {en: Source of code, fr: Source du code}, control: true}
