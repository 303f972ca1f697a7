fields:
  "337":
    label: {en: System requirements note, fr: Note sur la configuration requise}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The hardware and software needed., fr: Matériel et logiciels nécessaires.}
    subfields:
      a: text_note
      u: uniform_resource_identifier_uri
      "6": interfield_linking_data
      "7": script_field
