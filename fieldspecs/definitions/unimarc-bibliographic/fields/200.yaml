# What follows the title is marked as control subfields, so that a list shows the title alone.
fields:
  "200":
    label: {en: Title and statement of responsibility, fr: Titre et mention de responsabilité}
    repeatable: false
    role: heading
    kind: bibliographic
    open: true
    indicator1: significance
    indicator2: presumed_blank
    start: "1# $a$e$f"
    suggest: aefghid
    help:
      en: "The title and who is responsible, as the resource gives them. Type no ISBD punctuation between subfields."
      fr: Titre et mention de responsabilité tels que la ressource les présente. Ne saisissez pas la ponctuation ISBD entre les sous-zones.
    examples: ["200 1# $aBonheur d’occasion$eroman$fGabrielle Roy"]
    subfields:
      a: {repeatable: true, label: {en: Title proper, fr: Titre propre}, recommended: true, prefix: " ; "}
      b: general_material_designation
      c: {repeatable: true, label: {en: Title proper by another author, fr: Titre propre d’un auteur différent}, prefix: ". "}
      d: {repeatable: true, label: {en: Parallel title proper, fr: Titre parallèle}, prefix: " = "}
      e: {use: other_title_information, prefix: " : "}
      f: {repeatable: true, label: {en: First statement of responsibility, fr: Première mention de responsabilité}, control: true}
      g: {repeatable: true, label: {en: Subsequent statement of responsibility, fr: Mention de responsabilité suivante}, control: true}
      h: {use: number_part, prefix: ". "}
      i: {use: name_part, prefix: ". "}
      j: {repeatable: false, label: {en: Inclusive dates, fr: Dates extrêmes}, unverified: true, control: true}
      k: {repeatable: false, label: {en: Bulk dates, fr: Dates générales}, unverified: true, control: true}
      r: {repeatable: false, label: {en: Rest of the title page (early books), fr: Suite de la page de titre (livres anciens)}, unverified: true, control: true}
      v: {repeatable: false, label: {en: Volume designation, fr: Numéro de volume}, control: true}
      z: {repeatable: true, label: {en: Language of parallel title proper, fr: Langue du titre parallèle}, codelist: languages, control: true}
      "2": source
      "5": institution_copy
      "6": interfield_linking_data
      "7": script_field
