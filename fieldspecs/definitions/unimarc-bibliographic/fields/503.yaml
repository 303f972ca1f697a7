fields:
  "503":
    label: {en: Uniform conventional heading, fr: Titre de forme}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help:
      en: "Files a treaty, an exhibition catalogue or the like under its form."
      fr: "Classe un traité, un catalogue d’exposition, etc. sous sa forme."
    subfields:
      a: {repeatable: false, label: {en: Form heading proper, fr: Titre de forme}}
      b: {repeatable: false, label: {en: Form subheading, fr: Sous-vedette de forme}}
      d: {repeatable: true, label: {en: Month and day, fr: Mois et jour}}
      e: {repeatable: false, label: {en: "Personal name: entry element", fr: "Nom de personne : élément d’entrée"}}
      f: {repeatable: false, label: {en: "Personal name: forename", fr: "Nom de personne : prénom"}}
      g: {repeatable: false, label: {en: "Personal name: dates", fr: "Nom de personne : dates"}}
      h: {repeatable: false, label: {en: "Personal name: qualifier", fr: "Nom de personne : qualificatif"}}
      i: {repeatable: false, label: {en: Title of part, fr: Titre de partie}}
      j: {repeatable: true, label: {en: Year, fr: Année}}
      k: {repeatable: false, label: {en: Numeration (Arabic), fr: Numérotation (chiffres arabes)}}
      l: {repeatable: false, label: {en: Numeration (Roman), fr: Numérotation (chiffres romains)}}
      m: {repeatable: false, label: {en: Locality, fr: Localité}}
      n: {repeatable: false, label: {en: Institution in locality, fr: Établissement dans la localité}}
      o: {repeatable: false, label: {en: Place in locality, fr: Lieu dans la localité}}
      "6": interfield_linking_data
      "7": script_field
