fields:
  # Sources disagree on whether $a and $b repeat; the kept field may have its own.
  "886":
    label: {en: Data not converted from source format, fr: Données du format source non converties}
    repeatable: true
    # It may hold a non-public note of the other format.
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
    start: "2# $2$a$b"
    help:
      en: Keeps a field of another format that has no place in UNIMARC. Its own subfields follow $b.
      fr: Conserve une zone d’un autre format qui n’a pas de place en UNIMARC. Ses propres sous-zones suivent $b.
    subfields:
      a: {repeatable: true, label: {en: Tag of the source field, fr: Étiquette de la zone d’origine}}
      b: {repeatable: true, label: {en: Indicators and subfields of the source field, fr: Indicateurs et sous-zones de la zone d’origine}}
      "2": {repeatable: false, label: {en: Code of the source format, fr: Code du format d’origine}, unverified: true, control: true}
