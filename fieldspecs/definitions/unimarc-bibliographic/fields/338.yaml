fields:
  "338":
    label: {en: Funding note, fr: Note sur le financement}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: structure
    help:
      en: "Who paid for the work, and under which project."
      fr: "Organisme qui a financé les travaux, et projet concerné."
    subfields:
      a: text_note
      b: {repeatable: true, label: {en: Funding organization, fr: Organisme de financement}}
      c: {repeatable: true, label: {en: Programme, fr: Programme}}
      d: {repeatable: false, label: {en: Project number, fr: Numéro de projet}}
      e: {repeatable: true, label: {en: Jurisdiction, fr: Juridiction}}
      f: {repeatable: false, label: {en: Project name, fr: Nom du projet}}
      g: {repeatable: false, label: {en: Project acronym, fr: Sigle du projet}}
      "6": interfield_linking_data
      "7": script_field
