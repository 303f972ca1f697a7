fields:
  "003":
    label: {en: Persistent record identifier, fr: Identifiant pérenne de la notice}
    repeatable: false
    help:
      en: "A lasting web address for this record. Unlike the 003 of MARC 21, it is not an agency code."
      fr: "Adresse Web durable de cette notice. À la différence de la zone 003 de MARC 21, ce n’est pas un code d’organisme."
    examples: ["003 http://catalogue.bnf.fr/ark:/12148/cb43288550r"]
