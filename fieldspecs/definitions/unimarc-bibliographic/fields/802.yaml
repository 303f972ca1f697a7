fields:
  "802":
    label: {en: ISSN centre, fr: Centre ISSN}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The code of the centre that assigned the ISSN and key title.
      fr: Code du centre qui a attribué l’ISSN et le titre clé.
    subfields:
      a: {repeatable: false, label: {en: ISSN centre code, fr: Code du centre ISSN}}
