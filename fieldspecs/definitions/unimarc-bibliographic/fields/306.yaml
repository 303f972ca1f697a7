fields:
  "306":
    label: {en: "Note on publication, distribution, etc.", fr: "Note sur la publication, la diffusion, etc."}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Adds to 210 or 214., fr: Complète 210 ou 214.}
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
