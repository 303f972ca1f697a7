fields:
  "623":
    label: {en: Character, fr: Personnage}
    repeatable: true
    role: access_point
    kind: character
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "A role in a play, film or opera.", fr: "Rôle d’une pièce, d’un film ou d’un opéra."}
    subfields:
      a: entry_element
      b: part_name_other_entry
      c: {repeatable: true, label: {en: Additions to name of the character, fr: Éléments ajoutés au nom du personnage}, prefix: " (", suffix: ")"}
      "3": authority_record_identifier
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
      "7": script_field
