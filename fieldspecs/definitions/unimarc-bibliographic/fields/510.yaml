fields:
  "510":
    label: {en: Parallel title proper, fr: Titre parallèle}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help:
      en: "The title in another language, as an access point."
      fr: "Titre dans une autre langue, comme point d’accès."
    subfields:
      a: {repeatable: false, label: {en: Parallel title, fr: Titre parallèle}}
      e: other_title_information
      h: number_part
      i: name_part
      j: {repeatable: false, label: {en: Volume or dates associated with title, fr: Volumes ou dates associés au titre}}
      n: {repeatable: false, label: {en: Miscellaneous information, fr: Informations diverses}}
      z: {repeatable: false, label: {en: Language of title, fr: Langue du titre}, codelist: languages}
      "2": source
      "6": interfield_linking_data
      "7": script_field
