fields:
  "325":
    label: {en: Reproduction note, fr: Note sur la reproduction}
    repeatable: true
    open: true
    indicator1:
      label: {en: Original or reproduction, fr: Original ou reproduction}
      unverified: true
      codes:
        "#": {en: The item is a reproduction, fr: Le document est une reproduction}
        "1": {en: The item is an original, fr: Le document est un original}
    indicator2: presumed_blank
    help:
      en: "Describes a microfilm, digital copy or other reproduction."
      fr: "Décrit un microfilm, une copie numérique ou une autre reproduction."
    subfields:
      a: text_note
      b: {repeatable: false, label: {en: Type of reproduction, fr: Genre de reproduction}, unverified: true}
      c: {repeatable: true, label: {en: Place of reproduction, fr: Lieu de reproduction}, unverified: true}
      d: {repeatable: true, label: {en: Agency responsible for the reproduction, fr: Organisme responsable de la reproduction}, unverified: true}
      e: {repeatable: false, label: {en: Date of publication for the reproduction, fr: Date de publication de la reproduction}, unverified: true}
      f: {repeatable: false, label: {en: Physical description of the reproduction, fr: Description matérielle de la reproduction}, unverified: true}
      g: {repeatable: false, label: {en: Series statement for the reproduction, fr: Collection de la reproduction}, unverified: true}
      h: {repeatable: false, label: {en: Completeness of the reproduction, fr: Complétude de la reproduction}, unverified: true}
      i: {repeatable: false, label: {en: Coverage of the reproduction, fr: Couverture de la reproduction}, unverified: true}
      j: {repeatable: true, label: {en: Terms of access to the reproduction, fr: Conditions d’accès à la reproduction}, unverified: true}
      n: {repeatable: true, label: {en: Note about reproduction, fr: Note sur la reproduction}, unverified: true}
      u: {repeatable: false, label: {en: URL of the reproduction, fr: URL de la reproduction}, unverified: true, syntax: uri}
      v: {repeatable: false, label: {en: Date of consultation, fr: Date de consultation}, unverified: true}
      x: {repeatable: false, label: {en: ISSN of the reproduction, fr: ISSN de la reproduction}, unverified: true}
      y: {repeatable: false, label: {en: ISBN of the reproduction, fr: ISBN de la reproduction}, unverified: true}
      z: {repeatable: false, label: {en: Date the URL was found invalid, fr: Date du constat d’invalidité de l’URL}, unverified: true}
      "6": interfield_linking_data
      "7": script_field
