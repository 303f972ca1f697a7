fields:
  "886":
    label: {en: Foreign MARC information field, fr: Zone de données du MARC étranger, official: true}
    repeatable: true
    # It may hold a non-public note of the other format.
    public: false
    open: true
    indicator1:
      label: {en: Type of field, fr: Type de zone}
      codes:
        "0": {en: Leader, fr: Guide, official: true}
        "1": {en: Variable control fields (002-009), fr: Zones de contrôle variables (002-009), official: true}
        "2": {en: Variable data fields (010-999), fr: Zones de données variables (010-999), official: true}
    start: "2# $2$a$b"
    suggest: ab2
    help:
      en: Keeps a field of another MARC format that has no counterpart here.
      fr: Conserve une zone d’un autre format MARC qui n’a pas d’équivalent ici.
    # After the first $2, $a and $b come the subfields of the foreign field, so any code may appear and repeat,
    # the obsolete $c and $d included.
    subfields:
      a: {repeatable: true, label: {en: Tag of the foreign MARC field, fr: Étiquette de la zone du MARC étranger}}
      # It holds the foreign indicators: the pattern makes its blanks count as data.
      b: {repeatable: true, pattern: ".+", label: {en: Content of the foreign MARC field, fr: Contenu de la zone du MARC étranger, official: true}}
      c: foreign_marc_subfield
      d: foreign_marc_subfield
      e: foreign_marc_subfield
      f: foreign_marc_subfield
      g: foreign_marc_subfield
      h: foreign_marc_subfield
      i: foreign_marc_subfield
      j: foreign_marc_subfield
      k: foreign_marc_subfield
      l: foreign_marc_subfield
      m: foreign_marc_subfield
      n: foreign_marc_subfield
      o: foreign_marc_subfield
      p: foreign_marc_subfield
      q: foreign_marc_subfield
      r: foreign_marc_subfield
      s: foreign_marc_subfield
      t: foreign_marc_subfield
      u: foreign_marc_subfield
      v: foreign_marc_subfield
      w: foreign_marc_subfield
      x: foreign_marc_subfield
      y: foreign_marc_subfield
      z: foreign_marc_subfield
      "0": foreign_marc_subfield
      "1": foreign_marc_subfield
      "2": {repeatable: true, label: {en: Source of data, fr: Source des données, official: true}}
      "3": foreign_marc_subfield
      "4": foreign_marc_subfield
      "5": foreign_marc_subfield
      "6": foreign_marc_subfield
      "7": foreign_marc_subfield
      "8": foreign_marc_subfield
      "9": foreign_marc_subfield
