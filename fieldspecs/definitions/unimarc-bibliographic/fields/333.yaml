fields:
  "333":
    label: {en: Intended audience note, fr: Note sur le public visé}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Whom the resource is meant for., fr: Public auquel la ressource est destinée.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
