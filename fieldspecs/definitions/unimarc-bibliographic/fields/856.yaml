fields:
  "856":
    label: {en: Electronic location and access, fr: Adresse électronique et mode d’accès}
    repeatable: true
    open: true
    indicator1:
      label: {en: Access method, fr: Mode d’accès}
      unverified: true
      codes:
        "#": {en: No information provided, fr: Information non fournie}
        "0": {en: Email, fr: Courrier électronique}
        "1": {en: FTP, fr: FTP}
        "2": {en: Remote login (Telnet), fr: Connexion à distance (Telnet)}
        "3": {en: Dial-up, fr: Ligne commutée}
        "4": {en: HTTP, fr: HTTP}
        "7": {en: Method specified in subfield $y, fr: Mode indiqué dans la sous-zone $y}
    indicator2: presumed_blank
    start: "4# $u"
    help:
      en: "Where the resource, or something related to it, is online."
      fr: Adresse en ligne de la ressource ou d’une ressource associée.
    examples: ["856 4# $uhttps://gallica.bnf.fr/ark:/12148/bpt6k6566991v"]
    subfields:
      a: {repeatable: true, label: {en: Host name, fr: Nom du serveur}}
      b: {repeatable: true, label: {en: Access number, fr: Numéro d’accès}}
      c: {repeatable: true, label: {en: Compression information, fr: Compression}}
      d: {repeatable: true, label: {en: Path, fr: Chemin d’accès}}
      e: {repeatable: false, label: {en: Date and hour of consultation and access, fr: Date et heure de consultation}}
      f: {repeatable: true, label: {en: Electronic name, fr: Nom du fichier}}
      h: {repeatable: false, label: {en: Processor of request, fr: Destinataire de la requête}}
      i: {repeatable: true, label: {en: Instruction, fr: Commande}}
      j: {repeatable: false, label: {en: Bits per second, fr: Bits par seconde}}
      k: {repeatable: false, label: {en: Password, fr: Mot de passe}, public: false}
      l: {repeatable: false, label: {en: Login, fr: Identifiant de connexion}}
      m: {repeatable: true, label: {en: Contact for access assistance, fr: Contact pour l’assistance technique}}
      n: {repeatable: false, label: {en: Location of host, fr: Emplacement de l’hôte}}
      o: {repeatable: false, label: {en: Operating system, fr: Système d’exploitation}}
      p: {repeatable: false, label: {en: Port, fr: Port}}
      q: {repeatable: false, label: {en: Electronic format type, fr: Format du fichier}}
      r: {repeatable: false, label: {en: Settings, fr: Paramètres}}
      s: {repeatable: true, label: {en: File size, fr: Taille du fichier}}
      t: {repeatable: true, label: {en: Terminal emulation, fr: Émulation de terminal}}
      u: {use: uniform_resource_identifier, repeatable: false}
      v: {repeatable: true, label: {en: Hours access method available, fr: Heures où la méthode d’accès est disponible}}
      w: {repeatable: true, label: {en: Record control number, fr: Identifiant de la notice}}
      x: {repeatable: true, label: {en: Nonpublic note, fr: Note non publique}, long: true, public: false}
      y: {repeatable: false, label: {en: Access method, fr: Mode d’accès}}
      z: public_note
      "2": {repeatable: true, label: {en: Link text, fr: Texte du lien}, control: true}
