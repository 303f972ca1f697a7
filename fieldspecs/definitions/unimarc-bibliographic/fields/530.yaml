fields:
  "530":
    label: {en: Key title, fr: Titre clé}
    repeatable: true
    open: true
    indicator1:
      label: {en: Key title and title proper, fr: Titre clé et titre propre}
      unverified: true
      codes:
        "0": {en: The same, fr: Identiques}
        "1": {en: Different, fr: Différents}
    indicator2: presumed_blank
    help:
      en: The title that the ISSN network gave the resource.
      fr: Titre attribué à la ressource par le réseau ISSN.
    subfields:
      a: {repeatable: false, label: {en: Key title, fr: Titre clé}}
      b: {repeatable: false, label: {en: Qualifier, fr: Qualificatif}}
      j: {repeatable: false, label: {en: Volume or dates associated with key title, fr: Volumes ou dates associés au titre clé}}
      v: {repeatable: false, label: {en: Volume designation, fr: Numéro de volume}}
      "6": interfield_linking_data
      "7": script_field
