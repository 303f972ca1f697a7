fields:
  "886":
    label: {en: Data not converted from source format, fr: Données non converties du format source}
    repeatable: true
    public: false
    open: true
    indicator1:
      label: {en: Type of field, fr: Type de zone}
      unverified: true
      codes:
        "2": {en: Data field, fr: Zone de données}
        "1": {en: Control field, fr: Zone de contrôle}
        "0": {en: Record label, fr: Label de notice}
    indicator2: presumed_blank
    help:
      en: Keeps a field for which a conversion found no place.
      fr: Conserve une zone à laquelle une conversion n’a pas trouvé de place.
    subfields:
      a: {repeatable: true, label: {en: Tag of the source format field, fr: Étiquette de la zone d’origine}}
      b: {repeatable: true, label: {en: Indicators and subfields of the source format field, fr: Indicateurs et sous-zones de la zone d’origine}}
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
