fields:
  "321":
    label: {en: Note on external indexes and references, fr: Note sur les index et références externes}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Names a work in which the resource is indexed or cited.
      fr: Nomme un ouvrage où la ressource est indexée ou citée.
    subfields:
      a: {repeatable: false, label: {en: Name of source, fr: Nom de la source}}
      b: {repeatable: false, label: {en: Dates of coverage, fr: Dates couvertes}}
      c: {repeatable: false, label: {en: Location within source, fr: Localisation à l’intérieur de la source}}
      u: {use: uniform_resource_identifier_uri, repeatable: false}
      x: {repeatable: false, label: {en: International standard number, fr: Numéro international normalisé}}
      "5": institution_copy
      "6": {repeatable: false, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
      "7": script_field
