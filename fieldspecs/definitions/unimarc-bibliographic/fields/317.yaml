fields:
  "317":
    label: {en: Provenance note, fr: Note sur la provenance}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Former owners of a copy, and their marks."
      fr: Anciens possesseurs d’un exemplaire et leurs marques.
    subfields:
      a: text_note
      u: uniform_resource_identifier
      "5": institution_copy
      "6": {repeatable: false, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
      "8": {use: materials_specified, repeatable: false, unverified: true}
      "7": script_field
