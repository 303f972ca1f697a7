fields:
  "660":
    label: {en: Geographic area code, fr: Code d’aire géographique}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "The region that the resource is about, as a code of seven characters."
      fr: "Région dont traite la ressource, en un code de sept caractères."
    subfields:
      a: {repeatable: false, label: {en: Code, fr: Code}, codelist: geographic-areas}
      "6": interfield_linking_data
      "7": script_field
