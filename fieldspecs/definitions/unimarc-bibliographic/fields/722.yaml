fields:
  "722":
    label: {en: "Family: secondary responsibility", fr: "Famille : responsabilité secondaire"}
    repeatable: true
    role: access_point
    kind: family
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: A family that contributed; $4 says how., fr: Famille ayant contribué ; $4 précise sa fonction.}
    subfields:
      a: entry_element
      c: type_family
      d: places_associated_with_family
      f: dates
      o: international_standard_identifier_name
      r: part_role_played
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "5": {use: institution_copy, repeatable: true}
      "8": {use: materials_specified, unverified: true}
      "6": interfield_linking_data
      "7": script_field
