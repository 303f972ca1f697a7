fields:
  "345":
    label: {en: Acquisition note, fr: Note sur l’acquisition}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Where and on what terms the resource can be had.
      fr: Où et à quelles conditions se procurer la ressource.
    subfields:
      a: {repeatable: true, label: {en: Source for acquisition/subscription address, fr: Source d’acquisition/adresse d’abonnement}}
      b: {repeatable: true, label: {en: Stock number, fr: Numéro d’inventaire}}
      c: {repeatable: true, label: {en: Medium, fr: Support}}
      d: {repeatable: true, label: {en: Terms of availability, fr: Modalités d’acquisition}}
      u: uniform_resource_identifier_uri
      "6": interfield_linking_data
      "7": script_field
