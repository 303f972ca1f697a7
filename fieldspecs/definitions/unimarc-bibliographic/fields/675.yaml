fields:
  "675":
    label: {en: Universal Decimal Classification, fr: Classification décimale universelle}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "A UDC number, with the edition used.", fr: "Indice de la CDU, avec l’édition employée."}
    subfields:
      a: number
      v: edition
      z: {repeatable: false, label: {en: Language of edition, fr: Langue de l’édition}}
      "3": classification_record_number
      "6": interfield_linking_data
      "7": script_field
