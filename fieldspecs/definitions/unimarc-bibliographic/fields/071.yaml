fields:
  "071":
    label: {en: Publisher's number, fr: Référence éditoriale}
    repeatable: true
    open: true
    indicator1:
      label: {en: Type of number, fr: Type de référence}
      unverified: true
      codes:
        "0": {en: "Sound recording: issue number", fr: "Enregistrement sonore : référence commerciale"}
        "1": {en: "Sound recording: matrix number", fr: "Enregistrement sonore : numéro de matrice"}
        "2": {en: "Notated music: plate number", fr: "Musique notée : cotage"}
        "3": {en: "Notated music: other number", fr: "Musique notée : autre référence"}
        "4": {en: Video recording, fr: Enregistrement vidéo}
        "5": {en: Other, fr: Autre}
        "6": {en: Electronic resource, fr: Ressource électronique}
    indicator2: make_note
    help:
      en: "The label, matrix or plate number of a recording or score."
      fr: "Référence commerciale, numéro de matrice ou cotage d’un enregistrement ou d’une partition."
    subfields:
      a: {repeatable: false, label: {en: Publisher's number, fr: Référence éditoriale}}
      b: {use: source, unverified: false, control: false}
      c: qualification
      d: terms_availability_price
      z: {repeatable: false, label: {en: Erroneous publisher's number, fr: Référence erronée}}
