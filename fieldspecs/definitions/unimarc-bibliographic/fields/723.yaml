fields:
  "723":
    label: {en: "Family: provenance or ownership", fr: "Famille : provenance ou possession"}
    repeatable: true
    role: access_point
    kind: family
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: A family that owned or gave a copy., fr: Famille qui a possédé ou donné un exemplaire.}
    subfields:
      a: entry_element
      c: type_family
      d: places_associated_with_family
      f: dates
      o: international_standard_identifier_name
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "5": institution_copy
      "8": {use: materials_specified, unverified: true}
      "6": interfield_linking_data
      "7": script_field
