# A field embedded with $1 brings subfields of its own, so repeating a subfield only warns.
shared:
  repeatable: true
  open: true
  indicator1: presumed_blank
  indicator2: make_note
  start: "#1 $t$0"
  suggest: t0xyv
  help:
    en: "Names a related resource: its title in $t, and the number of its record in $0."
    fr: "Désigne une ressource liée : son titre en $t, le numéro de sa notice en $0."
fields:
  "410": {label: {en: Series, fr: Collection}}
  "411": {label: {en: Subseries, fr: Sous-collection}}
  "412": {label: {en: Excerpt or offprint from, fr: Est un extrait ou un tiré à part de}}
  "413": {label: {en: Has as excerpt or offprint, fr: A pour extrait ou tiré à part}}
  "421": {label: {en: Has as supplement, fr: A pour supplément}}
  "422": {label: {en: Supplement to, fr: Est un supplément de}}
  "423": {label: {en: Issued with, fr: Publié avec}}
  "424": {label: {en: Is updated by, fr: Est mis à jour par}}
  "425": {label: {en: Updates, fr: Met à jour}}
  "430": {label: {en: Continues, fr: Suite de}}
  "431": {label: {en: Continues in part, fr: Succède après scission à}}
  "432": {label: {en: Supersedes, fr: Remplace}}
  "433": {label: {en: Supersedes in part, fr: Remplace partiellement}}
  "434": {label: {en: Absorbed, fr: Absorbe}}
  "435": {label: {en: Absorbed in part, fr: Absorbe partiellement}}
  "436": {label: {en: Formed by merger of, fr: Fusion de}}
  "437": {label: {en: Separated from, fr: Séparé de}}
  "440": {label: {en: Continued by, fr: Devient}}
  "441": {label: {en: Continued in part by, fr: Devient partiellement}}
  "442": {label: {en: Superseded by, fr: Remplacé par}}
  "443": {label: {en: Superseded in part by, fr: Remplacé partiellement par}}
  "444": {label: {en: Absorbed by, fr: Absorbé par}}
  "445": {label: {en: Absorbed in part by, fr: Absorbé partiellement par}}
  "446": {label: {en: Split into, fr: Scindé en}}
  "447": {label: {en: Merged with … to form, fr: Fusionne avec … pour former}}
  "448": {label: {en: Changed back to, fr: Redevient}}
  "451": {label: {en: Other edition in the same medium, fr: Autre édition sur le même support}}
  "452": {label: {en: Other edition in another medium, fr: Autre édition sur un autre support}}
  "453": {label: {en: Translated as, fr: Traduit sous le titre}}
  "454": {label: {en: Translation of, fr: Est une traduction de}}
  "455": {label: {en: Reproduction of, fr: Est une reproduction de}}
  "456": {label: {en: Reproduced as, fr: Reproduit comme}}
  "461": {label: {en: Set, fr: Ensemble}}
  "462": {label: {en: Subset, fr: Sous-ensemble}}
  "463": {label: {en: Piece, fr: Unité matérielle}}
  "464": {label: {en: Piece-analytic, fr: Dépouillement}}
  "470": {label: {en: Item reviewed, fr: Document analysé}}
  "481": {label: {en: Also bound with this volume, fr: Est aussi relié dans ce volume}}
  "482": {label: {en: Bound with, fr: Relié à la suite de}}
  "488": {label: {en: Other related work, fr: Autre œuvre en liaison}}
subfields:
  a: {repeatable: false, label: {en: Author, fr: Auteur}, unverified: true}
  b: {use: general_material_designation, control: false, repeatable: false, unverified: true}
  c: {repeatable: true, label: {en: Place of publication, fr: Lieu de publication}}
  d: {repeatable: false, label: {en: Date of publication, fr: Date de publication}, unverified: true}
  e: {repeatable: false, label: {en: Edition statement, fr: Mention d’édition}, unverified: true}
  f: {repeatable: true, label: {en: First statement of responsibility, fr: Première mention de responsabilité}}
  g: {repeatable: true, label: {en: Subsequent statement of responsibility, fr: Mention de responsabilité suivante}}
  h: {repeatable: true, label: {en: Number of section or part, fr: Numéro de section ou de partie}}
  i: {repeatable: true, label: {en: Name of section or part, fr: Titre de section ou de partie}}
  l: {repeatable: true, label: {en: Parallel title, fr: Titre parallèle}}
  m: {repeatable: true, label: {en: ISMN, fr: ISMN}}
  n: {repeatable: true, label: {en: "Name of publisher, distributor, etc.", fr: "Nom de l’éditeur, diffuseur, etc."}}
  o: other_title_information
  p: {repeatable: false, label: {en: Physical description, fr: Description matérielle}, unverified: true}
  q: {repeatable: true, label: {en: International standard identifier for a work, fr: Identifiant international normalisé de l’œuvre}, unverified: true}
  r: {repeatable: true, label: {en: International standard identifier for an expression, fr: Identifiant international normalisé de l’expression}, unverified: true}
  s: {repeatable: true, label: {en: Series statement, fr: Mention de collection}}
  t: {repeatable: true, label: {en: Title, fr: Titre}}
  u: {repeatable: false, label: {en: URL, fr: URL}, unverified: true, syntax: uri}
  v: {repeatable: false, label: {en: Volume number, fr: Numéro de volume}, unverified: true}
  x: {repeatable: true, label: {en: International Standard Serial Number, fr: Numéro international normalisé des publications en série}}
  y: {repeatable: true, label: {en: International Standard Book Number, fr: Numéro international normalisé des livres}}
  z: {repeatable: false, label: {en: CODEN, fr: CODEN}, unverified: true}
  "0": {repeatable: false, label: {en: Bibliographic record identifier, fr: Identifiant de la notice bibliographique}, unverified: true, control: true}
  "1": linking_data
  "3": {repeatable: true, label: {en: Authority record identifier, fr: Identifiant de la notice d’autorité}, control: true}
  "5": {use: institution_copy, unverified: true}
  "6": interfield_linking_data
  "7": script_field
