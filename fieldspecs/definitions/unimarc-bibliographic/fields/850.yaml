fields:
  "850":
    label: {en: Holding institution, fr: Établissement détenteur}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The codes of the institutions that hold the resource.
      fr: Codes des établissements qui conservent la ressource.
    subfields:
      a: {repeatable: true, label: {en: Code of institution, fr: Code de l’établissement}}
