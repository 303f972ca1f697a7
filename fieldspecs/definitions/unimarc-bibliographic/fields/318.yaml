fields:
  "318":
    label: {en: Action note, fr: Note sur les interventions}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "What was done, or is planned, to preserve a copy."
      fr: Mesures prises ou prévues pour conserver un exemplaire.
    subfields:
      a: {repeatable: true, label: {en: Action, fr: Intervention}}
      b: {repeatable: true, label: {en: Action identification, fr: Identification des mesures}}
      c: {repeatable: true, label: {en: Time of action, fr: Date de l’action}}
      d: {repeatable: true, label: {en: Action interval, fr: Période où les mesures ont été prises}}
      e: {repeatable: true, label: {en: Contingency for action, fr: Circonstances de la prise des mesures}}
      f: {repeatable: true, label: {en: Authorisation, fr: Autorisation}}
      h: {repeatable: true, label: {en: Jurisdiction, fr: Juridiction}}
      i: {repeatable: true, label: {en: Method of action, fr: Méthode suivie dans la prise des mesures}}
      j: {repeatable: true, label: {en: Site of action, fr: Lieu de la prise des mesures}}
      k: {repeatable: true, label: {en: Action agent, fr: Responsable de la prise des mesures}}
      l: {repeatable: true, label: {en: Status, fr: Statut}}
      n: {repeatable: true, label: {en: Extent, fr: Nombre d’unités matérielles}}
      o: {repeatable: true, label: {en: Type of unit, fr: Type de l’unité}}
      p: {repeatable: true, label: {en: Non-public note, fr: Note non publique}, long: true, public: false}
      r: public_note
      u: uniform_resource_identifier
      "5": {use: institution_copy, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
