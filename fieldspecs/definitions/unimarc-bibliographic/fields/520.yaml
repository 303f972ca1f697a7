fields:
  "520":
    label: {en: Former title, fr: Titre précédent}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help:
      en: An earlier title of a continuing resource described in this one record.
      fr: Titre antérieur d’une ressource continue décrite dans cette seule notice.
    subfields:
      a: {repeatable: false, label: {en: Former title proper, fr: Titre propre précédent}}
      e: other_title_information
      h: number_part
      i: name_part
      j: {repeatable: false, label: {en: Volumes or dates of former title, fr: Volumes ou dates du titre précédent}}
      n: {repeatable: false, label: {en: Miscellaneous information, fr: Informations diverses}}
      x: {repeatable: false, label: {en: ISSN of former title, fr: ISSN du titre précédent}}
      "6": interfield_linking_data
      "7": script_field
