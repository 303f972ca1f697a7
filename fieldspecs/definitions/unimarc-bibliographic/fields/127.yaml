fields:
  "127":
    label: {en: "Coded data: duration", fr: "Données codées : durée"}
    repeatable: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "Playing time as six digits: hours, minutes and seconds."
      fr: "Durée d’exécution en six chiffres : heures, minutes et secondes."
    subfields:
      a:
        repeatable: true
        label: {en: Duration, fr: Durée}
        unverified: true
        positions:
          "00-01": {label: {en: Hours, fr: Heures}, pattern: "[0-9 ]{2}", unverified: true}
          "02-03": {label: {en: Minutes, fr: Minutes}, pattern: "[0-9 ]{2}", unverified: true}
          "04-05": {label: {en: Seconds, fr: Secondes}, pattern: "[0-9 ]{2}", unverified: true}
