fields:
  "305":
    label: {en: Note on edition and bibliographic history, fr: Note sur l’édition et l’histoire bibliographique}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "Adds to 205, or mentions earlier editions.", fr: Complète 205 ou signale des éditions antérieures.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
