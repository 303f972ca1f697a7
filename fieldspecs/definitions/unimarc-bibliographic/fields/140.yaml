fields:
  "140":
    label: {en: "Coded data: early books", fr: "Données codées : livres anciens"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Codes for what all copies of an early book share.
      fr: Codes de ce qui est commun à tous les exemplaires d’un livre ancien.
    subfields:
      a:
        repeatable: false
        label: {en: General coded data for early books, fr: Données codées générales sur le livre ancien}
        unverified: true
        positions:
          "00-03":
            label: {en: Illustrations in the book, fr: Illustrations du livre}
            each: 1
            summary: true
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Illustrations, fr: Illustrations}
              b: {en: Illuminations, fr: Enluminures}
              c: {en: Ornamental letter, fr: Lettre ornée}
              d: {en: Miniature, fr: Miniature}
              e: {en: Rubric, fr: Rubrique}
              f: {en: Vignette, fr: Vignette}
              g: {en: Frontispiece, fr: Frontispice}
              h: {en: Portrait, fr: Portrait}
              i: {en: Views, fr: Vues}
              j: {en: Maps, fr: Cartes géographiques}
              k: {en: Charts, fr: Cartes de navigation}
              l: {en: Plans, fr: Plans}
              m: {en: Music, fr: Musique}
              n: {en: Coats of arms, fr: Armoiries}
              o: {en: Genealogical tables, fr: Tableaux généalogiques}
              y: {en: No illustrations, fr: Aucune illustration}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "04-07":
            label: {en: Full-page plates, fr: Planches hors texte}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Illustrations, fr: Illustrations}
              g: {en: Frontispiece, fr: Frontispice}
              h: {en: Portraits, fr: Portraits}
              i: {en: Views, fr: Vues}
              j: {en: Maps, fr: Cartes géographiques}
              k: {en: Charts, fr: Cartes de navigation}
              l: {en: Plans, fr: Plans}
              m: {en: Music, fr: Musique}
              n: {en: Coats of arms, fr: Armoiries}
              o: {en: Genealogical tables, fr: Tableaux généalogiques}
              y: {en: No illustrations, fr: Aucune illustration}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "08":
            label: {en: Technique of illustration, fr: Technique d’illustration}
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Woodcut, fr: Gravure sur bois}
              b: {en: Lithography, fr: Lithographie}
              c: {en: Etching, fr: Eau-forte}
              d: {en: Aquatint, fr: Aquatinte}
              e: {en: Engraving, fr: Gravure}
              u: {en: Unknown, fr: Inconnu}
              v: {en: Mixed, fr: Mixte}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "09-16":
            label: {en: Form of contents, fr: Forme du contenu}
            each: 2
            unverified: true
            codes:
              "##": {en: Position not used, fr: Position non utilisée}
              aa: {en: Religious work, fr: Œuvre religieuse}
              ab: {en: Catechism, fr: Catéchisme}
              ac: {en: Devotional literature, fr: Ouvrage de dévotion}
              ad: {en: Sermon, fr: Sermon}
              ae: {en: Service books, fr: Livres liturgiques}
              ba: {en: Scientific work, fr: Ouvrage scientifique}
              bb: {en: "Discussion, dissertation, thesis", fr: "Dispute, dissertation, thèse"}
              ca: {en: Social customs, fr: Usages sociaux}
              da: {en: Legal work, fr: Œuvre juridique}
              db: {en: Political work, fr: Ouvrage politique}
              ea: {en: Ephemera, fr: Document éphémère}
              fa: {en: Reference work, fr: Ouvrage de référence}
              fb: {en: Library catalogue, fr: Catalogue de bibliothèque}
              fc: {en: Bibliography, fr: Bibliographie}
              fd: {en: Calendar, fr: Calendrier}
              fe: {en: Index, fr: Index}
              ff: {en: Dictionary, fr: Dictionnaire}
              fg: {en: Encyclopedia, fr: Encyclopédie}
              ga: {en: Historical work, fr: Ouvrage historique}
              ha: {en: Polemical treatise, fr: Traité polémique}
              ia: {en: Discursive work, fr: Ouvrage discursif}
              ja: {en: Commemorative work, fr: Ouvrage commémoratif}
              ka: {en: Instructional work, fr: Ouvrage didactique}
              kb: {en: Manual, fr: Manuel pratique}
              kc: {en: Textbook, fr: Manuel scolaire}
              la: {en: Record-keeping work, fr: Registre}
              ma: {en: Recreations, fr: Divertissements}
              na: {en: Version of a work, fr: Version d’une œuvre}
              zz: {en: Other, fr: Autre}
              "||": {en: Not coded, fr: Non codé}
          "17-18":
            label: {en: Literary form, fr: Genre littéraire}
            unverified: true
            codes:
              aa: {en: Poetry, fr: Poésie}
              ab: {en: Romance, fr: Roman de chevalerie}
              ca: {en: Drama, fr: Théâtre}
              da: {en: Libretto, fr: Livret}
              ea: {en: Fiction, fr: Fiction}
              eb: {en: Novel, fr: Roman}
              ec: {en: Novella, fr: Roman court}
              ed: {en: Fable, fr: Fable}
              ef: {en: Fairy tale, fr: Conte de fées}
              eg: {en: Allegory, fr: Allégorie}
              eh: {en: Legend, fr: Légende}
              ei: {en: Parable, fr: Parabole}
              ej: {en: Short story, fr: Nouvelle}
              fa: {en: "Essay, feuilleton", fr: "Essai, feuilleton"}
              ga: {en: "Humour, satire", fr: "Humour, satire"}
              ha: {en: Letters, fr: Lettres}
              ia: {en: Miscellanea, fr: Miscellanées}
              ja: {en: "Maxim, aphorism, proverb, anecdote", fr: "Maxime, aphorisme, proverbe, anecdote"}
              ka: {en: Juvenile literature, fr: Littérature pour la jeunesse}
              la: {en: Other, fr: Autre}
              lb: {en: Chronicle, fr: Chronique}
              lc: {en: Memoir, fr: Mémoires}
              ld: {en: Diary, fr: Journal intime}
              le: {en: Biography, fr: Biographie}
              lf: {en: Hagiography, fr: Hagiographie}
              lg: {en: Travelogue, fr: Récit de voyage}
              lh: {en: Erotica, fr: Littérature érotique}
              li: {en: Mystic literature, fr: Littérature mystique}
              ma: {en: "Oratory, speeches", fr: Discours}
              yy: {en: Not a literary text, fr: Texte non littéraire}
              zz: {en: Multiple or other, fr: Genres multiples ou autre genre}
              "||": {en: Not coded, fr: Non codé}
          "19":
            label: {en: Biography, fr: Biographie}
            unverified: true
            codes:
              a: {en: Autobiography, fr: Autobiographie}
              b: {en: Individual biography, fr: Biographie individuelle}
              c: {en: Collective biography, fr: Biographie collective}
              d: {en: Contains biographical information, fr: Contient des renseignements biographiques}
              y: {en: Not biographical, fr: Non biographique}
              z: {en: Multiple or other form, fr: Formes multiples ou autre forme}
              "|": {en: Not coded, fr: Non codé}
          "20":
            label: {en: Support of the book, fr: Support du livre}
            unverified: true
            codes:
              a: {en: "Paper, general", fr: Papier}
              b: {en: Hand-made paper, fr: Papier à la forme}
              c: {en: Rice paper, fr: Papier de riz}
              d: {en: Wood-pulp paper, fr: Papier de pâte de bois}
              e: {en: "Parchment, vellum", fr: "Parchemin, vélin"}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "21":
            label: {en: Support of the plates, fr: Support des planches}
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: "Paper, general", fr: Papier}
              b: {en: Hand-made paper, fr: Papier à la forme}
              c: {en: Rice paper, fr: Papier de riz}
              d: {en: Wood-pulp paper, fr: Papier de pâte de bois}
              e: {en: "Parchment, vellum", fr: "Parchemin, vélin"}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "22":
            label: {en: Watermark, fr: Filigrane}
            unverified: true
            codes:
              "0": {en: No watermark, fr: Pas de filigrane}
              "1": {en: Watermark present, fr: Filigrane}
              "|": {en: Not coded, fr: Non codé}
          "23":
            label: {en: Printer's device, fr: Marque d’imprimeur}
            unverified: true
            codes:
              "0": {en: Printer's device not present, fr: Pas de marque d’imprimeur}
              "1": {en: Printer's device present, fr: Marque d’imprimeur}
              "|": {en: Not coded, fr: Non codé}
          "24":
            label: {en: Publisher's device, fr: Marque de libraire}
            unverified: true
            codes:
              "0": {en: Publisher's device not present, fr: Pas de marque de libraire}
              "1": {en: Publisher's device present, fr: Marque de libraire}
              "|": {en: Not coded, fr: Non codé}
          "25":
            label: {en: Ornamental device, fr: Marque ornementale}
            unverified: true
            codes:
              "0": {en: Ornamental device not present, fr: Pas de marque ornementale}
              "1": {en: Ornamental device present, fr: Marque ornementale}
              "|": {en: Not coded, fr: Non codé}
          "26-27": {label: {en: Unassigned, fr: Non défini}, unverified: true}
