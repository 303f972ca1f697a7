fields:
  "545":
    label: {en: Section title, fr: Titre de section}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help:
      en: The section of a serial in which an article appears.
      fr: Rubrique du périodique où paraît un article.
    subfields:
      a: {repeatable: false, label: {en: Section title, fr: Titre de section}}
      "6": interfield_linking_data
      "7": script_field
