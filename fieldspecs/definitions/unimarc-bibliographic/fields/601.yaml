fields:
  "601":
    label: {en: "Subject: corporate name", fr: "Sujet : nom de collectivité"}
    repeatable: true
    role: access_point
    kind: corporate
    open: true
    indicator1: body_kind
    indicator2: body_form
    start: "02 $a$2"
    help: {en: A body or meeting that the resource is about., fr: Collectivité ou congrès dont traite la ressource.}
    subfields:
      a: entry_element
      b: subdivision
      c: addition_name_qualifier
      d: number_meeting_part_meeting
      e: location_meeting
      f: date_meeting
      g: inverted_element
      h: {repeatable: false, label: {en: Part of name other than entry element and inverted element, fr: Partie du nom autre que l’élément d’entrée et l’élément rejeté}}
      j: form_subdivision
      x: topical_subdivision
      y: geographical_subdivision
      z: chronological_subdivision
      "2": {use: system_code, repeatable: true}
      "3": {use: authority_record_identifier, repeatable: true}
      "5": {use: institution_copy, unverified: true}
      "6": interfield_linking_data
      "7": script_field
