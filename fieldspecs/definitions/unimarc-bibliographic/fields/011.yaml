fields:
  "011":
    label: {en: ISSN, fr: ISSN}
    repeatable: true
    open: true
    indicator1:
      label: {en: Level of interest, fr: Niveau d’intérêt}
      unverified: true
      codes:
        "#": {en: Not specified, fr: Non précisé}
        "0": {en: International or national, fr: International ou national}
        "1": {en: Local, fr: Local}
    indicator2: presumed_blank
    help:
      en: The standard number of a serial or other continuing resource.
      fr: Numéro normalisé d’un périodique ou d’une autre ressource continue.
    examples: ["011 ## $a1280-9136"]
    subfields:
      a: {repeatable: false, label: {en: ISSN, fr: ISSN}}
      b: qualification
      d: {use: terms_availability_price, repeatable: true}
      f: {repeatable: false, label: {en: Linking ISSN (ISSN-L), fr: ISSN de lien (ISSN-L)}}
      g: {repeatable: true, label: {en: Cancelled ISSN-L, fr: ISSN-L annulé}}
      y: {repeatable: true, label: {en: Cancelled ISSN, fr: ISSN annulé}}
      z: {repeatable: true, label: {en: Erroneous ISSN or ISSN-L, fr: ISSN ou ISSN-L erroné}}
