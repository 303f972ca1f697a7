fields:
  "856":
    label: {en: Electronic location and access, fr: Emplacement et accès électroniques, official: true}
    repeatable: true
    indicator1:
      label: {en: Access method, fr: Méthode d’accès, official: true}
      codes:
        "#": {en: No information provided, fr: Aucune indication fournie, official: true}
        "0": {en: Email, fr: Courrier électronique, official: true}
        "1": {en: FTP, fr: FTP, official: true}
        "2": {en: Remote login (Telnet), fr: Téléouverture de session (Telnet), official: true}
        "3": {en: Dial-up, fr: Composition d’un numéro, official: true}
        "4": {en: HTTP, fr: HTTP, official: true}
        "7": {en: Method specified in subfield $2, fr: Méthode indiquée dans la sous-zone $2, official: true}
    indicator2: relationship
    start: "40 $u"
    suggest: uyz3q
    help:
      en: "The address of the resource online, or of something related to it."
      fr: Adresse en ligne de la ressource ou d’un document qui lui est lié.
    subfields:
      a: {repeatable: true, label: {en: Host name, fr: Nom d’hôte, official: true}}
      b: {repeatable: true, obsolete: true, label: {en: Access number, fr: Numéro d’accès}}
      c: {repeatable: true, label: {en: Compression information, fr: Information sur la compression, official: true}}
      d: {repeatable: true, label: {en: Path, fr: Parcours, official: true}}
      e: provenance
      f: {repeatable: true, label: {en: Electronic name, fr: Nom électronique, official: true}}
      g: {repeatable: true, label: {en: Persistent identifier, fr: Identifiant pérenne}}
      h: {repeatable: true, label: {en: Non-functioning Uniform Resource Identifier, fr: Identificateur de ressource uniforme non fonctionnel}}
      i: {repeatable: true, obsolete: true, label: {en: Instruction, fr: Instructions}}
      j: {repeatable: false, obsolete: true, label: {en: Bits per second, fr: Bits par seconde}}
      k: {repeatable: false, public: false, obsolete: true, label: {en: Password, fr: Mot de passe}}
      l: {repeatable: true, label: {en: Standardized information governing access, fr: Information normalisée sur les modalités d’accès}}
      m: {repeatable: true, label: {en: Contact for access assistance, fr: Agent de liaison pour l’accès à l’information, official: true}}
      n: {repeatable: true, label: {en: Terms governing access, fr: Conditions régissant la consultation, official: true}}
      o: {repeatable: false, label: {en: Operating system, fr: Système d’exploitation, official: true}}
      p: {repeatable: false, label: {en: Port, fr: Port, official: true}}
      q: {repeatable: true, label: {en: Electronic format type, fr: Type de format électronique, official: true}}
      r: {repeatable: true, label: {en: Standardized information governing use and reproduction, fr: Information normalisée sur les modalités d’utilisation et de reproduction}}
      s: {repeatable: true, label: {en: File size, fr: Taille du fichier, official: true}}
      t: {repeatable: true, label: {en: Terms governing use and reproduction, fr: Modalités d’utilisation et de reproduction, official: true}}
      u: uri
      v: {repeatable: true, label: {en: Hours access method available, fr: Heures où la méthode d’accès est disponible, official: true}}
      w: {repeatable: true, label: {en: Record control number, fr: Numéro de contrôle de la notice, official: true}}
      x: nonpublic_note
      y: {repeatable: true, label: {en: Link text, fr: Texte du lien, official: true}}
      z: public_note
      "2": {repeatable: false, control: true, label: {en: Access method, fr: Méthode d’accès, official: true}}
      "3": materials
      "6": linkage
      "7":
        label: {en: Access status, fr: Statut d’accès}
        repeatable: false
        open: true
        control: true
        codes:
          "0": {en: Open access, fr: Libre accès}
          "1": {en: Restricted access, fr: Accès restreint}
          u: {en: Unspecified, fr: Non précisé}
          z: {en: Other, fr: Autre}
      "8": field_link
