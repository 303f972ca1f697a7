fields:
  "605":
    label: {en: "Subject: title", fr: "Sujet : titre"}
    repeatable: true
    role: access_point
    kind: title
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$2"
    help:
      en: "A work, known by its title, that the resource is about."
      fr: "Œuvre, identifiée par son titre, dont traite la ressource."
    subfields:
      a: entry_element
      h: number_section_part
      i: name_section_part
      j: form_subdivision
      k: {repeatable: false, label: {en: Date of publication, fr: Date de publication}, prefix: ". "}
      l: {use: form_subheading, repeatable: false}
      m: language
      n: miscellaneous_information
      q: {repeatable: false, label: {en: Version or date of version, fr: Version ou date de la version}, prefix: ". "}
      r: medium_performance_music
      s: numeric_designation_music
      u: key_music
      w: {repeatable: false, label: {en: Arranged statement for music, fr: Mention d’arrangement pour la musique}, prefix: ". "}
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
