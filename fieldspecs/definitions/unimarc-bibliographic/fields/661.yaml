fields:
  "661":
    label: {en: Time period code, fr: Code de période}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "The period that the resource is about, as a code of four characters."
      fr: "Période dont traite la ressource, en un code de quatre caractères."
    subfields:
      a: {repeatable: false, label: {en: Time period code, fr: Code de période}}
      "6": interfield_linking_data
      "7": script_field
