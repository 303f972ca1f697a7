fields:
  "323":
    label: {en: Cast note, fr: Note sur les interprètes}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Those who are seen or heard in a film or recording.
      fr: Personnes que l’on voit ou entend dans un film ou un enregistrement.
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
