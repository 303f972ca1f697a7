fields:
  "507":
    label: {en: "Expression: title", fr: "Expression : titre"}
    repeatable: true
    role: access_point
    kind: expression
    open: true
    indicator1: primary
    indicator2: presumed_blank
    help:
      en: "The version of the work that the resource embodies, when it is known by its title alone."
      fr: "Version de l’œuvre que matérialise la ressource, lorsqu’elle est identifiée par son seul titre."
    subfields:
      a: {repeatable: false, label: {en: Title, fr: Titre}, recommended: true}
      c: {repeatable: false, label: {en: Form of work, fr: Forme de l’œuvre}, prefix: " (", suffix: ")"}
      d: {repeatable: true, label: {en: Date of work, fr: Date de l’œuvre}, prefix: " (", suffix: ")"}
      e: {repeatable: false, label: {en: Place of origin of work, fr: Lieu d’origine de l’œuvre}, prefix: " (", suffix: ")"}
      f: {repeatable: true, label: {en: Original language of work, fr: Langue originale de l’œuvre}, prefix: " (", suffix: ")"}
      h: number_section_part
      i: name_section_part
      k: {repeatable: true, label: {en: Other distinguishing characteristics of work, fr: Autres caractéristiques distinctives de l’œuvre}, prefix: " (", suffix: ")"}
      l: {repeatable: true, label: {en: Form of expression, fr: Forme de l’expression}, prefix: ". "}
      m: {repeatable: true, label: {en: Language of expression, fr: Langue de l’expression}, prefix: ". "}
      n: {repeatable: true, label: {en: Content type, fr: Type de contenu}, prefix: ". "}
      o: {repeatable: false, label: {en: Date of expression, fr: Date de l’expression}, prefix: ". "}
      r: {repeatable: true, label: {en: Medium of performance (music), fr: Distribution d’exécution (musique)}, prefix: ". "}
      s: numeric_designation_music
      u: key_music
      v: {repeatable: true, label: {en: Medium of performance of expression (music), fr: Distribution d’exécution de l’expression (musique)}, prefix: ". "}
      w: {repeatable: true, label: {en: Other characteristics of expression, fr: Autres caractéristiques de l’expression}, prefix: " (", suffix: ")"}
      "3": authority_record_identifier
      "6": interfield_linking_data
      "7": script_field
      "8": language_cataloguing_base_access
