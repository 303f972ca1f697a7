fields:
  "204":
    label: {en: General material designation, fr: Indication générale du type de document}
    repeatable: true
    unverified: true
    obsolete: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "No longer used: see 200 $b and 203.", fr: "Ne s’emploie plus : voir 200 $b et 203."}
    subfields:
      a: {use: general_material_designation, control: false, repeatable: false, unverified: true}
      "6": interfield_linking_data
      "7": script_field
