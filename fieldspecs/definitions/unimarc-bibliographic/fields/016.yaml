fields:
  "016":
    label: {en: Recording code (ISRC), fr: Code d’enregistrement (ISRC)}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The standard code of a sound or video recording.
      fr: Code normalisé d’un enregistrement sonore ou vidéo.
    subfields:
      a: {repeatable: false, label: {en: ISRC, fr: ISRC}}
      b: qualification
      d: {use: terms_availability_price, obsolete: true}
      z: {repeatable: true, label: {en: Erroneous ISRC, fr: ISRC erroné}}
