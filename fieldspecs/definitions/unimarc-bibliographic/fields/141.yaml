fields:
  "141":
    label: {en: "Coded data: attributes of the copy", fr: "Données codées : caractéristiques de l’exemplaire"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Codes for the binding and condition of one copy.
      fr: Codes de la reliure et de l’état d’un exemplaire.
    subfields:
      a:
        repeatable: false
        label: {en: Coded data for the copy, fr: Données codées sur l’exemplaire}
        unverified: true
        positions:
          "00-02":
            label: {en: Binding material, fr: Matériau de la reliure}
            each: 1
            summary: true
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: "Parchment, vellum", fr: "Parchemin, vélin"}
              b: {en: Leather, fr: Cuir}
              c: {en: Wood, fr: Bois}
              d: {en: Cloth, fr: Toile}
              e: {en: Synthetics, fr: Matière synthétique}
              f: {en: Cardboard, fr: Carton}
              g: {en: Paper, fr: Papier}
              h: {en: Unbound, fr: Non relié}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "03":
            label: {en: Type of binding, fr: Type de reliure}
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Original binding, fr: Reliure d’origine}
              b: {en: Rebound, fr: Reliure postérieure}
              c: {en: Modern, fr: Moderne}
              d: {en: "Restored, facsimile", fr: "Restaurée, fac-similé"}
              e: {en: "Restored, imitation", fr: "Restaurée, pastiche"}
              f: {en: Work bound with another, fr: Relié avec un autre ouvrage}
              h: {en: "In sheets, unbound", fr: En feuilles}
              j: {en: Facsimile, fr: Fac-similé}
              k: {en: Restored original, fr: Reliure d’origine restaurée}
              l: {en: Restored non-original, fr: Reliure postérieure restaurée}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "04":
            label: {en: Bound with, fr: Relié avec}
            unverified: true
            codes:
              "0": {en: Single item, fr: Ouvrage seul}
              "1": {en: Bound with one or more others, fr: Relié avec un ou plusieurs autres}
              "|": {en: Not coded, fr: Non codé}
          "05":
            label: {en: State of the binding, fr: État de la reliure}
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Excellent, fr: Excellent}
              b: {en: Good, fr: Bon}
              c: {en: Worn, fr: Usé}
              d: {en: Damaged, fr: Endommagé}
              e: {en: Broken back, fr: Dos cassé}
              f: {en: Missing, fr: Manquant}
              g: {en: Restored, fr: Restauré}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "06-07":
            label: {en: State of the body of the book, fr: État du corps d’ouvrage}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Excellent, fr: Excellent}
              b: {en: Good, fr: Bon}
              c: {en: Worn, fr: Usé}
              d: {en: Damaged, fr: Endommagé}
              e: {en: Leaves missing, fr: Feuillets manquants}
              g: {en: Restored, fr: Restauré}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
      b: {repeatable: false, label: {en: Details of the binding, fr: Particularités de la reliure}}
      c: {repeatable: false, label: {en: Age, fr: Époque}}
      d: {repeatable: false, label: {en: Details of the state of the binding, fr: État détaillé de la reliure}}
      e: {repeatable: false, label: {en: Details of the body of the book, fr: Particularités du corps d’ouvrage}}
      f: {repeatable: false, label: {en: Details of the state of the body of the book, fr: État détaillé du corps d’ouvrage}}
      "5": institution_copy
