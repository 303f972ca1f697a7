fields:
  LDR:
    label: {en: Record label, fr: Label de notice}
    repeatable: false
    help:
      en: Twenty-four characters that give the record's status and the kind of resource it describes. The character set is in 100 $a.
      fr: Vingt-quatre caractères qui donnent le statut de la notice et le type de ressource décrite. Le jeu de caractères figure en 100 $a.
    positions:
      "00-04": {label: {en: Record length, fr: Longueur de la notice}, computed: true}
      "05":
        label: {en: Record status, fr: Statut de la notice}
        summary: true
        unverified: true
        codes:
          n: {en: New, fr: Nouvelle notice}
          c: {en: Corrected, fr: Notice corrigée}
          d: {en: Deleted, fr: Notice supprimée}
          o: {en: Higher-level record already issued, fr: Notice de niveau supérieur déjà diffusée}
          p: {en: Completes a prepublication record, fr: Complète une notice de prépublication}
      "06":
        label: {en: Type of record, fr: Type de notice}
        summary: true
        unverified: true
        codes:
          a: {en: Text, fr: Texte}
          b: {en: Manuscript text, fr: Texte manuscrit}
          c: {en: Notated music, fr: Musique notée}
          d: {en: Manuscript music, fr: Musique manuscrite}
          e: {en: Cartographic resource, fr: Ressource cartographique}
          f: {en: Manuscript cartographic resource, fr: Ressource cartographique manuscrite}
          g: {en: Projected or video resource, fr: Image projetée ou vidéo}
          i: {en: Non-musical sound recording, fr: Enregistrement sonore non musical}
          j: {en: Musical sound recording, fr: Enregistrement sonore musical}
          k: {en: Two-dimensional graphic, fr: Image fixe}
          l: {en: Electronic resource, fr: Ressource électronique}
          m: {en: Multimedia, fr: Multisupport}
          r: {en: Three-dimensional object, fr: Objet en trois dimensions}
      "07":
        label: {en: Bibliographic level, fr: Niveau bibliographique}
        summary: true
        unverified: true
        codes:
          m: {en: Monograph, fr: Monographie}
          s: {en: Serial, fr: Publication en série}
          a: {en: Component part, fr: Partie composante}
          c: {en: Collection, fr: Recueil factice}
          i: {en: Integrating resource, fr: Ressource intégratrice}
      "08":
        label: {en: Hierarchical level, fr: Niveau hiérarchique}
        unverified: true
        codes:
          "#": {en: Undefined, fr: Non défini}
          "0": {en: No hierarchy, fr: Pas de hiérarchie}
          "1": {en: Highest level, fr: Niveau le plus élevé}
          "2": {en: Below the highest level, fr: Niveau inférieur}
      "09":
        label: {en: Type of control, fr: Type de contrôle}
        unverified: true
        codes:
          "#": {en: Not specified, fr: Non précisé}
          a: {en: Archival, fr: Archivistique}
          m: {en: Museum, fr: Muséal}
      "10": {label: {en: Indicator length, fr: Longueur des indicateurs}, computed: true}
      "11": {label: {en: Subfield identifier length, fr: Longueur des codes de sous-zone}, computed: true}
      "12-16": {label: {en: Base address of data, fr: Adresse de base des données}, computed: true}
      "17":
        label: {en: Encoding level, fr: Niveau de catalogage}
        summary: true
        unverified: true
        codes:
          "#": {en: Full, fr: Notice complète}
          "1": {en: Made without the item in hand, fr: Notice établie sans le document}
          "2": {en: Prepublication, fr: Notice de prépublication}
          "3": {en: Incomplete, fr: Notice incomplète}
      "18":
        label: {en: Descriptive cataloguing form, fr: Forme du catalogage descriptif}
        unverified: true
        codes:
          "#": {en: Full ISBD, fr: ISBD complet}
          i: {en: Partial ISBD, fr: ISBD partiel}
          n: {en: Not ISBD, fr: Non ISBD}
          x: {en: ISBD does not apply, fr: ISBD sans objet}
      "19": {label: {en: Undefined, fr: Non défini}, undefined: true, unverified: true}
      "20-23": {label: {en: Directory map, fr: Structure du répertoire}, computed: true}
