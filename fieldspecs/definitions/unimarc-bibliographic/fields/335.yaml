fields:
  "335":
    label: {en: Location of originals or reproductions, fr: Localisation des originaux ou des reproductions}
    repeatable: true
    unverified: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Who else holds the original or a copy., fr: Autre détenteur de l’original ou d’une copie.}
    subfields:
      a: {repeatable: false, label: {en: Holder, fr: Détenteur}, unverified: true}
      b: {repeatable: false, label: {en: Address, fr: Adresse}, unverified: true}
      c: {repeatable: true, label: {en: Country, fr: Pays}, unverified: true}
      g: {repeatable: false, label: {en: Control number, fr: Numéro de contrôle}, unverified: true}
      u: {use: uniform_resource_identifier_uri, unverified: true}
      "8": {use: materials_specified, unverified: true}
      "6": interfield_linking_data
      "7": script_field
