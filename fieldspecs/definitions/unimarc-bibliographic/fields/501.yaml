fields:
  "501":
    label: {en: Collective uniform title, fr: Rubrique de classement}
    repeatable: true
    role: access_point
    kind: title
    open: true
    indicator1:
      label: {en: Type of collection, fr: Type de recueil}
      unverified: true
      codes:
        "0": {en: Complete works, fr: Œuvres complètes}
        "1": {en: Selected works, fr: Œuvres choisies}
        "2": {en: Selections, fr: Extraits}
    indicator2: presumed_blank
    help:
      en: Gathers an author's complete or selected works.
      fr: Regroupe les œuvres complètes ou choisies d’un auteur.
    subfields:
      a: {repeatable: false, label: {en: Collective uniform title, fr: Rubrique de classement}, recommended: true}
      b: general_material_designation
      e: {repeatable: false, label: {en: Collective uniform subtitle, fr: Sous-rubrique de classement}, prefix: ". "}
      j: form_subdivision
      k: {repeatable: false, label: {en: "Date of publication, etc.", fr: "Date de publication, etc."}, prefix: ". "}
      m: language
      r: medium_performance_music
      s: numeric_designation_music
      u: key_music
      w: {repeatable: false, label: {en: Arranged statement for music, fr: Mention d’arrangement pour la musique}, prefix: ". "}
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
      "3": authority_record_identifier
      "6": interfield_linking_data
      "7": script_field
