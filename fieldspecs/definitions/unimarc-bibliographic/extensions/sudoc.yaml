# The control fields that the Sudoc adds to its records. None of this blocks a save.
label: {en: Sudoc (Abes), fr: Sudoc (Abes)}
fields:
  "004":
    label: {en: Date of creation, fr: Date de création}
    repeatable: false
    unverified: true
    help: {en: The day the record was created in the Sudoc., fr: Jour de création de la notice dans le Sudoc.}
  "006":
    label: {en: Creating library, fr: Bibliothèque créatrice}
    repeatable: false
    unverified: true
    help:
      en: The Sudoc number (RCR) of the library that created the record.
      fr: Numéro RCR de la bibliothèque qui a créé la notice.
  "007":
    label: {en: Library of the latest change, fr: Bibliothèque de la dernière intervention}
    repeatable: false
    unverified: true
    help:
      en: The Sudoc number (RCR) of the library that last changed or deleted the record.
      fr: Numéro RCR de la dernière bibliothèque à avoir modifié ou supprimé la notice.
  "008":
    label: {en: Sudoc record type, fr: Type de notice du Sudoc}
    repeatable: false
    unverified: true
    help:
      en: Codes for the kind of resource and the record's status. It has nothing to do with the 008 of MARC 21.
      fr: Codes du type de ressource et du statut de la notice. Sans rapport avec la zone 008 de MARC 21.
