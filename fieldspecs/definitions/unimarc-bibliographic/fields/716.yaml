fields:
  "716":
    label: {en: Trademark, fr: Marque}
    repeatable: true
    role: access_point
    kind: trademark
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The label or brand under which the resource was issued.
      fr: Label ou marque sous lesquels la ressource a paru.
    subfields:
      a: entry_element
      c: {repeatable: true, label: {en: Qualifications, fr: Qualificatifs}, prefix: " (", suffix: ")"}
      f: dates
      "3": authority_record_identifier
      "6": interfield_linking_data
      "7": script_field
