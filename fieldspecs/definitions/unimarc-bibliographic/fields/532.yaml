fields:
  "532":
    label: {en: Expanded title, fr: Titre développé}
    repeatable: true
    open: true
    indicator1: significance
    indicator2:
      label: {en: Type of expansion, fr: Type de développement}
      unverified: true
      codes:
        "0": {en: Initials, fr: Sigle}
        "1": {en: Numeral, fr: Chiffre}
        "2": {en: Abbreviation, fr: Abréviation}
        "3": {en: Symbol or other, fr: Symbole ou autre}
    help:
      en: "The title with its numerals, initials or symbols spelled out."
      fr: "Titre dont les chiffres, sigles ou symboles sont écrits en toutes lettres."
    subfields:
      a: {repeatable: false, label: {en: Expanded title, fr: Titre développé}}
      z: {repeatable: false, label: {en: Language of title, fr: Langue du titre}, codelist: languages}
      "2": source
      "6": interfield_linking_data
      "7": script_field
