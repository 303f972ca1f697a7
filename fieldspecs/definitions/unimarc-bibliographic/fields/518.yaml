fields:
  "518":
    label: {en: Title in modern spelling, fr: Titre en orthographe moderne}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: An old title as it would be spelled today., fr: Titre ancien tel qu’il s’écrirait aujourd’hui.}
    subfields:
      a: {repeatable: false, label: {en: Title in modern spelling, fr: Titre en orthographe moderne}, unverified: true}
      "6": interfield_linking_data
      "7": script_field
