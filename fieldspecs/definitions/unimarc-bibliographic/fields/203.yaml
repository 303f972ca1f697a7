fields:
  "203":
    label: {en: Content form and media type, fr: Forme du contenu et type de médiation}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "In words, what 181 and 182 give as codes."
      fr: "En toutes lettres, ce que 181 et 182 donnent en codes."
    subfields:
      a: {repeatable: true, label: {en: Content form, fr: Forme du contenu}}
      b: {repeatable: true, label: {en: Content qualification, fr: Qualification du contenu}}
      c: {repeatable: true, label: {en: Media type, fr: Type de médiation}}
      "6": interfield_linking_data
      "7": script_field
