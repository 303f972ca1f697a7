fields:
  "701":
    label: {en: "Person: alternative responsibility", fr: "Personne : autre responsabilité principale"}
    repeatable: true
    role: access_point
    kind: person
    open: true
    indicator1: presumed_blank
    indicator2: name_form
    start: "#1 $a$b$f$4"
    suggest: abfc43
    help:
      en: "A person who shares the chief responsibility, such as a joint author."
      fr: "Personne qui partage la responsabilité principale, un coauteur par exemple."
    subfields:
      a: entry_element
      b: part_name_other_entry
      c: additions_names_other_dates
      d: roman_numerals
      f: dates
      g: expansion_initials_forename
      k: attribution_qualifier
      o: {use: international_standard_identifier_name, unverified: true}
      p: affiliation_address
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "8": {use: materials_specified, unverified: true}
      "6": interfield_linking_data
      "7": script_field
