fields:
  "500":
    label: {en: Uniform title, fr: Titre uniforme}
    repeatable: true
    role: access_point
    kind: title
    open: true
    indicator1: significance
    indicator2: primary
    help:
      en: The one title that gathers the editions of a work.
      fr: Titre unique qui regroupe les éditions d’une œuvre.
    examples: ["500 10 $aChanson de Roland$mfrançais"]
    subfields:
      a: {repeatable: false, label: {en: Uniform title, fr: Titre uniforme}, recommended: true}
      b: general_material_designation
      h: number_section_part
      i: name_section_part
      j: form_subdivision
      k: {repeatable: false, label: {en: Date of publication, fr: Date de publication}, prefix: ". "}
      l: form_subheading
      m: language
      n: miscellaneous_information
      q: {repeatable: false, label: {en: Version or date of version, fr: Version ou date de la version}, prefix: ". "}
      r: medium_performance_music
      s: numeric_designation_music
      u: key_music
      v: {repeatable: false, label: {en: Volume designation, fr: Numéro de volume}, control: true}
      w: {repeatable: false, label: {en: Additional elements (music), fr: Éléments ajoutés (musique)}, prefix: ". "}
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
      "3": authority_record_identifier
      "6": interfield_linking_data
      "7": script_field
