fields:
  "231":
    label: {en: Digital file characteristics, fr: Caractéristiques du fichier numérique}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: "A file's type, encoding and size.", fr: "Type, encodage et taille d’un fichier."}
    subfields:
      a: {repeatable: true, label: {en: File type, fr: Type de fichier}}
      b: {repeatable: true, label: {en: Encoding standard, fr: Format d’encodage}}
      c: {repeatable: true, label: {en: Version of encoding standard, fr: Version du format d’encodage}}
      d: {repeatable: true, label: {en: Details of encoding standard, fr: Précisions sur le format d’encodage}}
      e: {repeatable: true, label: {en: File size, fr: Taille du fichier}}
      f: {repeatable: true, label: {en: Resolution, fr: Résolution}}
      g: {repeatable: true, label: {en: Regional encoding, fr: Encodage régional}}
      h: {repeatable: true, label: {en: Encoded bitrate, fr: Débit binaire codé}}
      i: {repeatable: true, label: {en: Accessibility information, fr: Accessibilité}, unverified: true}
      "2": {use: source, unverified: false}
      "6": {repeatable: true, label: {en: Interfield linking data, fr: Données de liaison entre zones}, control: true}
      "7": script_field
