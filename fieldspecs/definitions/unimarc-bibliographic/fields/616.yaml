fields:
  "616":
    label: {en: "Subject: trademark", fr: "Sujet : marque"}
    repeatable: true
    role: access_point
    kind: trademark
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$2"
    help: {en: A brand that the resource is about., fr: Marque dont traite la ressource.}
    subfields:
      a: entry_element
      c: {use: qualification, repeatable: true, prefix: " (", suffix: ")"}
      f: {use: dates, repeatable: true}
      j: form_subdivision
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
