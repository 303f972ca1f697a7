fields:
  "005":
    label: {en: Version identifier, fr: Identifiant de la version}
    repeatable: false
    unverified: true
    pattern: "[0-9]{8}([0-9]{6}(\\.[0-9]{1,3})?)?"
    help:
      en: "The date and time of the latest change, written at each save."
      fr: "Date et heure de la dernière modification, inscrites à chaque enregistrement."
    examples: ["005 20240315142530.0"]
