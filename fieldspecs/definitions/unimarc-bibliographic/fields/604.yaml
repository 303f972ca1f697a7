fields:
  "604":
    label: {en: "Subject: name and title", fr: "Sujet : auteur-titre"}
    repeatable: true
    role: access_point
    kind: name_title
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$t$2"
    help:
      en: "A work, under its author's name, that the resource is about."
      fr: "Œuvre, sous le nom de son auteur, dont traite la ressource."
    subfields:
      a: name
      j: form_subdivision
      t: title
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "1": linking_data
      "2": {use: system_code, unverified: true}
      "3": {use: authority_record_identifier, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
