fields:
  "506":
    label: {en: "Work: title", fr: "Œuvre : titre"}
    repeatable: true
    role: access_point
    kind: work
    open: true
    indicator1: primary
    indicator2: presumed_blank
    help:
      en: "The work that the resource embodies, when it is known by its title alone."
      fr: "Œuvre que matérialise la ressource, lorsqu’elle est identifiée par son seul titre."
    subfields:
      a: {repeatable: false, label: {en: Title, fr: Titre}, recommended: true}
      c: {repeatable: false, label: {en: Form of work, fr: Forme de l’œuvre}, prefix: " (", suffix: ")"}
      d: {repeatable: false, label: {en: Date of work, fr: Date de l’œuvre}, prefix: " (", suffix: ")"}
      e: {repeatable: false, label: {en: Place of origin of work, fr: Lieu d’origine de l’œuvre}, prefix: " (", suffix: ")"}
      f: {repeatable: false, label: {en: Original language of the work, fr: Langue originale de l’œuvre}, prefix: " (", suffix: ")"}
      h: number_section_part
      i: name_section_part
      k: {repeatable: true, label: {en: Other distinguishing characteristics of a work, fr: Autres caractéristiques distinctives de l’œuvre}, prefix: " (", suffix: ")"}
      r: medium_performance_music
      s: numeric_designation_music
      u: key_music
      "3": authority_record_identifier
      "6": interfield_linking_data
      "7": script_field
      "8": language_cataloguing_base_access
