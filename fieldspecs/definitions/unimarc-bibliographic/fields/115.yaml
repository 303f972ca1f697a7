fields:
  "115":
    label: {en: "Coded data: projections, videos and motion pictures", fr: "Données codées : images projetées, vidéos et films"}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for the colour, sound and carrier of a moving or projected image."
      fr: "Codes de la couleur, du son et du support d’une image animée ou projetée."
    subfields:
      a:
        repeatable: false
        label: {en: General coded data, fr: Données codées générales}
        unverified: true
        positions:
          "00":
            label: {en: Type of material, fr: Type de document}
            summary: true
            unverified: true
            codes:
              a: {en: Motion picture, fr: Film cinématographique}
              b: {en: Visual projection, fr: Image fixe projetée}
              c: {en: Videorecording, fr: Enregistrement vidéo}
              "|": {en: Not coded, fr: Non codé}
          "01-03": {label: {en: Length, fr: Longueur ou durée}, unverified: true}
          "04":
            label: {en: Colour, fr: Couleur}
            unverified: true
            codes:
              a: {en: Black-and-white, fr: Noir et blanc}
              b: {en: Colour, fr: Couleur}
              c: {en: Combination of black and white and colour, fr: Noir et blanc et couleur}
              u: {en: Unknown, fr: Inconnu}
              z: {en: "Other (sepia, tinted, etc.)", fr: "Autre (sépia, teinté, etc.)"}
              "|": {en: Not coded, fr: Non codé}
          "05":
            label: {en: Sound, fr: Son}
            unverified: true
            codes:
              a: {en: Sound on medium, fr: Son sur support}
              b: {en: Soundtrack separate, fr: Bande son séparée}
              u: {en: Unknown, fr: Inconnu}
              y: {en: No sound, fr: Muet}
              "|": {en: Not coded, fr: Non codé}
          "06":
            label: {en: Media for sound, fr: Support du son}
            unverified: true
            codes:
              a: {en: Optical sound track on motion picture film, fr: Piste sonore optique sur le film}
              b: {en: Magnetic sound track on motion picture film, fr: Piste sonore magnétique sur le film}
              c: {en: Magnetic audio tape in cartridge, fr: Bande audio magnétique en cartouche}
              d: {en: Sound disc, fr: Disque sonore}
              e: {en: Magnetic audio tape on reel, fr: Bande magnétique audio en bobine}
              f: {en: Magnetic audio tape in cassette, fr: Bande magnétique audio en cassette}
              g: {en: Optical and magnetic sound track on motion picture film, fr: Piste sonore optique et magnétique sur film cinématographique}
              h: {en: Videotape, fr: Bande vidéo}
              i: {en: Videodisc, fr: Vidéodisque}
              u: {en: Unknown, fr: Inconnu}
              x: {en: No sound, fr: Muet}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "07":
            label: {en: Width or dimensions, fr: Largeur ou dimensions}
            unverified: true
            codes:
              a: {en: "8 mm", fr: "8 mm"}
              b: {en: Super 8 mm, fr: Super 8 mm}
              c: {en: "9.5 mm", fr: "9,5 mm"}
              d: {en: "16 mm", fr: "16 mm"}
              e: {en: "28 mm", fr: "28 mm"}
              f: {en: "35 mm", fr: "35 mm"}
              g: {en: "70 mm", fr: "70 mm"}
              k: {en: "2¼ x 2¼ in. (5½ x 5½ cm)", fr: "2¼ x 2¼ po (5½ x 5½ cm)"}
              l: {en: "2 x 2 in. (5 x 5 cm)", fr: "2 x 2 po (5 x 5 cm)"}
              m: {en: ¾ in. (2 cm), fr: ¾ po (2 cm)}
              n: {en: ¼ in. (½cm), fr: ¼ po (½cm)}
              o: {en: ½ in. (1⅓ cm), fr: ½ po (1⅓ cm)}
              p: {en: "1 in. (2½ cm)", fr: "1 po (2½ cm)"}
              q: {en: "2 in. (5 cm)", fr: "2 po (5 cm)"}
              r: {en: "8 x 10 in. (20 x 25 cm)", fr: "8 x 10 po (20 x 25 cm)"}
              s: {en: "4 x 5 in. (10 x 12½ cm)", fr: "4 x 5 po (10 x 12½ cm)"}
              t: {en: "5 x 7 in. (12½ x 17½ cm)", fr: "5 x 7 po (12½ x 17½ cm)"}
              u: {en: "7 x 7 in. (17½ x 17½ cm)", fr: "7 x 7 po (17½ x 17½ cm)"}
              v: {en: "8 x 8 in. (20 x 20 cm)", fr: "8 x 8 po (20 x 20 cm)"}
              w: {en: "9 x 9 in. (22½ x 22½ cm)", fr: "9 x 9 po (22½ x 22½ cm)"}
              x: {en: "10 x 10 in. (25 x 25 cm)", fr: "10 x 10 po (25 x 25 cm)"}
              z: {en: None of these, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "08":
            label: {en: "Form of release: projection or motion picture", fr: "Présentation : image projetée ou film"}
            unverified: true
            codes:
              a: {en: Film reel, fr: Film en bobine}
              b: {en: Film cartridge, fr: Film en cartouche}
              c: {en: Film cassette, fr: Film en cassette}
              d: {en: Other film type, fr: Autre type de film}
              g: {en: Filmstrip cartridge, fr: Film fixe en cartouche}
              h: {en: Filmslip, fr: Film fixe court}
              i: {en: Other filmstrip type, fr: Autre type de film fixe}
              j: {en: Film strip roll, fr: Film fixe en rouleau}
              k: {en: "Slide, slide set, stereograph", fr: "Diapositive, jeu de diapositives, stéréogramme"}
              l: {en: Transparency, fr: Transparent}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not a motion picture or visual projection, fr: Ni film ni image projetée}
              z: {en: Other forms of release, fr: Autre présentation}
              "|": {en: Not coded, fr: Non codé}
          "09":
            label: {en: "Technique: video or motion picture", fr: "Technique : vidéo ou film"}
            unverified: true
            codes:
              a: {en: Animation, fr: Animation}
              b: {en: Live action, fr: Prises de vues réelles}
              c: {en: Animation and live action, fr: Animation et prises de vues réelles}
              u: {en: Unknown, fr: Inconnue}
              x: {en: Not a motion picture or video recording, fr: Ni film ni vidéo}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "10":
            label: {en: "Presentation format: motion picture", fr: "Format de présentation : film"}
            unverified: true
            codes:
              a: {en: Standard sound aperture (reduced format), fr: Fenêtre sonore standard (format réduit)}
              b: {en: Non-anamorphic (wide screen), fr: Non anamorphosé (écran large)}
              c: {en: "3D", fr: "3D"}
              d: {en: Anamorphic (wide-screen), fr: Anamorphique (écran panoramique)}
              e: {en: Standard silent aperture, fr: Fenêtre muette standard}
              f: {en: Other wide-screen format, fr: Autre format d’écran large}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not a motion picture, fr: Pas un film}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "11-14":
            label: {en: Accompanying material, fr: Matériel d’accompagnement}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Stills, fr: Photographies de plateau}
              b: {en: Script material, fr: Scénarios}
              c: {en: Posters, fr: Affiches}
              d: {en: Programmes and pressbooks, fr: Programmes et dossiers de presse}
              e: {en: Lobby cards, fr: Photographies d’exploitation}
              f: {en: Instructional materials, fr: Matériel didactique}
              g: {en: Score or other music format, fr: Partition ou autre musique notée}
              h: {en: Set or costume designs, fr: Maquettes de décors ou de costumes}
              z: {en: Other accompanying material, fr: Autre matériel d’accompagnement}
              "|": {en: Not coded, fr: Non codé}
          "15":
            label: {en: "Form of release: video", fr: "Présentation : vidéo"}
            unverified: true
            codes:
              a: {en: Videocartridge, fr: Vidéo en cartouche}
              b: {en: Videodisc, fr: Vidéodisque}
              c: {en: Videocassette, fr: Vidéocassette}
              d: {en: Videoreel, fr: Bobine vidéo}
              e: {en: Electronic videorecording (EVR), fr: Enregistrement vidéo électronique (EVR)}
              x: {en: Not a videorecording, fr: Pas une vidéo}
              z: {en: Other type of video, fr: Autre type de vidéo}
              "|": {en: Not coded, fr: Non codé}
          "16":
            label: {en: "Presentation format: video", fr: "Format de présentation : vidéo"}
            unverified: true
            codes:
              a: {en: Beta (videocassette), fr: Beta (vidéocassette)}
              b: {en: VHS (videocassette), fr: VHS (vidéocassette)}
              c: {en: U-matic (videocassette), fr: U-matic (vidéocassette)}
              d: {en: EIAJ (reel), fr: EIAJ (bobine)}
              e: {en: Type C (reel), fr: Type C (bobine)}
              f: {en: Quadruplex (reel), fr: Quadruplex (bobine)}
              g: {en: Laser optical videodisc, fr: Vidéodisque à lecture laser}
              h: {en: CED videodisc, fr: Vidéodisque capacitif (CED)}
              i: {en: V2000 (videocassette), fr: V2000 (vidéocassette)}
              j: {en: Video8 (videocassette), fr: Video8 (vidéocassette)}
              k: {en: DVD-Video, fr: DVD vidéo}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not a videorecording, fr: Pas une vidéo}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "17":
            label: {en: "Base of emulsion: projection", fr: "Support de l’émulsion : image projetée"}
            unverified: true
            codes:
              a: {en: Safety film, fr: Film de sécurité}
              b: {en: "Film base, other than safety film", fr: Support de film autre qu’un film de sécurité}
              c: {en: "Synthetics (plastic, vinyl, etc.)", fr: "Matière synthétique (plastique, vinyle, etc.)"}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Mixed collection, fr: Matériaux multiples}
              x: {en: Not a visual projection, fr: Pas une image projetée}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "18":
            label: {en: "Secondary support: projection", fr: "Support secondaire : image projetée"}
            unverified: true
            codes:
              a: {en: Cardboard, fr: Carton}
              b: {en: Glass, fr: Verre}
              c: {en: "Synthetics (plastic, vinyl, etc.)", fr: "Matière synthétique (plastique, vinyle, etc.)"}
              d: {en: Metal, fr: Métal}
              e: {en: Metal and glass, fr: Métal et verre}
              f: {en: "Synthetics (plastic, vinyl, etc.) and glass", fr: Matière synthétique et verre}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not a visual projection, fr: Pas une image projetée}
              y: {en: No secondary support, fr: Pas de support secondaire}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "19":
            label: {en: "Broadcast standard: video", fr: "Norme de diffusion : vidéo"}
            unverified: true
            codes:
              "#": {en: Not a videorecording, fr: Pas une vidéo}
              a: {en: "405 lines", fr: "405 lignes"}
              b: {en: "525 lines", fr: "525 lignes"}
              c: {en: "625 PAL", fr: "625 PAL"}
              d: {en: "625 SECAM", fr: "625 SECAM"}
              g: {en: "1125 lines", fr: "1125 lignes"}
              "|": {en: Not coded, fr: Non codé}
      b: {repeatable: false, label: {en: Archival coded data for motion pictures, fr: Données codées pour les archives de films}}
