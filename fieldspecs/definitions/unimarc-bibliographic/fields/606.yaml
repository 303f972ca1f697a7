fields:
  "606":
    label: {en: "Subject: topical name", fr: "Sujet : nom commun"}
    repeatable: true
    role: access_point
    kind: topic
    open: true
    indicator1: level
    indicator2: presumed_blank
    start: "## $a$2"
    suggest: axyz23
    help:
      en: "A concept or thing that the resource is about. Each element may have its own $3, just before it."
      fr: Concept ou chose dont traite la ressource. Chaque élément peut être précédé de son propre $3.
    examples: ["606 ## $311931175$aCheval$311989609$xDans l’art$2rameau"]
    subfields:
      a: entry_element
      j: form_subdivision
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "5": {use: institution_copy, unverified: true}
      "6": interfield_linking_data
      "7": script_field
