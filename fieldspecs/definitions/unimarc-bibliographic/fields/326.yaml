fields:
  "326":
    label: {en: Frequency note, fr: Note sur la périodicité}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "How often a serial appears, and since when."
      fr: "Rythme de parution d’un périodique, avec ses dates."
    subfields:
      a: {repeatable: false, label: {en: Frequency, fr: Périodicité}}
      b: {repeatable: false, label: {en: Dates of frequency, fr: Dates de la périodicité}}
      "6": interfield_linking_data
      "7": script_field
