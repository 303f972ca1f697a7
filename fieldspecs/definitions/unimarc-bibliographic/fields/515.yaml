fields:
  "515":
    label: {en: Running title, fr: Titre courant}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help: {en: The title repeated on each page., fr: Titre répété sur chaque page.}
    subfields:
      a: {repeatable: false, label: {en: Running title, fr: Titre courant}}
      "6": interfield_linking_data
      "7": script_field
