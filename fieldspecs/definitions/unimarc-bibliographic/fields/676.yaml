fields:
  "676":
    label: {en: Dewey Decimal Classification, fr: Classification décimale de Dewey}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$v"
    help: {en: "A Dewey number, with the edition used.", fr: "Indice Dewey, avec l’édition employée."}
    examples: ["676 ## $a843.8$v23"]
    subfields:
      a: number
      v: edition
      z: {repeatable: false, label: {en: Language of edition, fr: Langue de l’édition}}
      "3": {use: classification_record_number, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
