fields:
  "106":
    label: {en: "Coded data: form of item", fr: "Données codées : forme de la ressource"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Says whether a text is in regular print, large print, braille or another form."
      fr: "Indique si un texte est en caractères ordinaires, en gros caractères, en braille ou sous une autre forme."
    subfields:
      a:
        repeatable: false
        label: {en: Form of item, fr: Forme de la ressource}
        unverified: true
        positions:
          "00":
            label: {en: Medium, fr: Présentation matérielle}
            summary: true
            unverified: true
            codes:
              d: {en: Large print, fr: Gros caractères}
              e: {en: Newspaper format, fr: Format de journal}
              f: {en: Braille or Moon script, fr: Braille ou Moon}
              g: {en: Microprint, fr: Micro-impression}
              h: {en: Handwritten, fr: Manuscrit}
              i: {en: Multimedia, fr: Multimédia}
              j: {en: Mini-print, fr: Impression miniature}
              r: {en: Regular print, fr: Impression normale}
              s: {en: Electronic, fr: Électronique}
              t: {en: Microform, fr: Microforme}
              z: {en: Other form of material, fr: Autre présentation}
              "|": {en: Not coded, fr: Non codé}
