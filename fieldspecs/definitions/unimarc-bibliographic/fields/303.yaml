fields:
  "303":
    label: {en: General note on the description, fr: Note générale sur la description}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Says, for instance, which issue the description is based on."
      fr: "Indique, par exemple, d’après quel numéro la description est établie."
    subfields:
      a: text_note
      "6": interfield_linking_data
      "7": script_field
