fields:
  "012":
    label: {en: Fingerprint, fr: Empreinte}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Characters taken from set places in an early book, which tell its editions apart."
      fr: Caractères relevés à des endroits fixes d’un livre ancien pour en distinguer les éditions.
    subfields:
      a: {repeatable: false, label: {en: Fingerprint, fr: Empreinte}}
      "2": {repeatable: false, label: {en: Fingerprint system code, fr: Code du système d’empreinte}, control: true}
      "5": {use: institution_copy, repeatable: true}
