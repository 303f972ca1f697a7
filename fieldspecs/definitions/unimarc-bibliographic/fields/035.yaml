fields:
  "035":
    label: {en: Number in another system, fr: Identifiant dans un autre système}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "This record's number elsewhere, after the system's code in brackets."
      fr: "Numéro de cette notice ailleurs, après le code du système entre parenthèses."
    examples: ["035 ## $a(OCoLC)692279202"]
    subfields:
      a: {repeatable: false, label: {en: Number in the other system, fr: Identifiant dans l’autre système}}
      z: {repeatable: true, label: {en: Cancelled or invalid control number, fr: Identifiant annulé ou erroné}}
