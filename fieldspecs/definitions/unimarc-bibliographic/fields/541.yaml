fields:
  "541":
    label: {en: Title translated by the cataloguer, fr: Titre traduit par le catalogueur}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help:
      en: A translation of the title that the resource does not bear.
      fr: Traduction du titre absente de la ressource.
    subfields:
      a: {repeatable: false, label: {en: Translated title, fr: Titre traduit}}
      e: other_title_information
      h: number_part
      i: name_part
      z: {repeatable: false, label: {en: Language of translated title, fr: Langue du titre traduit}, codelist: languages}
      "2": source
      "6": interfield_linking_data
      "7": script_field
