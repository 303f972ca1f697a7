fields:
  "120":
    label: {en: "Coded data: cartographic resources", fr: "Données codées : ressources cartographiques"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for a map's colour, index, relief and projection."
      fr: "Codes de la couleur, de l’index, du relief et de la projection d’une carte."
    subfields:
      a:
        repeatable: false
        label: {en: General cartographic coded data, fr: Données cartographiques générales}
        unverified: true
        positions:
          "00":
            label: {en: Colour, fr: Couleur}
            summary: true
            unverified: true
            codes:
              a: {en: One colour, fr: Monochrome}
              b: {en: Multi-colour, fr: Polychrome}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Index, fr: Index}
            unverified: true
            codes:
              a: {en: Index on the item itself, fr: Index sur le document lui-même}
              b: {en: Index in accompanying material, fr: Index dans le matériel d’accompagnement}
              c: {en: "Index present, location not specified", fr: "Index présent, emplacement non précisé"}
              y: {en: No index or name list, fr: Ni index ni liste de noms}
              "|": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Narrative text, fr: Texte explicatif}
            unverified: true
            codes:
              a: {en: Text on the item itself, fr: Texte sur le document lui-même}
              b: {en: Text in accompanying material, fr: Texte dans le matériel d’accompagnement}
              y: {en: No narrative text, fr: Pas de texte explicatif}
              "|": {en: Not coded, fr: Non codé}
          "03-06":
            label: {en: Relief, fr: Relief}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Contours, fr: Courbes de niveau}
              b: {en: Continuous tone shaded relief, fr: Estompage}
              c: {en: Hypsometric tints, fr: Teintes hypsométriques}
              d: {en: Hachures, fr: Hachures}
              e: {en: "Bathymetry: soundings", fr: "Bathymétrie : sondes"}
              f: {en: Form lines, fr: Courbes figuratives}
              g: {en: Spot heights, fr: Cotes altimétriques}
              h: {en: Other methods in colour, fr: Autres méthodes en couleur}
              i: {en: Pictorially, fr: Représentation figurative}
              j: {en: Landforms, fr: Formes du relief}
              k: {en: "Bathymetry: isolines", fr: "Bathymétrie : isobathes"}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other methods of relief representation, fr: Autre représentation du relief}
              "|": {en: Not coded, fr: Non codé}
          "07-08": {label: {en: Map projection, fr: Projection}, unverified: true}
          "09-12": {label: {en: Prime meridian, fr: Méridien d’origine}, unverified: true}
