fields:
  "135":
    label: {en: "Coded data: electronic resources", fr: "Données codées : ressources électroniques"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Codes for the content and carrier of a digital resource.
      fr: Codes du contenu et du support d’une ressource numérique.
    subfields:
      a:
        repeatable: false
        label: {en: Coded data for electronic resources, fr: Données codées sur la ressource électronique}
        unverified: true
        positions:
          "00":
            label: {en: Type of electronic resource, fr: Type de ressource électronique}
            summary: true
            unverified: true
            codes:
              a: {en: Numeric, fr: Données numériques}
              b: {en: Computer programs, fr: Programmes}
              c: {en: Representational, fr: Données graphiques}
              d: {en: Text, fr: Texte}
              e: {en: Bibliographic data, fr: Données bibliographiques}
              f: {en: Font, fr: Police de caractères}
              g: {en: Game, fr: Jeu}
              h: {en: Sound, fr: Son}
              i: {en: Interactive multimedia, fr: Multimédia interactif}
              j: {en: Online system or service, fr: Système ou service en ligne}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Combination, fr: Combinaison}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Specific material designation, fr: Indication spécifique du support}
            unverified: true
            codes:
              a: {en: Cartridge magnetic tape, fr: Cartouche de bande magnétique}
              b: {en: Computer chip in cartridge, fr: Cartouche à puce}
              c: {en: Computer optical disc cartridge, fr: Cartouche de disque optique}
              f: {en: Computer magnetic cassette tape, fr: Cassette magnétique}
              h: {en: Magnetic tape for main-frame computers, fr: Bande magnétique pour gros ordinateurs}
              j: {en: Computer floppy disk, fr: Disquette}
              m: {en: Computer magneto-optical disk, fr: Disque magnéto-optique}
              o: {en: Computer optical disk, fr: Disque optique}
              r: {en: Online systems, fr: En ligne}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Colour, fr: Couleur}
            unverified: true
            codes:
              a: {en: One colour, fr: Monochrome}
              b: {en: Black-and-white, fr: Noir et blanc}
              c: {en: Multicoloured, fr: Polychrome}
              g: {en: Grey scale, fr: Niveaux de gris}
              m: {en: Mixed, fr: Mixte}
              n: {en: Not applicable, fr: Sans objet}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "03":
            label: {en: Dimensions, fr: Dimensions}
            unverified: true
            codes:
              a: {en: "3½ in.", fr: "3½ po"}
              e: {en: "12 in.", fr: "12 po"}
              g: {en: "4¾ in. or 12 cm", fr: "4¾ po ou 12 cm"}
              i: {en: "1⅛ x 2⅜ in.", fr: "1⅛ x 2⅜ po"}
              j: {en: "3⅞ x 2½ in.", fr: "3⅞ x 2½ po"}
              n: {en: Not applicable, fr: Sans objet}
              o: {en: "5¼ in.", fr: "5¼ po"}
              u: {en: Unknown, fr: Inconnu}
              v: {en: "8 in.", fr: "8 po"}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "04":
            label: {en: Sound, fr: Son}
            unverified: true
            codes:
              "#": {en: No sound (silent), fr: Aucun son (muet)}
              a: {en: Sound on medium, fr: Son sur support}
              u: {en: Unknown, fr: Inconnu}
              "|": {en: Not coded, fr: Non codé}
          "05-07": {label: {en: Image bit depth, fr: Profondeur de bits de l’image}, unverified: true}
          "08":
            label: {en: Number of file formats, fr: Nombre de formats de fichier}
            unverified: true
            codes:
              a: {en: One file format, fr: Un seul format}
              m: {en: Multiple file formats, fr: Plusieurs formats}
              u: {en: Unknown, fr: Inconnu}
              "|": {en: Not coded, fr: Non codé}
          "09":
            label: {en: Quality assurance target(s), fr: Mires d’assurance de la qualité}
            unverified: true
            codes:
              a: {en: Absent, fr: Absent}
              n: {en: Not applicable, fr: Sans objet}
              p: {en: Present, fr: Présent}
              u: {en: Unknown, fr: Inconnu}
              "|": {en: Not coded, fr: Non codé}
          "10":
            label: {en: Antecedent/source, fr: Antécédent/source}
            unverified: true
            codes:
              a: {en: File reproduced from original, fr: Fichier reproduit à partir de l’original}
              b: {en: File reproduced from microform, fr: Fichier reproduit à partir d’une microforme}
              c: {en: File reproduced from electronic resource, fr: Reproduit d’une ressource électronique}
              d: {en: File reproduced from an intermediate source other than microform, fr: Reproduit d’une source intermédiaire autre qu’une microforme}
              m: {en: Mixed, fr: Mixte}
              n: {en: Not applicable, fr: Sans objet}
              u: {en: Unknown, fr: Inconnu}
              "|": {en: Not coded, fr: Non codé}
          "11":
            label: {en: Level of compression, fr: Niveau de compression}
            unverified: true
            codes:
              a: {en: Uncompressed, fr: Non comprimée}
              b: {en: Lossless, fr: Sans perte}
              d: {en: Lossy, fr: Avec perte}
              m: {en: Mixed, fr: Mixte}
              u: {en: Unknown, fr: Inconnu}
              "|": {en: Not coded, fr: Non codé}
          "12":
            label: {en: Reformatting quality, fr: Qualité de reformatage}
            unverified: true
            codes:
              a: {en: Access, fr: Accès}
              n: {en: Not applicable, fr: Sans objet}
              p: {en: Preservation, fr: Conservation}
              r: {en: Replacement, fr: Remplacement}
              u: {en: Unknown, fr: Inconnu}
              "|": {en: Not coded, fr: Non codé}
