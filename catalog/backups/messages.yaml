notABackup:
  en: "{path} is not a backup of Vedette."
  fr: "{path} n’est pas une sauvegarde de Vedette."
damaged:
  en: "The backup {path} is damaged: {how}. Nothing was changed."
  fr: "La sauvegarde {path} est endommagée\u00a0: {how}. Rien n’a été modifié."
cutShort:
  en: "its end is missing or altered"
  fr: "sa fin manque ou est altérée"
wrongChecksum:
  en: "its content does not match its checksum"
  fr: "son contenu ne correspond pas à sa somme de contrôle"
unreadable:
  en: "it cannot be read ({cause})"
  fr: "elle est illisible ({cause})"
extraEntry:
  en: "the entry {name} does not belong in it"
  fr: "l’entrée {name} n’y a pas sa place"
missingEntry:
  en: "the entry {name} is missing"
  fr: "l’entrée {name} manque"
wrongTable:
  en: "the table {name} does not have the expected columns or rows"
  fr: "la table {name} n’a pas les colonnes ou les lignes attendues"
newerFormat:
  en: "The backup {path} is in format {number}, which a newer release of Vedette wrote. Upgrade Vedette to restore it."
  fr: "La sauvegarde {path} est au format {number}, écrit par une version plus récente de Vedette. Mettez Vedette à niveau pour la restaurer."
newerBackup:
  en: "The backup {path} comes from a newer release of Vedette ({release}, migration {migration}). Upgrade Vedette to restore it."
  fr: "La sauvegarde {path} provient d’une version plus récente de Vedette ({release}, migration {migration}). Mettez Vedette à niveau pour la restaurer."
ownFile:
  en: "{path} is a place where Vedette keeps the catalogue’s own files. Choose another name for the backup."
  fr: "{path} est un emplacement réservé aux fichiers du catalogue. Choisissez un autre nom pour la sauvegarde."
notAFile:
  en: "{path} is a folder or a device. Give the name of a file for the backup."
  fr: "{path} est un dossier ou un périphérique. Donnez un nom de fichier pour la sauvegarde."
otherFile:
  en: "{path} exists and is not a backup of Vedette, so it was not replaced. Choose another name."
  fr: "{path} existe et n’est pas une sauvegarde de Vedette\u00a0: ce fichier n’a pas été remplacé. Choisissez un autre nom."
emptyOverBackup:
  en: "The catalogue is empty, so the backup {path} was not replaced. Check VEDETTE_DATA and DATABASE_URL."
  fr: "Le catalogue est vide\u00a0: la sauvegarde {path} n’a pas été remplacée. Vérifiez VEDETTE_DATA et DATABASE_URL."
written:
  en: "The backup is in {path}. Records: {records}."
  fr: "La sauvegarde se trouve dans {path}. Notices\u00a0: {records}."
noRecords:
  en: "This catalogue has no records. If it should, check VEDETTE_DATA and DATABASE_URL."
  fr: "Ce catalogue n’a aucune notice. S’il devrait en avoir, vérifiez VEDETTE_DATA et DATABASE_URL."
notEmpty:
  en: "The database {name} already holds a catalogue. Add --overwrite to replace it with the backup."
  fr: "La base de données {name} contient déjà un catalogue. Ajoutez --overwrite pour le remplacer par la sauvegarde."
otherProfile:
  en: "The profile {path} is not that of the backup. Add --overwrite to replace it."
  fr: "Le profil {path} n’est pas celui de la sauvegarde. Ajoutez --overwrite pour le remplacer."
inUseForRestore:
  en: "The catalogue is in use. Stop every Vedette server, worker and command that uses it, then restore."
  fr: "Le catalogue est en cours d’utilisation. Arrêtez tous les processus de Vedette qui s’en servent, puis relancez la restauration."
restoreFailed:
  en: "The restore failed, and the catalogue is as it was. Cause: {cause}"
  fr: "La restauration a échoué et le catalogue est resté tel quel. Cause\u00a0: {cause}"
restored:
  en: "The catalogue is as it was on {time}. Records: {records}."
  fr: "Le catalogue est revenu à son état du {time}. Notices\u00a0: {records}."
replaced:
  en: "The files that were replaced are in {path}. Delete that folder when you no longer need it."
  fr: "Les fichiers remplacés se trouvent dans {path}. Supprimez ce dossier quand vous n’en aurez plus besoin."
upgrading:
  en: "The catalogue is about to be upgraded. It is first backed up in {path}."
  fr: "Le catalogue va être mis à niveau. Il est d’abord sauvegardé dans {path}."
inUseForUpgrade:
  en: "The catalogue must be upgraded, but it is in use. Stop every Vedette server, worker and command that uses it, then try again."
  fr: "Le catalogue doit être mis à niveau, mais il est en cours d’utilisation. Arrêtez tous les processus de Vedette qui s’en servent, puis réessayez."
newerDatabase:
  en: "A newer release of Vedette has upgraded this catalogue (migration {migration}). Install that release, or restore an earlier backup with --overwrite. Nothing was changed."
  fr: "Une version plus récente de Vedette a mis ce catalogue à niveau (migration {migration}). Installez cette version, ou restaurez une sauvegarde antérieure avec --overwrite. Rien n’a été modifié."
foreignDatabase:
  en: "The database {name} belongs to another program. Give Vedette a database of its own."
  fr: "La base de données {name} appartient à un autre logiciel. Donnez à Vedette une base qui lui soit propre."
corrupt:
  en: "The database {path} is damaged. “vedette restore FILE --overwrite” sets it aside and restores a backup."
  fr: "La base de données {path} est endommagée. «\u00a0vedette restore FICHIER --overwrite\u00a0» la met de côté et restaure une sauvegarde."
noServer:
  en: "Vedette cannot connect to the PostgreSQL database that DATABASE_URL names. Check that the server is running, and the address, user and password. Cause: {cause}"
  fr: "Vedette ne peut pas se connecter à la base PostgreSQL que désigne DATABASE_URL. Vérifiez que le serveur fonctionne, ainsi que l’adresse, l’utilisateur et le mot de passe. Cause\u00a0: {cause}"
unescapedAddress:
  en: "Vedette cannot connect to the PostgreSQL database that DATABASE_URL names. In a password, write @ as %40 and / as %2F."
  fr: "Vedette ne peut pas se connecter à la base PostgreSQL que désigne DATABASE_URL. Dans un mot de passe, écrivez %40 pour @ et %2F pour /."
notUtf8:
  en: "The PostgreSQL database {name} is encoded in {encoding}, and Vedette needs UTF8. Create one with “createdb --encoding=UTF8 --locale=C --template=template0 NAME”."
  fr: "La base PostgreSQL {name} est codée en {encoding}, alors que Vedette exige UTF8. Créez-en une avec «\u00a0createdb --encoding=UTF8 --locale=C --template=template0 NOM\u00a0»."
