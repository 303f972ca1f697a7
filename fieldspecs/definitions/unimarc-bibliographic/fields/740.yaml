fields:
  "740":
    label: {en: "Legal or religious text: primary responsibility", fr: "Texte juridique ou religieux : responsabilité principale"}
    repeatable: false
    role: access_point
    kind: name_title
    open: true
    indicator1: presumed_blank
    indicator2: legal_form
    help:
      en: "The state or church chiefly responsible for a law, treaty or liturgy."
      fr: "État ou Église principalement responsable d’une loi, d’un traité ou d’une liturgie."
    subfields:
      a: entry_element
      b: subdivision
      c: addition_name_qualifier
      e: name_other_party
      f: date_issue_version_signing
      i: name_section_part
      l: form_subheading
      n: miscellaneous_information
      t: uniform_title
      "3": authority_record_identifier
      "6": interfield_linking_data
      "7": script_field
