fields:
  "702":
    label: {en: "Person: secondary responsibility", fr: "Personne : responsabilité secondaire"}
    repeatable: true
    role: access_point
    kind: person
    open: true
    indicator1: presumed_blank
    indicator2: name_form
    start: "#1 $a$b$f$4"
    suggest: abfc43
    help:
      en: "A translator, illustrator or other contributor; $4 says which."
      fr: "Traducteur, illustrateur ou autre contributeur ; $4 précise sa fonction."
    examples: ["702 #1 $aBaudelaire$bCharles$f1821-1867$4730"]
    subfields:
      a: entry_element
      b: part_name_other_entry
      c: additions_names_other_dates
      d: roman_numerals
      f: dates
      g: expansion_initials_forename
      k: {use: attribution_qualifier, unverified: true}
      o: {use: international_standard_identifier_name, unverified: true}
      p: affiliation_address
      r: part_role_played
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "5": institution_copy
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, unverified: true, control: true}
      "8": {use: materials_specified, unverified: true}
      "7": script_field
