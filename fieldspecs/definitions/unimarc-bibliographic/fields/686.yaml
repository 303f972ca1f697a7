fields:
  "686":
    label: {en: Other class number, fr: Autre classification}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$2"
    help: {en: A number from the scheme named in $2., fr: Indice du cadre de classement cité en $2.}
    subfields:
      a: {repeatable: true, label: {en: Class number, fr: Indice}}
      b: {repeatable: true, label: {en: Book number, fr: Numéro du livre}}
      c: {repeatable: true, label: {en: Classification subdivision, fr: Subdivision de la classification}}
      v: edition
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
      "3": classification_record_number
      "6": interfield_linking_data
      "7": script_field
