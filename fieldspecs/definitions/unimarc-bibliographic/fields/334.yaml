fields:
  "334":
    label: {en: Awards note, fr: Note sur les récompenses}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: A prize that the resource won., fr: Prix obtenu par la ressource.}
    subfields:
      a: text_note
      b: {repeatable: false, label: {en: Name of award, fr: Nom de la récompense}}
      c: {repeatable: false, label: {en: Year of award, fr: Année de la récompense}}
      d: {repeatable: false, label: {en: Country of award, fr: Pays de la récompense}}
      u: uniform_resource_identifier_uri
      "6": interfield_linking_data
      "7": script_field
