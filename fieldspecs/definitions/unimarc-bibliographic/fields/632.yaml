fields:
  "632":
    label: {en: Function, fr: Fonction}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The activity that gave rise to the material., fr: Activité dont les documents sont issus.}
    subfields:
      a: {repeatable: false, label: {en: Function, fr: Fonction}}
      j: {use: form_subdivision, subdivision: false}
      x: {use: topical_subdivision, subdivision: false}
      y: {use: geographical_subdivision, subdivision: false}
      z: {use: chronological_subdivision, subdivision: false}
      "2": {use: source, unverified: false}
      "3": {repeatable: true, label: {en: Authority record identifier, fr: Identifiant de la notice d’autorité}, control: true}
      "8": materials_specified
      "6": interfield_linking_data
      "7": script_field
