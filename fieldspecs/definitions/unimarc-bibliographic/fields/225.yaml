fields:
  "225":
    label: {en: Series, fr: Collection}
    repeatable: true
    open: true
    indicator1:
      label: {en: Form of title, fr: Forme du titre}
      unverified: true
      codes:
        "1": {en: No established form, fr: Pas de forme de référence}
        "0": {en: Differs from the established form, fr: Diffère de la forme de référence}
        "2": {en: Same as the established form, fr: Identique à la forme de référence}
        "|": {en: Not coded, fr: Non codé}
    indicator2: presumed_blank
    start: "1# $a$v"
    help:
      en: The series as the resource names it. The link to the series' own record is 410.
      fr: Collection telle que la ressource la nomme. Le lien vers la notice de la collection est en 410.
    examples: ["225 2# $aFolio$v822"]
    subfields:
      a: {repeatable: false, label: {en: Series title, fr: Titre de la collection}}
      d: {repeatable: true, label: {en: Parallel series title, fr: Titre parallèle de la collection}}
      e: other_title_information
      f: {repeatable: true, label: {en: Statement of responsibility, fr: Mention de responsabilité}}
      h: number_part
      i: name_part
      v: {repeatable: true, label: {en: Volume designation, fr: Numéro de volume}}
      x: {repeatable: true, label: {en: ISSN of series, fr: ISSN de la collection}}
      z: {repeatable: true, label: {en: Language of parallel title, fr: Langue du titre parallèle}, codelist: languages}
      "2": source
      "6": interfield_linking_data
      "7": script_field
