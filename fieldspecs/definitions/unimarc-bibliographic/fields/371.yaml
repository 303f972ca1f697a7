fields:
  "371":
    label: {en: Note on access and use, fr: Note sur l’accès et l’utilisation}
    repeatable: true
    open: true
    indicator1:
      label: {en: Type of note, fr: Type de note}
      unverified: true
      codes:
        "#": {en: Not specified, fr: Non précisé}
        "0": {en: Access, fr: Accès}
        "1": {en: Use and reproduction, fr: Utilisation et reproduction}
    indicator2: presumed_blank
    help: {en: Who may consult or reproduce the resource., fr: Qui peut consulter ou reproduire la ressource.}
    subfields:
      a: {repeatable: false, label: {en: "Terms governing access, use and reproduction", fr: "Conditions d’accès, d’utilisation et de reproduction"}, long: true}
      b: {repeatable: false, label: {en: Jurisdiction, fr: Juridiction}}
      c: {repeatable: false, label: {en: Authorization, fr: Autorisation}}
      d: {repeatable: false, label: {en: Authorized users, fr: Usagers autorisés}}
      "8": {use: materials_specified, repeatable: false}
      "6": interfield_linking_data
      "7": script_field
