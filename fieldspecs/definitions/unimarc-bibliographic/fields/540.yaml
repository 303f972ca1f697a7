fields:
  "540":
    label: {en: Title added by the cataloguer, fr: Titre ajouté par le catalogueur}
    repeatable: true
    open: true
    indicator1: significance
    indicator2: presumed_blank
    help:
      en: A title that readers use but the resource does not bear.
      fr: Titre employé par les lecteurs mais absent de la ressource.
    subfields:
      a: {repeatable: false, label: {en: Additional title, fr: Titre ajouté}}
      e: other_title_information
      h: number_part
      i: name_part
      "6": interfield_linking_data
      "7": script_field
