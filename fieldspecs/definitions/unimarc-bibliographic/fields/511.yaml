fields:
  "511":
    label: {en: Half title, fr: Faux-titre}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help: {en: The title on the leaf before the title page., fr: Titre du feuillet qui précède la page de titre.}
    subfields:
      a: {repeatable: false, label: {en: Half title, fr: Faux-titre}}
      "6": interfield_linking_data
      "7": script_field
