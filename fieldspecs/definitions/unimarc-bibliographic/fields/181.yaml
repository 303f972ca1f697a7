fields:
  "181":
    label: {en: "Coded data: content form", fr: "Données codées : forme du contenu"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: display
    start: "## $c$2"
    help:
      en: "Whether the content is text, image, music or something else: in ISBD codes, or in $c from the list named in $2."
      fr: "Indique si le contenu est du texte, de l’image, de la musique ou autre chose : en codes ISBD, ou en $c d’après le référentiel cité en $2."
    examples: ["181 ## $ctxt$2rdacontent"]
    subfields:
      a:
        repeatable: true
        label: {en: ISBD content form code, fr: Code ISBD de la forme du contenu}
        min_length: 1
        unverified: true
        positions:
          "00":
            label: {en: Content form, fr: Forme du contenu}
            summary: true
            unverified: true
            codes:
              a: {en: Dataset, fr: Données}
              b: {en: Image, fr: Image}
              c: {en: Movement, fr: Mouvement}
              d: {en: Music, fr: Musique}
              e: {en: Object, fr: Objet}
              f: {en: Program, fr: Programme informatique}
              g: {en: Sounds, fr: Sons}
              h: {en: Spoken word, fr: Parole}
              i: {en: Text, fr: Texte}
              m: {en: Multiple content forms, fr: Formes de contenu multiples}
              z: {en: Other content form, fr: Autre forme de contenu}
          "01":
            label: {en: Extent of applicability, fr: Degré d’application}
            unverified: true
            codes:
              "0": {en: None, fr: Nul}
              "1": {en: Some, fr: Partiel}
              "2": {en: Substantial, fr: Important}
              "3": {en: Predominant, fr: Prédominant}
              "4": {en: Full, fr: Total}
              "#": {en: Position not used, fr: Position non utilisée}
      b:
        repeatable: true
        label: {en: ISBD content qualification code, fr: Code ISBD de la qualification du contenu}
        min_length: 1
        unverified: true
        positions:
          "00":
            label: {en: Type, fr: Type}
            summary: true
            unverified: true
            codes:
              a: {en: Notated, fr: Noté}
              b: {en: Performed, fr: Interprété}
              c: {en: Cartographic, fr: Cartographique}
              x: {en: Not applicable, fr: Sans objet}
              "#": {en: Position not used, fr: Position non utilisée}
          "01":
            label: {en: Motion, fr: Mouvement}
            summary: true
            unverified: true
            codes:
              a: {en: Moving, fr: Animé}
              b: {en: Still, fr: Fixe}
              x: {en: Not applicable, fr: Sans objet}
              "#": {en: Position not used, fr: Position non utilisée}
          "02":
            label: {en: Dimensions, fr: Dimensions}
            unverified: true
            codes:
              "2": {en: Two-dimensional, fr: Deux dimensions}
              "3": {en: Three-dimensional, fr: Trois dimensions}
              x: {en: Not applicable, fr: Sans objet}
              "#": {en: Position not used, fr: Position non utilisée}
          "03":
            label: {en: First sense, fr: Premier sens}
            summary: true
            unverified: true
            codes:
              a: {en: Aural, fr: Auditif}
              b: {en: Gustatory, fr: Gustatif}
              c: {en: Olfactory, fr: Olfactif}
              d: {en: Tactile, fr: Tactile}
              e: {en: Visual, fr: Visuel}
              "#": {en: Position not used, fr: Position non utilisée}
          "04":
            label: {en: Second sense, fr: Deuxième sens}
            unverified: true
            codes:
              a: {en: Aural, fr: Auditif}
              b: {en: Gustatory, fr: Gustatif}
              c: {en: Olfactory, fr: Olfactif}
              d: {en: Tactile, fr: Tactile}
              e: {en: Visual, fr: Visuel}
              "#": {en: Position not used, fr: Position non utilisée}
          "05":
            label: {en: Third sense, fr: Troisième sens}
            unverified: true
            codes:
              a: {en: Aural, fr: Auditif}
              b: {en: Gustatory, fr: Gustatif}
              c: {en: Olfactory, fr: Olfactif}
              d: {en: Tactile, fr: Tactile}
              e: {en: Visual, fr: Visuel}
              "#": {en: Position not used, fr: Position non utilisée}
      c: {repeatable: true, label: {en: Code from another list, fr: Code d’un autre référentiel}}
      "2": {use: source, unverified: false}
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
