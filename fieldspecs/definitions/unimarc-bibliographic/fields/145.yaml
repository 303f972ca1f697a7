fields:
  "145":
    label: {en: "Coded data: medium of performance (former field)", fr: "Données codées : distribution d’exécution (ancienne zone)"}
    repeatable: true
    obsolete: true
    open: true
    indicator1: arrangement
    indicator2: alternative
    help: {en: "No longer used: see 146.", fr: "Ne s’emploie plus : voir 146."}
    subfields:
      a: {repeatable: false, label: {en: Type of performance medium, fr: Type de distribution}}
      b: {repeatable: true, label: {en: "Instrument, voice or other performer", fr: "Instrument, voix ou autre interprète"}}
      c: {repeatable: true, label: {en: Type of ensemble, fr: Type d’ensemble}}
      d: {repeatable: true, label: {en: Group within larger ensemble, fr: Groupe au sein d’un ensemble}}
      e: {repeatable: true, label: {en: Number of parts, fr: Nombre de parties}}
      f: {repeatable: true, label: {en: Number of players, fr: Nombre d’interprètes}}
