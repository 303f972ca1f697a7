fields:
  "182":
    label: {en: "Coded data: media type", fr: "Données codées : type de médiation"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: display
    start: "## $c$2"
    help:
      en: "The kind of device needed to use the resource, if any."
      fr: "Type d’appareil nécessaire, le cas échéant, pour consulter la ressource."
    examples: ["182 ## $cn$2rdamedia"]
    subfields:
      a:
        repeatable: false
        label: {en: ISBD media type code, fr: Code ISBD du type de médiation}
        unverified: true
        codes:
          n: {en: Unmediated, fr: Sans médiation}
          a: {en: Audio, fr: Audio}
          b: {en: Electronic, fr: Électronique}
          c: {en: Microform, fr: Microforme}
          d: {en: Microscopic, fr: Microscopique}
          e: {en: Projected, fr: Projeté}
          f: {en: Stereographic, fr: Stéréoscopique}
          g: {en: Video, fr: Vidéo}
          m: {en: Several media, fr: Plusieurs médiations}
          z: {en: Other, fr: Autre}
      c: {repeatable: true, label: {en: Code from another list, fr: Code d’un autre référentiel}}
      "2": {use: source, unverified: false}
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
