fields:
  "014":
    label: {en: Article identifier, fr: Identifiant d’article}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "A code, such as a SICI, for one article of a serial."
      fr: "Code, tel le SICI, d’un article de périodique."
    subfields:
      a: {repeatable: false, label: {en: Article identifier, fr: Identifiant de l’article}}
      z: {repeatable: true, label: {en: Erroneous article identifier, fr: Identifiant erroné}}
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
