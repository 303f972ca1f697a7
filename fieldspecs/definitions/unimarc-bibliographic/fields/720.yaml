fields:
  "720":
    label: {en: "Family: primary responsibility", fr: "Famille : responsabilité principale"}
    repeatable: false
    role: access_point
    kind: family
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The family chiefly responsible for the work., fr: Famille principalement responsable de l’œuvre.}
    subfields:
      a: entry_element
      c: type_family
      d: places_associated_with_family
      f: dates
      o: international_standard_identifier_name
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "8": materials_specified
      "6": interfield_linking_data
      "7": script_field
