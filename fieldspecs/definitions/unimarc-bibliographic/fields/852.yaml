fields:
  "852":
    label: {en: Location and call number, fr: Localisation et cote}
    repeatable: true
    open: true
    indicator1:
      label: {en: Shelving scheme, fr: Mode de rangement}
      unverified: true
      codes:
        "#": {en: No information, fr: Pas d’information}
        "0": {en: Classification named in $2, fr: Classification indiquée en $2}
        "1": {en: Fixed location, fr: Emplacement fixe}
        "2": {en: Sequential number, fr: Numéro séquentiel}
        "3": {en: Author or title, fr: Auteur ou titre}
        "4": {en: Parts shelved separately, fr: Parties rangées séparément}
        "5": {en: Other, fr: Autre}
    indicator2:
      label: {en: Shelving order, fr: Ordre de rangement}
      unverified: true
      codes:
        "#": {en: No information, fr: Pas d’information}
        "0": {en: No enumeration, fr: Sans numérotation}
        "1": {en: Primary enumeration, fr: Numérotation principale}
        "2": {en: Alternative enumeration, fr: Autre numérotation}
    help: {en: Where a copy is shelved., fr: Endroit où un exemplaire est rangé.}
    subfields:
      a: {repeatable: false, label: {en: Institution identifier, fr: Identifiant de l’établissement}}
      b: {repeatable: true, label: {en: Sub-location identifier, fr: Identifiant de la sous-localisation}}
      c: {repeatable: false, label: {en: Address, fr: Adresse}}
      d: {repeatable: false, label: {en: Coded location qualifier, fr: Qualificatif codé de localisation}}
      e: {repeatable: false, label: {en: Non-coded location qualifier, fr: Qualificatif d’emplacement non codé}}
      g: {repeatable: false, label: {en: Call number prefix, fr: Préfixe de la cote}}
      j: {repeatable: false, label: {en: Call number, fr: Cote}}
      k: {repeatable: false, label: {en: Shelving form of title or author, fr: Forme de classement du titre ou de l’auteur}}
      l: {repeatable: false, label: {en: Call number suffix, fr: Suffixe de la cote}}
      m: {repeatable: false, label: {en: Item identifier, fr: Identifiant du document}}
      n: {repeatable: false, label: {en: Copy identifier, fr: Identifiant de l’exemplaire}}
      p: {repeatable: false, label: {en: Country, fr: Pays}}
      t: {repeatable: false, label: {en: Copy number, fr: Numéro d’exemplaire}}
      x: {repeatable: true, label: {en: Non-public note, fr: Note non publique}, long: true, public: false}
      y: public_note
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
