fields:
  "332":
    label: {en: Preferred citation, fr: Forme de citation recommandée}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: How the holder wants the material to be cited.
      fr: Manière dont le détenteur souhaite que le document soit cité.
    subfields:
      a: {repeatable: false, label: {en: Preferred citation, fr: Forme de citation recommandée}, long: true}
      "6": interfield_linking_data
      "7": script_field
