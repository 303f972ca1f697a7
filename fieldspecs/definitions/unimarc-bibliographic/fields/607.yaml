fields:
  "607":
    label: {en: "Subject: geographical name", fr: "Sujet : nom géographique"}
    repeatable: true
    role: access_point
    kind: place
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$2"
    suggest: axyz23
    help: {en: A place that the resource is about., fr: Lieu dont traite la ressource.}
    examples: ["607 ## $aAllemagne$z1945-1990$2rameau"]
    subfields:
      a: entry_element
      j: form_subdivision
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
