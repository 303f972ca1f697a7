fields:
  "183":
    label: {en: "Coded data: carrier type", fr: "Données codées : type de support"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: display
    start: "## $a$2"
    help:
      en: "The carrier, as a code from the list named in $2."
      fr: "Support, codé d’après le référentiel cité en $2."
    examples: ["183 ## $anga$2RDAfrCarrier"]
    subfields:
      a: {repeatable: true, label: {en: Type of carrier code, fr: Code du type de support}}
      c: {repeatable: true, label: {en: Code from another list, fr: Code d’un autre référentiel}, unverified: true}
      "2": {use: source, unverified: false}
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
      "8": materials_specified
