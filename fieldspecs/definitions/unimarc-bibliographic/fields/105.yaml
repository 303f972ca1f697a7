fields:
  "105":
    label: {en: "Coded data: textual monographs", fr: "Données codées : monographies textuelles"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for a book's illustrations, contents and literary form."
      fr: "Codes des illustrations, du contenu et du genre littéraire d’un livre."
    subfields:
      a:
        repeatable: false
        label: {en: Monograph coded data, fr: Données codées sur la monographie}
        unverified: true
        positions:
          "00-03":
            label: {en: Illustrations, fr: Illustrations}
            each: 1
            summary: true
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Illustrations, fr: Illustrations}
              b: {en: Maps, fr: Cartes géographiques}
              c: {en: Portraits, fr: Portraits}
              d: {en: Charts, fr: Cartes de navigation}
              e: {en: Plans, fr: Plans}
              f: {en: Plates, fr: Planches}
              g: {en: Music, fr: Musique}
              h: {en: Facsimiles, fr: Fac-similés}
              i: {en: Coats of arms, fr: Armoiries}
              j: {en: Genealogical tables, fr: Tableaux généalogiques}
              k: {en: Forms, fr: Formulaires}
              l: {en: Samples, fr: Spécimens}
              m: {en: Sound recordings, fr: Enregistrements sonores}
              n: {en: Transparencies, fr: Transparents}
              o: {en: Illuminations, fr: Enluminures}
              y: {en: No illustrations, fr: Aucune illustration}
              "|": {en: Not coded, fr: Non codé}
          "04-07":
            label: {en: Form of contents, fr: Forme du contenu}
            each: 1
            unverified: true
            codes:
              "#": {en: Position not used, fr: Position non utilisée}
              a: {en: Bibliography, fr: Bibliographie}
              b: {en: Catalogue, fr: Catalogue}
              c: {en: Index, fr: Index}
              d: {en: Abstract or summary, fr: Résumé}
              e: {en: Dictionary, fr: Dictionnaire}
              f: {en: Encyclopaedia, fr: Encyclopédie}
              g: {en: Directory, fr: Répertoire}
              h: {en: Project description, fr: Description de projet}
              i: {en: Statistics, fr: Statistiques}
              j: {en: Programmed text book, fr: Manuel d’enseignement programmé}
              k: {en: Patent, fr: Brevet}
              l: {en: Standard, fr: Norme}
              m: {en: Dissertation or thesis (original), fr: Thèse ou mémoire (original)}
              n: {en: Laws and legislation, fr: Lois et textes législatifs}
              o: {en: Numeric table, fr: Table numérique}
              p: {en: Technical report, fr: Rapport technique}
              q: {en: Examination paper, fr: Sujet d’examen}
              r: {en: Literature survey, fr: Synthèse bibliographique}
              s: {en: Treaties, fr: Traités}
              t: {en: Cartoons or comic strips, fr: Dessins humoristiques ou bandes dessinées}
              v: {en: Dissertation or thesis (revised), fr: Thèse ou mémoire (version remaniée)}
              w: {en: Religious text, fr: Texte religieux}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "08":
            label: {en: Conference or meeting code, fr: Code de congrès}
            unverified: true
            codes:
              "0": {en: Not a conference publication, fr: N’est pas une publication de congrès}
              "1": {en: Conference publication, fr: Publication de congrès}
              "|": {en: Not coded, fr: Non codé}
          "09":
            label: {en: Festschrift, fr: Mélanges}
            unverified: true
            codes:
              "0": {en: Not a festschrift, fr: Ne constitue pas des mélanges}
              "1": {en: Festschrift, fr: Mélanges}
              "|": {en: Not coded, fr: Non codé}
          "10":
            label: {en: Index, fr: Index}
            unverified: true
            codes:
              "0": {en: No index, fr: Aucun index}
              "1": {en: Index present, fr: Présence d’un index}
              "|": {en: Not coded, fr: Non codé}
          "11":
            label: {en: Literary form, fr: Genre littéraire}
            unverified: true
            codes:
              a: {en: Fiction, fr: Fiction}
              b: {en: Drama, fr: Théâtre}
              c: {en: Essays, fr: Essais}
              d: {en: "Humour, satire", fr: "Humour, satire"}
              e: {en: Letters, fr: Lettres}
              f: {en: Short stories, fr: Nouvelles}
              g: {en: Poetry, fr: Poésie}
              h: {en: "Speeches, oratory", fr: Discours}
              i: {en: Libretto, fr: Livret}
              y: {en: Not a literary text, fr: Texte non littéraire}
              z: {en: Multiple or other literary forms, fr: Genres multiples ou autre genre}
              "|": {en: Not coded, fr: Non codé}
          "12":
            label: {en: Biography, fr: Biographie}
            unverified: true
            codes:
              a: {en: Autobiography, fr: Autobiographie}
              b: {en: Individual biography, fr: Biographie individuelle}
              c: {en: Collective biography, fr: Biographie collective}
              d: {en: Contains biographical information, fr: Contient des renseignements biographiques}
              y: {en: Not biographical, fr: Non biographique}
              "|": {en: Not coded, fr: Non codé}
