fields:
  "036":
    label: {en: Music incipit, fr: Incipit musical}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "The opening notes of a piece, in coded notation."
      fr: "Premières notes d’une pièce, en notation codée."
    subfields:
      a: {repeatable: false, label: {en: Number of work, fr: Numéro de l’œuvre}}
      b: {repeatable: false, label: {en: Number of movement, fr: Numéro du mouvement}}
      c: {repeatable: false, label: {en: Number of incipit, fr: Numéro de l’incipit}}
      d: {repeatable: false, label: {en: Voice/instrument, fr: Voix ou instrument}}
      e: {repeatable: false, label: {en: Role, fr: Rôle}}
      f: {repeatable: true, label: {en: Caption of movement, fr: Titre du mouvement}}
      g: {repeatable: false, label: {en: Key or mode, fr: Tonalité ou mode}}
      m: {repeatable: false, label: {en: Clef, fr: Clé}}
      n: {repeatable: false, label: {en: Key signature, fr: Armure}}
      o: {repeatable: false, label: {en: Time signature, fr: Chiffrage de la mesure}}
      p: {repeatable: false, label: {en: Musical notation, fr: Notation musicale codée}}
      q: {repeatable: true, label: {en: Comments, fr: Commentaires}}
      r: {repeatable: false, label: {en: Codified note, fr: Note codée}}
      t: {repeatable: true, label: {en: Text incipit, fr: Incipit textuel}}
      u: uniform_resource_identifier
      z: {repeatable: true, label: {en: Language of text, fr: Langue du texte}}
      "2": {repeatable: false, label: {en: System code for musical notation, fr: Code du système de notation musicale}, control: true}
