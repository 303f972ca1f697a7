fields:
  "208":
    label: {en: Music format statement, fr: Présentation musicale}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "How a score describes itself, such as “full score”."
      fr: "Manière dont une partition se désigne, par exemple « partition d’orchestre »."
    subfields:
      a: {repeatable: false, label: {en: Printed music specific statement, fr: Présentation musicale}}
      d: {repeatable: true, label: {en: Parallel printed music statement, fr: Mention parallèle de présentation musicale}}
      "6": interfield_linking_data
      "7": script_field
