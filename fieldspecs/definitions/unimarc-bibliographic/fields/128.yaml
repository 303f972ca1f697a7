fields:
  "128":
    label: {en: "Coded data: form of musical work and key or mode", fr: "Données codées : forme de l’œuvre musicale et tonalité ou mode"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Codes for the form of a piece of music and for its key.
      fr: Codes de la forme d’une œuvre musicale et de sa tonalité.
    subfields:
      a: {repeatable: true, label: {en: Form of musical work, fr: Forme de l’œuvre musicale}}
      b: {repeatable: true, label: {en: Instruments or voices for ensembles, fr: Instruments ou voix de l’ensemble}, obsolete: true}
      c: {repeatable: true, label: {en: Instruments or voices for soloists, fr: Instruments ou voix solistes}, obsolete: true}
      d: {repeatable: false, label: {en: Key or mode of musical work, fr: Tonalité ou mode}}
