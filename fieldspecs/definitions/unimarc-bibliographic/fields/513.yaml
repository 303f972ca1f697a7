fields:
  "513":
    label: {en: Added title-page title, fr: Titre d’une page de titre additionnelle}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help: {en: The title on a second title page., fr: Titre figurant sur une seconde page de titre.}
    subfields:
      a: {repeatable: false, label: {en: Added title page title, fr: Titre de la page de titre additionnelle}}
      e: other_title_information
      h: number_part
      i: name_part
      j: {repeatable: false, label: {en: Volume or dates associated with title, fr: Volumes ou dates associés au titre}, unverified: true}
      n: {repeatable: false, label: {en: Miscellaneous information, fr: Informations diverses}, unverified: true}
      z: {repeatable: false, label: {en: Language of title, fr: Langue du titre}, unverified: true, codelist: languages}
      "6": interfield_linking_data
      "7": script_field
