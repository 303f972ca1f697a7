fields:
  "600":
    label: {en: "Subject: personal name", fr: "Sujet : nom de personne"}
    repeatable: true
    role: access_point
    kind: person
    open: true
    indicator1: presumed_blank
    indicator2: name_form
    start: "#1 $a$b$f$2"
    suggest: abfx23
    help: {en: A person whom the resource is about., fr: Personne dont traite la ressource.}
    examples: ["600 #1 $311928016$aVerne$bJules$f1828-1905$2rameau"]
    subfields:
      a: entry_element
      b: part_name_other_entry
      c: {repeatable: true, label: {en: Additions to name other than dates, fr: Éléments ajoutés au nom autres que les dates}, prefix: " (", suffix: ")"}
      d: roman_numerals
      f: dates
      g: expansion_initials_forename
      j: form_subdivision
      p: affiliation_address
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "5": {use: institution_copy, unverified: true}
      "6": interfield_linking_data
      "7": script_field
