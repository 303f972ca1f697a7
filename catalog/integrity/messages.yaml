database:
  en: "The database file is damaged: {detail}"
  fr: "Le fichier de la base de données est endommagé\u00a0: {detail}"
dangling:
  en: "Row {row} of the table {table} refers to a row of {parent} that does not exist."
  fr: "La ligne {row} de la table {table} renvoie à une ligne de {parent} qui n’existe pas."
versions:
  en: "Record {id}: its versions are not numbered from 1 without a gap, each based on the one before."
  fr: "Notice {id}\u00a0: ses versions ne se suivent pas à partir de 1, chacune fondée sur la précédente."
order:
  en: "Record {id}: its versions are not in the order of publication."
  fr: "Notice {id}\u00a0: ses versions ne sont pas dans l’ordre de publication."
current:
  en: "Record {id}: its current version is not its last one."
  fr: "Notice {id}\u00a0: sa version courante n’est pas la dernière."
columns:
  en: "Record {id}: its format, state, version number or date is not that of its current version."
  fr: "Notice {id}\u00a0: son format, son état, son numéro de version ou sa date ne sont pas ceux de sa version courante."
unreadable:
  en: "Record {id}: version {version} cannot be read."
  fr: "Notice {id}\u00a0: la version {version} est illisible."
unreadableProposal:
  en: "Change set {id}: a record that awaits review cannot be read."
  fr: "Lot de modifications {id}\u00a0: une notice en attente de révision est illisible."
recordCounter:
  en: "Record {id}: its id is past the last one given out, and would be given again."
  fr: "Notice {id}\u00a0: son identifiant dépasse le dernier attribué et le serait de nouveau."
sequence:
  en: "Record {id}: version {version} has no place of its own in the order of publication."
  fr: "Notice {id}\u00a0: la version {version} n’a pas de rang propre dans l’ordre de publication."
homeless:
  en: "Change set {id}: a published version belongs to no record."
  fr: "Lot de modifications {id}\u00a0: une version publiée n’appartient à aucune notice."
unfinished:
  en: "Change set {id}: it is marked as published, but not all of it is."
  fr: "Lot de modifications {id}\u00a0: il est marqué comme publié, mais ne l’est pas en entier."
premature:
  en: "Change set {id}: it is not marked as published, but some of it is."
  fr: "Lot de modifications {id}\u00a0: il n’est pas marqué comme publié, mais l’est en partie."
summary:
  en: "Record {id}: lists show another heading, kind or number than its own."
  fr: "Notice {id}\u00a0: les listes affichent une vedette, un type ou un numéro qui ne sont pas les siens."
heading:
  en: "Record {id}: the index of headings is wrong."
  fr: "Notice {id}\u00a0: l’index des vedettes est erroné."
identifier:
  en: "Record {id}: the index of numbers is wrong."
  fr: "Notice {id}\u00a0: l’index des numéros est erroné."
link:
  en: "Record {id}: the index of links is wrong."
  fr: "Notice {id}\u00a0: l’index des liens est erroné."
words:
  en: "Record {id}: the index of words is wrong."
  fr: "Notice {id}\u00a0: l’index des mots est erroné."
orphan:
  en: "Record {id} does not exist, but is in an index ({table})."
  fr: "La notice {id} n’existe pas, mais figure dans un index ({table})."
tally:
  en: "Records of {shelf}: the count says {stored}, and the index of headings {counted}."
  fr: "Notices de {shelf}\u00a0: le décompte indique {stored} et l’index des vedettes, {counted}."
pending:
  en: "Change set {id}: the index of headings under review is wrong."
  fr: "Lot de modifications {id}\u00a0: l’index des vedettes en révision est erroné."
checked:
  en: "Records checked: {records}. Faults: {faults}."
  fr: "Notices vérifiées\u00a0: {records}. Anomalies\u00a0: {faults}."
reindex:
  en: "Run “vedette reindex” to mend the indexes."
  fr: "Lancez «\u00a0vedette reindex\u00a0» pour corriger les index."
restore:
  en: "The faults outside the indexes cannot be mended by a command. Keep a copy of the catalogue as it is, then restore a backup."
  fr: "Aucune commande ne corrige les anomalies hors des index. Gardez une copie du catalogue en l’état, puis restaurez une sauvegarde."
