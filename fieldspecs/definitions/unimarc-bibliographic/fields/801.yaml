fields:
  "801":
    label: {en: Originating source, fr: Source de catalogage}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2:
      label: {en: Function of the agency, fr: Fonction de l’agence}
      codes:
        "0": {en: Original cataloguing agency, fr: Agence de catalogage d’origine}
        "1": {en: Transcribing agency, fr: Agence de transcription}
        "2": {en: Modifying agency, fr: Agence de modification}
        "3": {en: Issuing agency, fr: Agence de diffusion}
        "#": {en: Not specified, fr: Non précisé}
      unverified: true
    start: "#0 $a$b$c"
    help:
      en: "The agency that created, transcribed, changed or issued the record, with its country and the date."
      fr: "Agence qui a créé, transcrit, modifié ou diffusé la notice, avec son pays et la date."
    examples: ["801 #0 $aFR$bAbes$c20240315$gAFNOR"]
    subfields:
      a: {repeatable: false, label: {en: Country, fr: Pays}, codelist: iso-countries}
      b: {repeatable: false, label: {en: Agency, fr: Agence}}
      c: {repeatable: false, label: {en: Date of transaction, fr: Date de la transaction}, syntax: yyyymmdd, unverified: true}
      g: {repeatable: true, label: {en: Cataloguing rules, fr: Règles de catalogage}}
      h: {repeatable: false, label: {en: Original control number, fr: Identifiant d’origine de la notice}}
      "2": {repeatable: false, label: {en: System code, fr: Code du système}, control: true}
