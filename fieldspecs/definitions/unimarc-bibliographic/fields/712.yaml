fields:
  "712":
    label: {en: "Corporate body: secondary responsibility", fr: "Collectivité : responsabilité secondaire"}
    repeatable: true
    role: access_point
    kind: corporate
    open: true
    indicator1: body_kind
    indicator2: body_form
    start: "02 $a$4"
    suggest: abc43
    help:
      en: A body or meeting that contributed; $4 says how.
      fr: Collectivité ou congrès ayant contribué ; $4 précise sa fonction.
    subfields:
      a: entry_element
      b: subdivision
      c: addition_name_qualifier
      d: number_meeting_part_meeting
      e: location_meeting
      f: date_meeting
      g: inverted_element
      h: {repeatable: false, label: {en: Part of name other than entry element and inverted element, fr: Partie du nom autre que l’élément d’entrée et l’élément rejeté}}
      o: {use: international_standard_identifier_name, unverified: true}
      p: affiliation_address
      r: part_role_played
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "5": institution_copy
      "8": {use: materials_specified, unverified: true}
      "6": interfield_linking_data
      "7": script_field
