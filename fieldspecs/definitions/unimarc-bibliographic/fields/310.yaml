fields:
  "310":
    label: {en: Note on binding and availability, fr: Note sur la reliure et la disponibilité}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Mentions a limited printing or a special binding, for instance."
      fr: Signale par exemple un tirage limité ou une reliure particulière.
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
