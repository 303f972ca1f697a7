fields:
  "741":
    label: {en: "Legal or religious text: alternative responsibility", fr: "Texte juridique ou religieux : autre responsabilité principale"}
    repeatable: true
    role: access_point
    kind: name_title
    open: true
    indicator1: presumed_blank
    indicator2: legal_form
    help:
      en: A state or church that shares the chief responsibility for such a text.
      fr: État ou Église qui partage la responsabilité principale d’un tel texte.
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
