fields:
  "703":
    label: {en: "Person: provenance or ownership", fr: "Personne : provenance ou possession"}
    repeatable: true
    role: access_point
    kind: person
    open: true
    indicator1: presumed_blank
    indicator2: name_form
    start: "#1 $a$b$f$4"
    suggest: abfc43
    help: {en: A person who owned or gave a copy., fr: Personne qui a possédé ou donné un exemplaire.}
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
      "5": institution_copy
      "8": materials_specified
      "6": interfield_linking_data
      "7": script_field
