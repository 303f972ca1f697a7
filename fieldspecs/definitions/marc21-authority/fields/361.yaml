fields:
  "361":
    label: {en: Structured ownership and custodial history, fr: Historique structuré de la propriété et de la conservation}
    repeatable: true
    indicator1:
      label: {en: Privacy, fr: Confidentialité}
      codes:
        "#": {en: No information provided, fr: Aucune information fournie, official: true}
        "0": {en: Private, fr: Privé, official: true, public: false}
        "1": {en: Not private, fr: Non privé, official: true}
    suggest: aoyl
    help:
      en: "One stage in the ownership or custody of a copy: who held it, when, and on what evidence."
      fr: "Une étape de l’histoire d’un exemplaire : qui l’a possédé ou conservé, quand, et quelle marque en témoigne."
    subfields:
      a: {repeatable: false, label: {en: Name, fr: Nom, official: true}}
      f: {repeatable: true, label: {en: Ownership and custodial history evidence term, fr: Terme désignant la marque de propriété ou de conservation}}
      k: {repeatable: false, label: {en: Formatted date, fr: Date structurée}}
      l: {repeatable: false, label: {en: Date, fr: Date, official: true}}
      o: {repeatable: true, label: {en: Type of ownership and custodial history information, fr: Type d’information sur la propriété et la conservation}}
      s: {repeatable: false, label: {en: Shelf mark of copy described, fr: Cote de l’exemplaire décrit}}
      u: uri
      x: nonpublic_note
      y: {repeatable: false, label: {en: Identifier of the copy described, fr: Identifiant de l’exemplaire décrit}}
      z: public_note
      "0": control_number
      "1": object_uri
      "3": materials_specified
      "5": {use: institution, repeatable: false}
      "6": linkage
      "7": provenance
      "8": field_link
