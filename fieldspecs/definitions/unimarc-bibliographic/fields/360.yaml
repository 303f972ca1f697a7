fields:
  "360":
    label: {en: Note on numismatic description, fr: Note sur la description numismatique}
    repeatable: true
    unverified: true
    open: true
    indicator1:
      label: {en: Element, fr: Élément}
      unverified: true
      codes:
        "#": {en: Not specified or other, fr: Non précisé ou autre}
        "0": {en: Monogram, fr: Monogramme}
        "1": {en: Die, fr: Coin}
        "2": {en: Punch, fr: Poinçon}
        "3": {en: Control mark, fr: Marque de contrôle}
    indicator2: coin_part
    help:
      en: "Describes a monogram, die or mark on a coin."
      fr: "Décrit un monogramme, un coin ou une marque sur une monnaie."
    subfields:
      a: {use: text_note, unverified: true}
      b: {repeatable: true, label: {en: Citation, fr: Référence de la source}, unverified: true}
      u: {use: uniform_resource_identifier_uri, unverified: true}
      "6": interfield_linking_data
      "7": script_field
