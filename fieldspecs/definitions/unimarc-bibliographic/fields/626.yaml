fields:
  "626":
    label: {en: Technical details of an electronic resource, fr: Données techniques d’une ressource électronique}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "The machine, language and system of a program, as access points."
      fr: "Machine, langage et système d’un programme, comme points d’accès."
    subfields:
      a: {repeatable: false, label: {en: Make and model of machines, fr: Marque et modèle des machines}}
      b: {repeatable: false, label: {en: Programming languages, fr: Langages de programmation}}
      c: {repeatable: false, label: {en: Operating system, fr: Système d’exploitation}}
      "6": interfield_linking_data
      "7": script_field
