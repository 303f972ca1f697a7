# Sentences that a worker writes without knowing who will read them.
crashed:
  en: The job stopped on an unexpected fault, which is in the server’s log. What it had finished is kept.
  fr: "La tâche s’est arrêtée sur une erreur imprévue, consignée dans le journal du serveur. Ce qu’elle avait terminé est conservé."
system:
  en: "The job stopped: {cause}. What it had finished is kept."
  fr: "La tâche s’est arrêtée\u00a0: {cause}. Ce qu’elle avait terminé est conservé."
diskFull:
  en: The job stopped because the server’s disk is full, or cannot be written to. What it had finished is kept. Make room, then resume it or start again.
  fr: La tâche s’est arrêtée, car le disque du serveur est plein ou refuse l’écriture. Ce qu’elle avait terminé est conservé. Libérez de l’espace, puis reprenez-la ou recommencez.
keepsDying:
  en: The job was interrupted several times at the same point, and will not start again by itself.
  fr: La tâche a été interrompue plusieurs fois au même point et ne reprendra pas d’elle-même.
noRecords:
  en: This file holds no records.
  fr: Ce fichier ne contient aucune notice.
notNow:
  en: That cannot be done at this stage. Someone else may have done it already.
  fr: Cette action est impossible à cette étape. Quelqu’un l’a peut-être déjà faite.
tooLarge:
  en: This file is larger than {limit} GB. Split it, or compress it with gzip.
  fr: "Ce fichier dépasse {limit}\u00a0Go. Scindez-le ou compressez-le avec gzip."
badPattern:
  en: This regular expression is not well formed, near character {position}.
  fr: Cette expression régulière est mal formée, vers le caractère {position}.
unusualPattern:
  en: "A group may begin with (, (?:, (?=, (?!, (?<= or (?<!, and the only flag allowed is (?i)."
  fr: "Un groupe peut commencer par (, (?:, (?=, (?!, (?<= ou (?<!, et la seule option permise est (?i)."
costlyPattern:
  en: The expression “{pattern}” needs too much time or memory. Simplify it, above all its nested repeats.
  fr: "L’expression «\u00a0{pattern}\u00a0» demande trop de temps ou de mémoire. Simplifiez-la, surtout ses répétitions imbriquées."
badReplacement:
  en: 'The replacement names a group that the expression lacks, or has a stray backslash. Write \1 for the first group and \\ for a backslash.'
  fr: 'Le remplacement cite un groupe absent de l’expression ou contient une barre oblique inverse isolée. Écrivez \1 pour le premier groupe et \\ pour une barre oblique inverse.'
notPublished:
  en: Change set {number} cannot be undone, because it is not published or is already undone.
  fr: Le lot de modifications {number} ne peut pas être annulé, car il n’est pas publié ou il est déjà annulé.
changedMeanwhile:
  en: Someone changed that record a moment ago. Read the difference again before you decide.
  fr: Quelqu’un vient de modifier cette notice. Relisez les différences avant de décider.
alreadyInBatch:
  en: Another record of this file already replaces that one.
  fr: Une autre notice de ce fichier remplace déjà celle-là.
cannotAccept:
  en: This problem cannot be accepted, because such a record could not be exported. Repair or mend the records instead.
  fr: "Ce problème ne peut pas être accepté\u00a0: une telle notice ne pourrait pas être exportée. Corrigez plutôt les notices."
