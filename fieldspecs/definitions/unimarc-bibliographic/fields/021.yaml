fields:
  "021":
    label: {en: Legal deposit number, fr: Numéro de dépôt légal}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The number given when the resource was deposited., fr: Numéro attribué lors du dépôt de la ressource.}
    subfields:
      a: country_code
      b: number
      z: erroneous_number
