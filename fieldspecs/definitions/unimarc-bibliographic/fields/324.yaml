fields:
  "324":
    label: {en: Original version note, fr: Note sur l’original reproduit}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Describes the original of a facsimile., fr: Décrit l’original d’un fac-similé.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
