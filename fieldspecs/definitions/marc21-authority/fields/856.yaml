fields:
  "856":
    label: {en: Electronic location and access, fr: Emplacement et accès électroniques, official: true}
    repeatable: true
    rules: [source_follows_first_indicator]
    indicator1:
      label: {en: Access method, fr: Méthode d’accès, official: true}
      codes:
        "#": {en: No information provided, fr: Aucune information fournie, official: true}
        "0": {en: Email, fr: Courrier électronique, official: true}
        "1": {en: FTP, fr: FTP, official: true}
        "2": {en: Remote login (Telnet), fr: Téléouverture de session (Telnet), official: true}
        "3": {en: Dial-up, fr: Composition d’un numéro, official: true}
        "4": {en: HTTP, fr: HTTP, official: true}
        "7": {en: Method specified in subfield $2, fr: Méthode indiquée dans la sous-zone $2, official: true}
    indicator2: relationship
    start: "4# $u"
    suggest: uyz3
    help:
      en: The address of an online resource by or about the entity. Put it in $u, and the words to show for the link in $y.
      fr: L’adresse d’une ressource en ligne émanant de l’entité ou portant sur elle. Mettez-la dans $u, et le texte du lien dans $y.
    examples:
      - "856 42 $uhttps://www.academie-francaise.fr/$ySite officiel"
    subfields:
      a: {repeatable: true, label: {en: Host name, fr: Nom d’hôte, official: true}}
      b: {repeatable: true, obsolete: true, label: {en: Access number, fr: Numéro d’accès}}
      c: {repeatable: true, label: {en: Compression information, fr: Information sur la compression, official: true}}
      d: {repeatable: true, label: {en: Path, fr: Parcours, official: true}}
      e:
        repeatable: true
        syntax: provenance
        label: {en: Data provenance, fr: Provenance des données, official: true}
        help:
          en: Where the data in the field comes from. It may open with a category code in parentheses.
          fr: L’origine des données de la zone. Un code de catégorie entre parenthèses peut la précéder.
      f: {repeatable: true, label: {en: Electronic name, fr: Nom électronique, official: true}}
      # $g, $h, $l, $n, $r and $t were made obsolete and later redefined, so they are current.
      g: {repeatable: true, label: {en: Persistent identifier, fr: Identifiant pérenne}}
      h: {repeatable: true, label: {en: Non-functioning Uniform Resource Identifier, fr: Identificateur de ressource uniforme non fonctionnel}}
      i: {repeatable: true, obsolete: true, label: {en: Instruction, fr: Instruction}}
      j: {repeatable: false, obsolete: true, label: {en: Bits per second, fr: Bits par seconde}}
      k: {repeatable: false, public: false, obsolete: true, label: {en: Password, fr: Mot de passe}}
      l: {repeatable: true, label: {en: Standardized information governing access, fr: Information normalisée sur les modalités d’accès}}
      m: {repeatable: true, label: {en: Contact for access assistance, fr: Agent de liaison pour l’accès à l’information, official: true}}
      n: {repeatable: true, label: {en: Terms governing access, fr: Conditions régissant la consultation, official: true}}
      o: {repeatable: false, label: {en: Operating system, fr: Système d’exploitation, official: true}}
      p: {repeatable: false, label: {en: Port, fr: Port, official: true}}
      q: {repeatable: true, label: {en: Electronic format type, fr: Type de format électronique, official: true}}
      r: {repeatable: true, label: {en: Standardized information governing use and reproduction, fr: Information normalisée sur les modalités d’utilisation et de reproduction}}
      s: {repeatable: true, label: {en: File size, fr: Volume du fichier, official: true}}
      t: {repeatable: true, label: {en: Terms governing use and reproduction, fr: Modalités d’utilisation et de reproduction, official: true}}
      u: uri
      v: {repeatable: true, label: {en: Hours access method available, fr: Heures où la méthode d’accès est disponible, official: true}}
      w: {repeatable: true, control: true, label: {en: Record control number, fr: Numéro de contrôle de la notice, official: true}}
      x: nonpublic_note
      y: link_text
      z: public_note
      "2": {repeatable: false, control: true, label: {en: Access method, fr: Méthode d’accès, official: true}}
      "3": materials_specified
      "6": linkage
      "7": {repeatable: false, control: true, label: {en: Access status, fr: Statut d’accès}}
      "8": field_link
