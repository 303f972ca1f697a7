fields:
  "670":
    label: {en: PRECIS, fr: PRECIS}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: A subject string of the PRECIS indexing system., fr: Chaîne d’indexation du système PRECIS.}
    subfields:
      b: {repeatable: false, label: {en: Subject indicator number, fr: Numéro d’indicateur de sujet}}
      c: {repeatable: false, label: {en: String, fr: Chaîne}}
      e: {repeatable: true, label: {en: Reference indicator number, fr: Numéro d’indicateur de renvoi}}
      z: {repeatable: false, label: {en: Language of terms, fr: Langue des termes}}
      "6": interfield_linking_data
      "7": script_field
