fields:
  "631":
    label: {en: Occupation, fr: Profession}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: An occupation that the material documents., fr: Profession dont témoignent les documents.}
    subfields:
      a: {repeatable: false, label: {en: Occupation, fr: Profession}}
      b: {repeatable: false, label: {en: Form, fr: Forme}}
      j: {use: form_subdivision, subdivision: false}
      x: {use: topical_subdivision, subdivision: false}
      y: {use: geographical_subdivision, subdivision: false}
      z: {use: chronological_subdivision, subdivision: false}
      "2": {use: source, unverified: false}
      "3": {repeatable: true, label: {en: Authority record identifier, fr: Identifiant de la notice d’autorité}, control: true}
      "8": {use: materials_specified, repeatable: false}
      "6": interfield_linking_data
      "7": script_field
