fields:
  "126":
    label: {en: "Coded data: physical attributes of sound recordings", fr: "Données codées : caractéristiques matérielles des enregistrements sonores"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for a recording's carrier, speed and sound."
      fr: "Codes du support, de la vitesse et du son d’un enregistrement."
    subfields:
      a:
        repeatable: true
        label: {en: General coded data, fr: Données codées générales}
        unverified: true
        positions:
          "00":
            label: {en: Form of release, fr: Présentation}
            summary: true
            unverified: true
            codes:
              a: {en: Disc, fr: Disque}
              b: {en: Tape (open reel), fr: Bande en bobine}
              c: {en: Tape cassette, fr: Bande en cassette}
              d: {en: Tape cartridge, fr: Cartouche de bande magnétique}
              e: {en: Wire recording, fr: Enregistrement sur fil}
              f: {en: Cylinder, fr: Cylindre}
              g: {en: Roll (player-piano or player organ), fr: Rouleau (piano ou orgue mécanique)}
              h: {en: Film (sound film), fr: Film sonore}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Speed, fr: Vitesse}
            unverified: true
            codes:
              a: {en: "16 2/3 rpm", fr: "16 2/3 tr/min"}
              b: {en: "33 1/3 rpm", fr: "33 1/3 tr/min"}
              c: {en: "45 rpm", fr: "45 tr/min"}
              d: {en: "78 rpm", fr: "78 tr/min"}
              e: {en: "8 rpm", fr: "8 tr/min"}
              g: {en: "1.4 m per second (compact discs)", fr: "1,4 m/s (disque compact)"}
              h: {en: "1 in. per second (120 rpm)", fr: "1 po/s (120 tr/min)"}
              i: {en: "160 rpm", fr: "160 tr/min"}
              k: {en: "1 7/8 in. per second", fr: "1 7/8 po/s"}
              l: {en: "15/16 in. per second", fr: "15/16 po/s"}
              m: {en: "3 3/4 in. per second", fr: "3 3/4 po/s"}
              n: {en: "7 1/2 in. per second", fr: "7 1/2 po/s"}
              o: {en: "15 in. per second", fr: "15 po/s"}
              p: {en: "30 in. per second", fr: "30 po/s"}
              q: {en: "8/10 in. per second", fr: "8/10 po/s"}
              r: {en: "4/10 in. per second", fr: "4/10 po/s"}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Kind of sound, fr: Type de son}
            unverified: true
            codes:
              a: {en: Monaural, fr: Monophonique}
              b: {en: Stereophonic, fr: Stéréophonique}
              c: {en: Quadraphonic, fr: Quadriphonique}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "03":
            label: {en: Groove width, fr: Largeur du sillon}
            unverified: true
            codes:
              a: {en: Coarse/standard, fr: Sillon large/standard}
              b: {en: Microgroove/fine, fr: Microsillon/sillon fin}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "04":
            label: {en: Dimensions, fr: Dimensions}
            unverified: true
            codes:
              a: {en: "3 in.", fr: "3 po"}
              b: {en: "5 in.", fr: "5 po"}
              c: {en: "7 in.", fr: "7 po"}
              d: {en: "10 in.", fr: "10 po"}
              e: {en: "12 in.", fr: "12 po"}
              f: {en: "16 in.", fr: "16 po"}
              g: {en: "14 in.", fr: "14 po"}
              h: {en: "4¾ in. (compact disc)", fr: "4¾ po (disque compact)"}
              j: {en: "3 7/8 x 2½ in. cassette", fr: "3 7/8 x 2½ po cassette"}
              o: {en: "5¼ x 3 7/8 in. cartridge", fr: "5¼ x 3 7/8 po cartouche"}
              s: {en: "2¾ x 4 in. cylinder", fr: "2¾ x 4 po cylindre"}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "05":
            label: {en: Tape width, fr: Largeur de la bande}
            unverified: true
            codes:
              a: {en: ¼ in., fr: ¼ po}
              b: {en: ½ in., fr: ½ po}
              c: {en: "1 in.", fr: "1 po"}
              d: {en: "1/8 in.", fr: "1/8 po"}
              e: {en: "2 in.", fr: "2 po"}
              f: {en: "1/3 in. (8 mm)", fr: "1/3 po (8 mm)"}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Recording not a tape, fr: Pas une bande}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "06":
            label: {en: Tape configuration, fr: Configuration de la bande}
            unverified: true
            codes:
              a: {en: Full (1) track, fr: Une piste}
              b: {en: Half (2) track, fr: Deux pistes}
              c: {en: Quarter (4) track, fr: Quatre pistes}
              d: {en: Eight track, fr: Huit pistes}
              e: {en: Twelve track, fr: Douze pistes}
              f: {en: Sixteen track, fr: Seize pistes}
              g: {en: Twenty-four track, fr: Vingt-quatre pistes}
              h: {en: Six track, fr: Six pistes}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Recording not a tape, fr: Pas une bande}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "07-12":
            label: {en: Accompanying textual material, fr: Texte d’accompagnement}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Discography, fr: Discographie}
              b: {en: Bibliography, fr: Bibliographie}
              c: {en: Thematic index, fr: Catalogue thématique}
              d: {en: Libretto or text, fr: Livret ou texte}
              e: {en: Biography of composer, fr: Biographie du compositeur}
              f: {en: Biography of performer or history of ensemble, fr: Biographie d’un interprète ou histoire d’un ensemble}
              g: {en: Technical or historical information on instruments, fr: Renseignements techniques ou historiques sur les instruments}
              h: {en: Technical information on music, fr: Renseignements techniques sur la musique}
              i: {en: Historical information about music, fr: Renseignements historiques sur la musique}
              j: {en: Other historical information, fr: Autres renseignements historiques}
              k: {en: Ethnological information, fr: Renseignements ethnologiques}
              l: {en: Biography of arranger or transcriber, fr: Biographie de l’arrangeur ou du transcripteur}
              r: {en: Instructional material, fr: Matériel didactique}
              s: {en: Score, fr: Partition}
              z: {en: Other accompanying textual material, fr: Autre texte d’accompagnement}
              "|": {en: Not coded, fr: Non codé}
          "13":
            label: {en: Recording technique, fr: Technique d’enregistrement}
            unverified: true
            codes:
              a: {en: Acoustic, fr: Acoustique}
              b: {en: Electric, fr: Électrique}
              c: {en: Digital, fr: Numérique}
              u: {en: Unknown, fr: Inconnu}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "14":
            label: {en: Special reproduction characteristics, fr: Caractéristiques particulières de lecture}
            unverified: true
            codes:
              a: {en: NAB standard, fr: Norme NAB}
              b: {en: CCIR/IEC standard, fr: Norme CCIR/CEI}
              c: {en: DBX processed, fr: Traitement DBX}
              d: {en: Digital (compact disc), fr: Numérique (disque compact)}
              e: {en: Dolby-A encoded, fr: Méthode Dolby A}
              f: {en: Dolby-B encoded, fr: Méthode Dolby B}
              g: {en: Dolby-C encoded, fr: Méthode Dolby C}
              h: {en: CX encoded, fr: Méthode CX}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
      b:
        repeatable: false
        label: {en: Detailed coded data, fr: Données codées détaillées}
        unverified: true
        positions:
          "00":
            label: {en: "Kind of disc, cylinder or tape", fr: "Genre de disque, de cylindre ou de bande"}
            summary: true
            unverified: true
            codes:
              a: {en: Instantaneous, fr: Gravure directe}
              b: {en: Mass produced, fr: Production en série}
              c: {en: Master tape, fr: Bande maîtresse}
              d: {en: Tape duplication master, fr: Bande maîtresse de duplication}
              e: {en: Disc master (negative), fr: Disque maître (négatif)}
              f: {en: Mother (positive), fr: Mère (positif)}
              g: {en: Stamper (negative), fr: Matrice de pressage (négatif)}
              h: {en: Test pressing, fr: Essai de pressage}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Kind of material, fr: Genre de matériau}
            unverified: true
            codes:
              a: {en: Lacquered, fr: Laque}
              b: {en: Metal, fr: Métal}
              c: {en: Shellac pressing (mass produced), fr: Gomme-laque (pressage en série)}
              d: {en: Plastic pressing (mass produced), fr: Plastique (pressage en série)}
              e: {en: Metal and plastic (compact discs), fr: Métal et plastique (disque compact)}
              g: {en: Wax (instantaneous), fr: Cire (gravure directe)}
              h: {en: Plastic (mass produced), fr: Plastique (production en série)}
              i: {en: Paper backed, fr: Support papier}
              j: {en: Acetate, fr: Acétate}
              k: {en: PVC, fr: PVC}
              l: {en: Polyester, fr: Polyester}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Kind of cutting, fr: Genre de gravure}
            unverified: true
            codes:
              a: {en: Lateral or combined cutting, fr: Gravure latérale ou combinée}
              b: {en: Vertical (hill and dale) cutting, fr: Gravure verticale}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              "|": {en: Not coded, fr: Non codé}
