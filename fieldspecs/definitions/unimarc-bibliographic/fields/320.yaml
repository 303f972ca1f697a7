fields:
  "320":
    label: {en: Note on bibliographies and indexes, fr: Note sur les bibliographies et les index}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: Says that the resource holds a bibliography or an index.
      fr: Signale que la ressource contient une bibliographie ou un index.
    examples: ["320 ## $aBibliogr. p. 401-409. Index"]
    subfields:
      a: text_note
      u: uniform_resource_identifier
      "6": interfield_linking_data
      "7": script_field
