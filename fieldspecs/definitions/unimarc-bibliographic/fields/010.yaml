fields:
  "010":
    label: {en: ISBN, fr: ISBN}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$b$d"
    help:
      en: "The book's standard number, with its binding and price; one field for each number."
      fr: "Numéro normalisé du livre, avec sa reliure et son prix ; une zone par numéro."
    examples: ["010 ## $a978-2-07-036822-8$bbr.$d8 EUR"]
    subfields:
      a: {repeatable: false, label: {en: ISBN, fr: ISBN}}
      b: {use: qualification, repeatable: true}
      d: terms_availability_price
      z: {repeatable: true, label: {en: Erroneous ISBN, fr: ISBN erroné}}
      "6": {repeatable: false, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
