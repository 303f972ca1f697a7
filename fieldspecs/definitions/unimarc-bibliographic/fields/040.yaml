fields:
  "040":
    label: {en: CODEN, fr: CODEN}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: A six-character code for a serial's title., fr: Code de six caractères du titre d’un périodique.}
    subfields:
      a: {repeatable: false, label: {en: CODEN, fr: CODEN}}
      z: {repeatable: true, label: {en: Erroneous CODEN, fr: CODEN erroné}}
