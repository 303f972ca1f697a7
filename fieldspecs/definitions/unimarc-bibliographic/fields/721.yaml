fields:
  "721":
    label: {en: "Family: alternative responsibility", fr: "Famille : autre responsabilité principale"}
    repeatable: true
    role: access_point
    kind: family
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: A family that shares the chief responsibility., fr: Famille qui partage la responsabilité principale.}
    subfields:
      a: entry_element
      c: type_family
      d: places_associated_with_family
      f: dates
      o: international_standard_identifier_name
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "8": {use: materials_specified, unverified: true}
      "6": interfield_linking_data
      "7": script_field
