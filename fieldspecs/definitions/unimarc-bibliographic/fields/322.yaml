fields:
  "322":
    label: {en: Credits note, fr: Note sur le générique}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The crew of a film or recording.
      fr: Équipe technique et artistique d’un film ou d’un enregistrement.
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
