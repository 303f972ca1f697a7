fields:
  "560":
    label: {en: Artificial title, fr: Titre factice}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help:
      en: The title given to items that an owner bound or gathered together.
      fr: Titre donné à des documents reliés ou réunis par un possesseur.
    subfields:
      a: {repeatable: false, label: {en: Artificial title, fr: Titre factice}}
      e: other_title_information
      "5": institution_copy
      "6": interfield_linking_data
      "7": script_field
