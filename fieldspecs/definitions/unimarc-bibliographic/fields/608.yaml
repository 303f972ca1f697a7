fields:
  "608":
    label: {en: "Form, genre or physical characteristics", fr: "Forme, genre ou caractéristiques matérielles"}
    repeatable: true
    role: access_point
    kind: genre
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$2"
    suggest: axyz23
    help:
      en: "What the resource is, rather than what it is about."
      fr: "Ce qu’est la ressource, et non ce dont elle traite."
    examples: ["608 ## $aBandes dessinées$2rameau"]
    subfields:
      a: entry_element
      j: form_subdivision
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "5": institution_copy
      "6": interfield_linking_data
      "7": script_field
