fields:
  "514":
    label: {en: Caption title, fr: Titre de départ}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help: {en: The title at the head of the first page of text., fr: Titre en tête de la première page du texte.}
    subfields:
      a: {repeatable: false, label: {en: Caption title, fr: Titre de départ}}
      e: other_title_information
      "6": interfield_linking_data
      "7": script_field
