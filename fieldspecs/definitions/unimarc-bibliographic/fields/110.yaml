fields:
  "110":
    label: {en: "Coded data: continuing resources", fr: "Données codées : ressources continues"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Codes for a serial's type, frequency and indexes."
      fr: "Codes du type, de la périodicité et des index d’un périodique."
    subfields:
      a:
        repeatable: false
        label: {en: Continuing resource coded data, fr: Données codées sur la ressource continue}
        unverified: true
        positions:
          "00":
            label: {en: Type of continuing resource, fr: Type de ressource continue}
            summary: true
            unverified: true
            codes:
              a: {en: Periodical, fr: Périodique}
              b: {en: Monographic series, fr: Collection de monographies}
              c: {en: Newspaper, fr: Journal}
              e: {en: Updating loose-leaf, fr: Publication à feuilles mobiles à mise à jour}
              f: {en: Database, fr: Base de données}
              g: {en: Updating Web site, fr: Site Web à mise à jour}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "01":
            label: {en: Frequency of issue, fr: Périodicité}
            unverified: true
            codes:
              a: {en: Daily, fr: Quotidien}
              b: {en: Semiweekly (twice a week), fr: Bihebdomadaire}
              c: {en: Weekly, fr: Hebdomadaire}
              d: {en: Biweekly (every two weeks), fr: Toutes les deux semaines}
              e: {en: Semimonthly (twice a month), fr: Bimensuel}
              f: {en: Monthly, fr: Mensuel}
              g: {en: Bimonthly (every two months), fr: Bimestriel}
              h: {en: Quarterly, fr: Trimestriel}
              i: {en: Three times a year, fr: Trois fois par an}
              j: {en: Semiannual (twice a year), fr: Semestriel}
              k: {en: Annual, fr: Annuel}
              l: {en: Biennial (every two years), fr: Bisannuel}
              m: {en: Triennial (every three years), fr: Triennal}
              n: {en: Three times a week, fr: Trois fois par semaine}
              o: {en: Three times a month, fr: Trimensuel}
              p: {en: Continuously updated, fr: Mise à jour continue}
              u: {en: Unknown, fr: Inconnu}
              y: {en: No frequency, fr: Sans périodicité}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "02":
            label: {en: Regularity, fr: Régularité}
            unverified: true
            codes:
              a: {en: Regular, fr: Régulier}
              b: {en: Normalised irregular, fr: Irrégulier normalisé}
              u: {en: Not known, fr: Inconnue}
              y: {en: Irregular, fr: Irrégulier}
              "|": {en: Not coded, fr: Non codé}
          "03":
            label: {en: Type of material, fr: Type de publication}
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
              h: {en: Yearbook, fr: Annuaire}
              i: {en: Statistics, fr: Statistiques}
              j: {en: Programmed texts, fr: Textes d’enseignement programmé}
              k: {en: Reviews, fr: Comptes rendus critiques}
              l: {en: Laws and legislation, fr: Lois et textes législatifs}
              m: {en: Law reports and digests, fr: Recueils et répertoires de jurisprudence}
              n: {en: Legal articles, fr: Articles juridiques}
              o: {en: Legal cases and case notes, fr: Affaires judiciaires et commentaires d’arrêts}
              p: {en: Biography, fr: Biographie}
              r: {en: Literature survey, fr: Synthèse bibliographique}
              t: {en: Cartoons or comic strips, fr: Dessins humoristiques ou bandes dessinées}
              z: {en: Other kinds of contents, fr: Autre contenu}
              "|": {en: Not coded, fr: Non codé}
          "04-06":
            label: {en: Nature of contents, fr: Nature du contenu}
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
              h: {en: Yearbook, fr: Annuaire}
              i: {en: Statistics, fr: Statistiques}
              j: {en: Programmed texts, fr: Textes d’enseignement programmé}
              k: {en: Reviews, fr: Comptes rendus critiques}
              l: {en: Laws and legislation, fr: Lois et textes législatifs}
              m: {en: Law reports and digests, fr: Recueils et répertoires de jurisprudence}
              n: {en: Legal articles, fr: Articles juridiques}
              o: {en: Legal cases and case notes, fr: Affaires judiciaires et commentaires d’arrêts}
              p: {en: Biography, fr: Biographie}
              r: {en: Literature survey, fr: Synthèse bibliographique}
              t: {en: Cartoons or comic strips, fr: Dessins humoristiques ou bandes dessinées}
              z: {en: Other kinds of contents, fr: Autre contenu}
              "|": {en: Not coded, fr: Non codé}
          "07":
            label: {en: Conference publication, fr: Actes de congrès}
            unverified: true
            codes:
              "0": {en: Not a conference publication, fr: N’est pas une publication de congrès}
              "1": {en: Conference publication, fr: Publication de congrès}
              "|": {en: Not coded, fr: Non codé}
          "08":
            label: {en: Title page availability, fr: Disponibilité de la page de titre}
            unverified: true
            codes:
              a: {en: "In last issue of volume, loose", fr: "Dans la dernière livraison du volume, volante"}
              b: {en: "In last issue of volume, attached", fr: "Dans la dernière livraison du volume, non détachable"}
              c: {en: "In first issue of next volume, loose", fr: "Dans la première livraison du volume suivant, volante"}
              d: {en: "In first issue of next volume, attached", fr: "Dans la première livraison du volume suivant, non détachable"}
              e: {en: "Published separately, free upon request", fr: "Publiée à part, gratuite sur demande"}
              f: {en: "Published separately, free, sent automatically", fr: "Publication à part, gratuite, envoyée d’office"}
              g: {en: "Published separately, purchase, request", fr: "Publiée à part, en vente sur demande"}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              y: {en: No title page issued, fr: Pas de page de titre}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "09":
            label: {en: Index availability, fr: Disponibilité de l’index}
            unverified: true
            codes:
              a: {en: "In each issue, loose", fr: "Dans chaque livraison, non relié"}
              b: {en: "In last issue of volume, loose, separately paged", fr: "Dans la dernière livraison du volume, volant, paginé à part"}
              c: {en: "In last issue of volume, unpaged", fr: "Dans la dernière livraison du volume, non paginé"}
              d: {en: "In last issue of volume, attached", fr: "Dans la dernière livraison du volume, non détachable"}
              e: {en: "In first issue of next volume, loose, separately paged", fr: "Dans la première livraison du volume suivant, volant, paginé à part"}
              f: {en: "In first issue of next volume, loose, unpaged", fr: "Dans la première livraison du volume suivant, volant, non paginé"}
              g: {en: "In first issue of next volume, attached", fr: "Dans la première livraison du volume suivant, non détachable"}
              h: {en: "Published separately, free, sent automatically", fr: "Publication à part, gratuite, envoyée d’office"}
              i: {en: "Published separately, free upon request", fr: "Publiée à part, gratuite sur demande"}
              j: {en: "Published separately, bound, free, sent automatically", fr: "Publié à part, relié, gratuit, envoyé d’office"}
              k: {en: "Published separately, bound from publisher, free, upon request", fr: "Publié à part, relié par l’éditeur, gratuit sur demande"}
              l: {en: "Published separately, bound, sold on request", fr: "Publié à part, relié, vendu sur demande"}
              m: {en: Indexed in the parent resource, fr: Indexé dans la publication mère}
              u: {en: Unknown, fr: Inconnu}
              x: {en: Not applicable, fr: Sans objet}
              y: {en: Index is not available, fr: Pas d’index}
              z: {en: Other, fr: Autre}
              "|": {en: Not coded, fr: Non codé}
          "10":
            label: {en: Cumulative index, fr: Index cumulatif}
            unverified: true
            codes:
              "0": {en: No cumulative index or table of contents, fr: Ni index cumulatif ni table}
              "1": {en: Cumulative index or table of contents available, fr: Index cumulatif ou table disponible}
              "|": {en: Not coded, fr: Non codé}
