fields:
  "615":
    label: {en: Subject category, fr: Catégorie sujet}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "A broad field of knowledge, in words or as a code."
      fr: "Grand domaine de connaissance, en clair ou en code."
    subfields:
      a: {repeatable: false, label: {en: Subject category, fr: Catégorie sujet}}
      m: {repeatable: true, label: {en: Subject category subdivision code, fr: Code de subdivision de la catégorie de sujet}}
      n: {repeatable: true, label: {en: Subject category code, fr: Code de la catégorie de sujet}}
      x: {repeatable: true, label: {en: Subdivision of the category, fr: Subdivision de la catégorie}}
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
      "3": {repeatable: true, label: {en: Authority record identifier, fr: Identifiant de la notice d’autorité}, control: true}
      "6": interfield_linking_data
      "7": script_field
