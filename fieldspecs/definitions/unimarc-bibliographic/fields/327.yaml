fields:
  "327":
    label: {en: Contents note, fr: Note de contenu}
    repeatable: true
    open: true
    indicator1:
      label: {en: Completeness, fr: Complétude}
      unverified: true
      codes:
        "1": {en: Complete, fr: Note complète}
        "0": {en: Incomplete, fr: Note incomplète}
        "2": {en: Partial, fr: Note partielle}
        "#": {en: Not specified, fr: Non précisé}
    indicator2: structure
    help:
      en: Lists the works or parts that the resource holds.
      fr: Énumère les œuvres ou les parties que contient la ressource.
    subfields:
      a: {use: text_note, repeatable: true}
      b: {repeatable: true, label: {en: Title of level 1 subdivision, fr: Titre de niveau 1}}
      c: {repeatable: true, label: {en: Title of level 2 subdivision, fr: Titre de niveau 2}}
      d: {repeatable: true, label: {en: Title of level 3 subdivision, fr: Titre de niveau 3}}
      e: {repeatable: true, label: {en: Title of level 4 subdivision, fr: Titre de niveau 4}}
      f: {repeatable: true, label: {en: Title of level 5 subdivision, fr: Titre de niveau 5}}
      g: {repeatable: true, label: {en: Title of level 6 subdivision, fr: Titre de niveau 6}}
      h: {repeatable: true, label: {en: Title of level 7 subdivision, fr: Titre de niveau 7}}
      i: {repeatable: true, label: {en: Title of level 8 subdivision, fr: Titre de niveau 8}}
      p: {repeatable: true, label: {en: Pages, fr: Pagination}}
      u: uniform_resource_identifier_uri
      z: {repeatable: true, label: {en: Other information concerning a subdivision, fr: Autres renseignements sur la partie}}
      "6": interfield_linking_data
      "7": script_field
