fields:
  "312":
    label: {en: Note on related titles, fr: Note sur les titres associés}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Mentions another title that the resource is known by.
      fr: Signale un autre titre sous lequel la ressource est connue.
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
