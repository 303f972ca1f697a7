fields:
  "516":
    label: {en: Spine title, fr: Titre de dos}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help: {en: "The title on the spine, when it differs.", fr: "Titre figurant au dos, s’il diffère."}
    subfields:
      a: {repeatable: false, label: {en: Spine title, fr: Titre de dos}}
      e: other_title_information
      "6": interfield_linking_data
      "7": script_field
