fields:
  "206":
    label: {en: Cartographic mathematical data, fr: Données mathématiques des ressources cartographiques}
    repeatable: true
    open: true
    indicator1:
      label: {en: Structure, fr: Structure}
      unverified: true
      codes:
        "#": {en: Unstructured, fr: Non structurée}
        "0": {en: Structured, fr: Structurée}
    indicator2: presumed_blank
    help:
      en: "A map's scale, projection and coordinates, in words."
      fr: "Échelle, projection et coordonnées d’une carte, en clair."
    subfields:
      a: {repeatable: false, label: {en: Mathematical data statement, fr: Données mathématiques}}
      b: {repeatable: true, label: {en: Statement of scale, fr: Mention d’échelle}}
      c: {repeatable: false, label: {en: Statement of projection, fr: Mention de projection}}
      d: {repeatable: false, label: {en: Statement of coordinates, fr: Mention de coordonnées}}
      e: {repeatable: false, label: {en: Statement of zone used for celestial charts, fr: Zone (cartes célestes)}}
      f: {repeatable: false, label: {en: Statement of equinox, fr: Mention d’équinoxe}}
      "6": interfield_linking_data
      "7": script_field
