# Known only from French records.
fields:
  "378":
    label: {en: Summary, fr: Résumé}
    repeatable: true
    unverified: true
    open: true
    help:
      en: "A summary with its source, as some French records give it. The usual field is 330."
      fr: "Résumé accompagné de sa source, tel que le donnent certaines notices françaises. La zone habituelle est 330."
    subfields:
      a: {repeatable: false, label: {en: Text of summary, fr: Texte du résumé}, long: true}
      b: {repeatable: false, label: {en: Source of summary, fr: Source du résumé}}
      u: {use: uniform_resource_identifier_uri, unverified: true}
      z: {repeatable: false, label: {en: Language of summary, fr: Langue du résumé}, codelist: languages}
