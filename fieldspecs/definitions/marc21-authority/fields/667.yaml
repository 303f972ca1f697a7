fields:
  "667":
    label: {en: Nonpublic general note, fr: Note générale non destinée au public}
    repeatable: true
    public: false
    help:
      en: A note for cataloguers, which the public does not see.
      fr: Une note pour les catalogueurs, que le public ne voit pas.
    examples:
      - "667 ## $aNe pas confondre avec son fils, qui porte le même nom."
    subfields:
      a: {repeatable: false, recommended: true, long: true, label: {en: Nonpublic general note, fr: Note générale non destinée au public}}
      "5": institution
      "6": linkage
      "8": field_link
