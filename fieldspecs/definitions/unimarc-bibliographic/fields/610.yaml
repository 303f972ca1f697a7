fields:
  "610":
    label: {en: Uncontrolled subject terms, fr: Indexation libre}
    repeatable: true
    open: true
    indicator1: level
    indicator2: presumed_blank
    help: {en: Keywords that come from no vocabulary., fr: Mots-clés qui ne proviennent d’aucun vocabulaire.}
    subfields:
      a: {repeatable: true, label: {en: Subject term, fr: Descripteur}}
      "5": {use: institution_copy, unverified: true}
      "6": interfield_linking_data
      "7": script_field
