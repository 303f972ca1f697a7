fields:
  "602":
    label: {en: "Subject: family name", fr: "Sujet : nom de famille"}
    repeatable: true
    role: access_point
    kind: family
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$2"
    help: {en: A family that the resource is about., fr: Famille dont traite la ressource.}
    subfields:
      a: entry_element
      f: dates
      j: form_subdivision
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "5": {use: institution_copy, repeatable: true, unverified: true}
      "6": interfield_linking_data
      "7": script_field
