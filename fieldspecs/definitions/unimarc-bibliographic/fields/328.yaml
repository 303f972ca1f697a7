fields:
  "328":
    label: {en: Thesis note, fr: Note de thèse}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2:
      label: {en: Structure, fr: Structure}
      unverified: true
      codes:
        "#": {en: No information, fr: Pas d’information}
        "0": {en: Structured note, fr: Note structurée}
        "1": {en: Unstructured note, fr: Note non structurée}
    help:
      en: "The degree, discipline, institution and year of a thesis."
      fr: "Diplôme, discipline, établissement et année d’une thèse."
    subfields:
      a: text_note
      b: {repeatable: false, label: {en: Type of thesis and degree, fr: Nature du travail et diplôme}}
      c: {repeatable: false, label: {en: Discipline of degree, fr: Discipline}}
      d: {repeatable: false, label: {en: Date of degree, fr: Date de soutenance}}
      e: {repeatable: false, label: {en: Body granting the degree, fr: Établissement de soutenance}}
      t: {repeatable: false, label: {en: Title of another edition, fr: Titre d’une autre édition}}
      z: {repeatable: true, label: {en: Text preceding or following the note, fr: Texte précédant ou suivant la note}}
      "6": interfield_linking_data
      "7": script_field
