fields:
  "680":
    label: {en: Library of Congress Classification, fr: Classification de la Library of Congress}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: A class number of the Library of Congress.
      fr: Indice de la classification de la Library of Congress.
    subfields:
      a: {repeatable: false, label: {en: Class number, fr: Indice}}
      b: {repeatable: false, label: {en: Book number, fr: Numéro du livre}}
      "3": classification_record_number
      "6": interfield_linking_data
      "7": script_field
