fields:
  "001":
    label: {en: Record identifier, fr: Identifiant de la notice}
    repeatable: false
    help:
      en: The number of this record in the catalogue. Linking fields cite it in $0.
      fr: Numéro de cette notice dans le catalogue. Les zones de lien le citent en $0.
    examples: ["001 FRBNF432885500000000"]
