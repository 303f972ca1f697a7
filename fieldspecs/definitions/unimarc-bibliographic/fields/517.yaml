fields:
  "517":
    label: {en: Other variant title, fr: Autre variante du titre}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help: {en: Any other title that the resource bears., fr: Tout autre titre que porte la ressource.}
    subfields:
      a: {repeatable: false, label: {en: Variant title, fr: Variante du titre}}
      e: other_title_information
      h: {use: number_part, unverified: true}
      i: {use: name_part, unverified: true}
      j: {repeatable: true, label: {en: Volume or dates associated with title, fr: Volumes ou dates associés au titre}, unverified: true}
      n: {repeatable: true, label: {en: Miscellaneous information, fr: Informations diverses}, unverified: true}
      z: {repeatable: true, label: {en: Language of title, fr: Langue du titre}, unverified: true, codelist: languages}
      "2": {use: source, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
