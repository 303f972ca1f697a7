fields:
  "577":
    label: {en: "Expression: name and title", fr: "Expression : auteur-titre"}
    repeatable: true
    role: access_point
    kind: expression
    open: true
    indicator1: primary
    indicator2: title_structure
    start: "01 $a$t"
    help:
      en: "The version of the work that the resource embodies, under its creator's name."
      fr: "Version de l’œuvre que matérialise la ressource, sous le nom de son créateur."
    subfields:
      a: name
      c: {repeatable: false, label: {en: Form of work, fr: Forme de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      d: {repeatable: false, label: {en: Date of work, fr: Date de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      e: {repeatable: false, label: {en: Place of origin of work, fr: Lieu d’origine de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      f: {repeatable: false, label: {en: Original language of work, fr: Langue originale de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      h: number_section_part
      i: name_section_part
      j: form_subdivision
      k: {repeatable: true, label: {en: Other distinguishing characteristics of work, fr: Autres caractéristiques distinctives de l’œuvre}, prefix: " (", suffix: ")"}
      l: {repeatable: false, label: {en: Form of expression, fr: Forme de l’expression}, unverified: true, prefix: ". "}
      m: {repeatable: false, label: {en: Language of expression, fr: Langue de l’expression}, unverified: true, prefix: ". "}
      n: {repeatable: false, label: {en: Content type, fr: Type de contenu}, unverified: true, prefix: ". "}
      o: {repeatable: false, label: {en: Date of expression, fr: Date de l’expression}, unverified: true, prefix: ". "}
      r: {repeatable: true, label: {en: Medium of performance (music), fr: Distribution d’exécution (musique)}, prefix: ". "}
      s: numeric_designation_music
      t: title
      u: {use: key_music, unverified: true}
      v: {repeatable: true, label: {en: Medium of performance of expression (music), fr: Distribution d’exécution de l’expression (musique)}, prefix: ". "}
      w: {repeatable: true, label: {en: Other characteristics of expression, fr: Autres caractéristiques de l’expression}, prefix: " (", suffix: ")"}
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "3": {use: authority_record_identifier, unverified: true}
      "6": interfield_linking_data
      "7": script_field
      "8": language_cataloguing_base_access
