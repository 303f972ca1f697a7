fields:
  "125":
    label: {en: "Coded data: sound recordings and notated music", fr: "Données codées : enregistrements sonores et musique notée"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for the type of score, or for the kind of spoken text."
      fr: Codes du type de partition ou du genre de texte parlé.
    subfields:
      a:
        repeatable: false
        label: {en: Format of notated music, fr: Présentation de la musique notée}
        unverified: true
        positions:
          "00":
            label: {en: Type of score, fr: Type de partition}
            summary: true
            unverified: true
            codes:
              a: {en: Full score, fr: Partition d’orchestre}
              b: {en: Score (miniature or study size), fr: Partition de poche ou d’étude}
              c: {en: "Vocal score, accompaniment reduced for keyboard", fr: Partition chant et clavier}
              d: {en: "Voice or chorus score, without accompaniment", fr: "Partition vocale ou chorale, sans accompagnement"}
              e: {en: Condensed or piano-conductor score, fr: Partition condensée ou piano conducteur}
              f: {en: Graphic score, fr: Partition graphique}
              g: {en: Close score, fr: Partition abrégée}
              h: {en: Tablature, fr: Tablature}
              i: {en: Choir-book, fr: Livre de chœur}
              j: {en: Compressed score, fr: Partition abrégée}
              k: {en: Pseudo-score, fr: Pseudo-partition}
              l: {en: Solo part, fr: Partie de soliste}
              m: {en: Multiple formats, fr: Plusieurs présentations}
              n: {en: Score by groups of instruments, fr: Partition par groupes d’instruments}
              o: {en: Condensed score with text and chord symbols, fr: Partition condensée avec paroles et accords}
              p: {en: Table book, fr: Livre de table}
              u: {en: Unknown, fr: Inconnu}
              x: {en: "Not applicable, not a score", fr: "Sans objet, pas une partition"}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Parts, fr: Parties}
            unverified: true
            codes:
              a: {en: Parts exist (vocal and instrumental), fr: Parties vocales et instrumentales}
              b: {en: Instrumental parts, fr: Parties instrumentales}
              c: {en: Vocal parts, fr: Parties vocales}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              y: {en: Parts not present, fr: Pas de parties}
              "|": {en: Not coded, fr: Non codé}
      b: {repeatable: false, label: {en: Literary text, fr: Texte littéraire}, unverified: true}
      c: {repeatable: false, label: {en: Multiple musical format, fr: Présentations musicales multiples}, unverified: true}
