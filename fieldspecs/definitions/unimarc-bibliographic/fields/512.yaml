fields:
  "512":
    label: {en: Cover title, fr: Titre de couverture}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help: {en: "The title on the cover, when it differs.", fr: "Titre figurant sur la couverture, s’il diffère."}
    subfields:
      a: {repeatable: false, label: {en: Cover title, fr: Titre de couverture}}
      e: other_title_information
      "6": interfield_linking_data
      "7": script_field
