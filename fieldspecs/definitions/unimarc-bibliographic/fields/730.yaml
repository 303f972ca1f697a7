fields:
  "730":
    label: {en: "Name: entity responsible", fr: "Nom : entité responsable"}
    repeatable: true
    open: true
    indicator1:
      label: {en: Type of name, fr: Type de nom}
      unverified: true
      codes:
        "0": {en: Cannot be determined, fr: Indéterminable}
        "1": {en: Personal name, fr: Nom de personne}
        "2": {en: Not a personal name, fr: Autre qu’un nom de personne}
    indicator2: presumed_blank
    help:
      en: "A name that follows no cataloguing rules, and is linked to no authority."
      fr: Nom qui ne suit aucune règle de catalogage et n’est lié à aucune autorité.
    subfields:
      a: {use: entry_element, recommended: false}
      "4": relator_code
      "6": interfield_linking_data
      "7": script_field
