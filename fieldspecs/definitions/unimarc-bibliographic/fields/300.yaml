fields:
  "300":
    label: {en: General note, fr: Note générale}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: Anything that no other note covers., fr: Tout ce qui ne relève d’aucune autre note.}
    examples: ["300 ## $aTexte en français et en anglais"]
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
