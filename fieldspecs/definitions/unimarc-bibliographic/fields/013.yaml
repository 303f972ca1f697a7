fields:
  "013":
    label: {en: ISMN, fr: ISMN}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The standard number of notated music., fr: Numéro normalisé de la musique notée.}
    subfields:
      a: {repeatable: false, label: {en: ISMN, fr: ISMN}}
      b: qualification
      d: terms_availability_price
      z: {repeatable: true, label: {en: Erroneous ISMN, fr: ISMN erroné}}
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, unverified: true, control: true}
