fields:
  "700":
    label: {en: "Person: primary responsibility", fr: "Personne : responsabilité principale"}
    repeatable: true
    role: access_point
    kind: person
    open: true
    indicator1: presumed_blank
    indicator2: name_form
    start: "#1 $a$b$f$4"
    suggest: abfc43
    help: {en: The person chiefly responsible for the work., fr: Personne principalement responsable de l’œuvre.}
    examples: ["700 #1 $311928016$aVerne$bJules$f1828-1905$4070"]
    subfields:
      a: entry_element
      b: part_name_other_entry
      c: additions_names_other_dates
      d: roman_numerals
      f: dates
      g: expansion_initials_forename
      k: attribution_qualifier
      o: international_standard_identifier_name
      p: affiliation_address
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "8": materials_specified
      "6": interfield_linking_data
      "7": script_field
