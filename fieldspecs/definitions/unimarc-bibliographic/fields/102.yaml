fields:
  "102":
    label: {en: Country of publication or production, fr: Pays de publication ou de production}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The country's two-letter code., fr: "Code du pays, en deux lettres."}
    examples: ["102 ## $aFR"]
    subfields:
      a: {repeatable: true, label: {en: Country of publication, fr: Pays de publication}, codelist: iso-countries}
      b: {repeatable: true, label: {en: Locality (not ISO), fr: Région (hors ISO)}}
      c: {repeatable: true, label: {en: Locality (ISO), fr: Région (ISO)}}
      "2": {repeatable: true, label: {en: Source of the code that is not ISO, fr: Source du code hors ISO}, control: true}
