fields:
  "576":
    label: {en: "Work: name and title", fr: "Œuvre : auteur-titre"}
    repeatable: true
    role: access_point
    kind: work
    open: true
    indicator1: primary
    indicator2: title_structure
    start: "01 $a$t"
    help:
      en: "The work that the resource embodies, under its creator's name."
      fr: "Œuvre que matérialise la ressource, sous le nom de son créateur."
    subfields:
      a: name
      c: {repeatable: false, label: {en: Form of work, fr: Forme de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      d: {repeatable: false, label: {en: Date of work, fr: Date de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      e: {repeatable: false, label: {en: Place of origin of work, fr: Lieu d’origine de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      f: {repeatable: false, label: {en: Original language of the work, fr: Langue originale de l’œuvre}, unverified: true, prefix: " (", suffix: ")"}
      h: number_section_part
      i: name_section_part
      j: form_subdivision
      k: {repeatable: true, label: {en: Other distinguishing characteristics of a work, fr: Autres caractéristiques distinctives de l’œuvre}, prefix: " (", suffix: ")"}
      r: medium_performance_music
      s: numeric_designation_music
      t: title
      u: {use: key_music, unverified: true}
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "1": linking_data
      "3": {use: authority_record_identifier, unverified: true}
      "6": interfield_linking_data
      "7": script_field
      "8": language_cataloguing_base_access
