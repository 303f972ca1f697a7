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
    suggest: uze
    help:
      en: A web page or other online resource about the entity. $u is nearly always enough.
      fr: Page Web ou autre ressource en ligne sur l’entité. $u suffit presque toujours.
    examples: ["856 4# $uhttps://www.maisonsvictorhugo.paris.fr"]
    subfields:
      u: {use: uri, repeatable: false}
      z: {repeatable: true, label: {en: Public note, fr: Note publique}, long: true}
      a: {repeatable: true, label: {en: Host name, fr: Nom du serveur}}
      b: {repeatable: true, label: {en: Access number, fr: Numéro d’accès}}
      c: {repeatable: true, label: {en: Compression information, fr: Compression}}
      d: {repeatable: true, label: {en: Path, fr: Chemin d’accès}}
      e: {repeatable: false, label: {en: Date and hour of consultation, fr: Date et heure de consultation}}
      f: {repeatable: true, label: {en: Electronic name, fr: Nom du fichier}}
      g: {repeatable: true, label: {en: Uniform Resource Name (URN), fr: Nom uniforme de ressource (URN)}}
      h: {repeatable: false, label: {en: Processor of request, fr: Destinataire de la requête}}
      i: {repeatable: true, label: {en: Instruction, fr: Commande}}
      j: {repeatable: false, label: {en: Bits per second, fr: Bits par seconde}}
      k: {repeatable: false, public: false, label: {en: Password, fr: Mot de passe}}
      l: {repeatable: false, label: {en: Login, fr: Identifiant de connexion}}
      m: {repeatable: true, label: {en: Contact for access assistance, fr: Contact pour l’assistance technique}}
      n: {repeatable: false, label: {en: Location of host, fr: Localisation du serveur}}
      o: {repeatable: false, label: {en: Operating system, fr: Système d’exploitation}}
      p: {repeatable: false, label: {en: Port, fr: Port}}
      q: {repeatable: false, label: {en: Electronic format type, fr: Format du fichier}}
      r: {repeatable: false, label: {en: Settings, fr: Paramètres}}
      s: {repeatable: true, label: {en: File size, fr: Taille du fichier}}
      t: {repeatable: true, label: {en: Terminal emulation, fr: Émulation de terminal}}
      v: {repeatable: true, label: {en: Hours of access, fr: Heures d’accès}}
      w: {repeatable: true, label: {en: Record control number, fr: Identifiant de la notice}}
      x: {repeatable: true, public: false, label: {en: Nonpublic note, fr: Note non publique}, long: true}
      y: {repeatable: false, label: {en: Access method, fr: Mode d’accès}}
