fields:
  "033":
    label: {en: Persistent identifier in another system, fr: Identifiant pérenne dans un autre système}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The lasting address of this record in the catalogue it came from.
      fr: Adresse durable de cette notice dans son catalogue d’origine.
    subfields:
      a: {repeatable: false, label: {en: Persistent record identifier, fr: Identifiant pérenne de la notice}}
      z: {repeatable: true, label: {en: Cancelled or invalid persistent record identifier, fr: Identifiant pérenne annulé ou erroné}}
