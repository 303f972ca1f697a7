fields:
  "215":
    label: {en: Physical description, fr: Description matérielle}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    start: "## $a$c$d"
    help: {en: "The extent, illustrations and size.", fr: "Importance matérielle, illustrations et format."}
    examples: ["215 ## $a1 vol. (413 p.)$cill.$d19 cm"]
    subfields:
      a: {repeatable: true, label: {en: Type of material and extent, fr: Type de document et importance matérielle}}
      b: {repeatable: false, label: {en: Materials and technique, fr: Matériaux et technique}}
      c: {repeatable: false, label: {en: Other physical details, fr: Autres caractéristiques matérielles}}
      d: {repeatable: true, label: {en: Dimensions, fr: Dimensions}}
      e: {repeatable: true, label: {en: Accompanying material, fr: Matériel d’accompagnement}}
      f: {repeatable: false, label: {en: Weight, fr: Poids}, unverified: true}
      "6": interfield_linking_data
      "7": script_field
