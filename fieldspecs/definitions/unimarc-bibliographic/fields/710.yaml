fields:
  "710":
    label: {en: "Corporate body: primary responsibility", fr: "Collectivité : responsabilité principale"}
    repeatable: false
    role: access_point
    kind: corporate
    open: true
    indicator1: body_kind
    indicator2: body_form
    start: "02 $a$4"
    suggest: abc43
    help:
      en: The body or meeting chiefly responsible for the work.
      fr: Collectivité ou congrès principalement responsable de l’œuvre.
    examples: ["710 02 $aSociété Jules Verne$4070"]
    subfields:
      a: entry_element
      b: subdivision
      c: addition_name_qualifier
      d: number_meeting_part_meeting
      e: location_meeting
      f: date_meeting
      g: inverted_element
      h: {repeatable: false, label: {en: Part of name other than entry element and inverted element, fr: Partie du nom autre que l’élément d’entrée et l’élément rejeté}}
      o: international_standard_identifier_name
      p: affiliation_address
      "2": source
      "3": authority_record_identifier
      "4": relator_code
      "8": materials_specified
      "6": interfield_linking_data
      "7": script_field
