fields:
  "131":
    label: {en: "Coded data: geodetic, grid and vertical measurement", fr: "Données codées : mesures géodésiques, quadrillage et altimétrie"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Codes for the systems of measurement that a map uses.
      fr: Codes des systèmes de mesure employés par une carte.
    subfields:
      a: {repeatable: true, label: {en: Spheroid, fr: Ellipsoïde}}
      b: {repeatable: true, label: {en: Horizontal datum, fr: Système géodésique}}
      c: {repeatable: true, label: {en: Grid and referencing system, fr: Quadrillage et système de référence}}
      d: {repeatable: true, label: {en: Overlapping and referencing system, fr: Quadrillage de recouvrement et système de référence}}
      e: {repeatable: true, label: {en: Secondary grid and referencing system, fr: Quadrillage secondaire et système de référence}}
      f: {repeatable: true, label: {en: Vertical datum, fr: Système altimétrique}}
      g: {repeatable: true, label: {en: Unit of height, fr: Unité d’altitude}}
      h: {repeatable: true, label: {en: Contour interval, fr: Équidistance des courbes}}
      i: {repeatable: true, label: {en: Supplementary contour interval, fr: Équidistance des courbes intercalaires}}
      j: {repeatable: true, label: {en: Unit of depth, fr: Unité de profondeur}}
      k: {repeatable: true, label: {en: Bathymetric interval, fr: Équidistance des isobathes}}
      l: {repeatable: true, label: {en: Supplementary bathymetric interval, fr: Équidistance des isobathes intercalaires}}
