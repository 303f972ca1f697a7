label: {en: UNIMARC Bibliographic, fr: UNIMARC Bibliographique}
short_label: {en: UNIMARC Bibliographic, fr: UNIMARC Bibliographique}
edition:
  en: The fields as QA Catalogue and Koha 24.05 list them; neither states its edition. IFLA's manual was not consulted, so whatever is marked unverified only warns.
  fr: "Les zones telles que les donnent QA Catalogue et Koha 24.05, qui ne précisent pas leur édition. Le manuel de l’IFLA n’a pas été consulté : ce qui est signalé comme non vérifié ne donne qu’un avertissement."
french:
  en: The labels and the help are model-written, following the vocabulary of French cataloguing.
  fr: Les libellés et l’aide ont été rédigés par un modèle de langage, d’après le vocabulaire du catalogage français.
stamps: unimarc
deleted_statuses: d
blocks: {heading: "200"}
kinds:
  bibliographic: {en: Bibliographic record, fr: Notice bibliographique}
  person: {en: Person, fr: Personne}
  corporate: {en: Corporate body, fr: Collectivité}
  family: {en: Family, fr: Famille}
  place: {en: Place, fr: Lieu}
  topic: {en: Topic, fr: Nom commun}
  genre: {en: Genre or form, fr: Genre ou forme}
  title: {en: Title, fr: Titre}
  name_title: {en: Name and title, fr: Auteur-titre}
  work: {en: Work, fr: Œuvre}
  expression: {en: Expression, fr: Expression}
  trademark: {en: Trademark, fr: Marque}
  character: {en: Character, fr: Personnage fictif}
  place_access: {en: Place of publication, fr: Lieu de publication}
required: ["100", "200"]
recommended: ["801"]
identifiers:
  - {tag: "035", subfield: a}
  - {tag: "033", subfield: a}
