fields:
  "260":
    label: {en: Numismatic resources, fr: Ressources numismatiques}
    repeatable: true
    unverified: true
    open: true
    indicator1:
      label: {en: Level of description, fr: Niveau de description}
      unverified: true
      codes:
        "#": {en: Not specified, fr: Non précisé}
        "0": {en: Numismatic type, fr: Type monétaire}
        "1": {en: Numismatic item, fr: Exemplaire}
    indicator2: coin_part
    help:
      en: "Describes a coin or medal, one side at a time."
      fr: "Décrit une monnaie ou une médaille, face par face."
    subfields:
      a: {repeatable: false, label: {en: Denomination, fr: Valeur nominale}, unverified: true}
      b: {repeatable: false, label: {en: Weight standard or theoretical weight, fr: Étalon ou poids théorique}, unverified: true}
      c: {repeatable: false, label: {en: Issue, fr: Émission}, unverified: true}
      d: {repeatable: true, label: {en: Other appellation, fr: Autre appellation}, unverified: true}
      e: {repeatable: true, label: {en: Type name or reference, fr: Nom ou référence du type}, unverified: true}
      f: {repeatable: false, label: {en: Legend, fr: Légende}, unverified: true}
      g: {repeatable: true, label: {en: Other inscription, fr: Autre inscription}, unverified: true}
      h: {repeatable: false, label: {en: Type description, fr: Description du type}, unverified: true}
      i: {repeatable: false, label: {en: Shape, fr: Forme}, unverified: true}
      j: {repeatable: false, label: {en: Axis, fr: Axe}, unverified: true}
      u: {use: uniform_resource_identifier_uri, repeatable: false, unverified: true}
      "6": interfield_linking_data
      "7": script_field
