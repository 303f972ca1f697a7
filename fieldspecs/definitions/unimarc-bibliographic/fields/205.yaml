fields:
  "205":
    label: {en: Edition statement, fr: Mention d’édition}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "The edition, as the resource names it.", fr: "Édition, telle que la ressource la désigne."}
    examples: ["205 ## $a2e édition revue"]
    subfields:
      a: {repeatable: false, label: {en: Edition statement, fr: Mention d’édition}}
      b: {repeatable: true, label: {en: Issue statement, fr: Autre mention d’édition ou de tirage}}
      d: {repeatable: true, label: {en: Parallel edition statement, fr: Mention parallèle d’édition}}
      f: {repeatable: true, label: {en: Statement of responsibility relating to edition, fr: Mention de responsabilité relative à l’édition}}
      g: {repeatable: true, label: {en: Subsequent statement of responsibility, fr: Mention de responsabilité suivante}}
      "6": interfield_linking_data
      "7": script_field
