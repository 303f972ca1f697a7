# Defined by the MARC 21 Format for Holdings Data, against which these indicators and subfields were not checked:
# nothing here blocks a save.
fields:
  "868":
    label: {en: Textual holdings - Indexes, fr: Texte des fonds - Index, official: true}
    repeatable: true
    unverified: true
    open: true
    indicator1: field_encoding_level
    indicator2: type_notation
    subfields:
      a: {repeatable: false, label: {en: Textual holdings, fr: État de collection en texte libre}}
      x: {repeatable: true, public: false, long: true, label: {en: Nonpublic note, fr: Note non destinée au public}}
      z: {repeatable: true, long: true, label: {en: Public note, fr: Note destinée au public}}
      "2": {repeatable: false, control: true, label: {en: Source of notation, fr: Source de la notation}}
      "6": linkage
      "8": {repeatable: true, control: true, label: {en: Field link and sequence number, fr: Numéro de liaison de zone et de séquence, official: true}}
