fields:
  "122":
    label: {en: "Coded data: period covered", fr: "Données codées : période couverte"}
    repeatable: true
    open: true
    indicator1:
      label: {en: Number of dates, fr: Nombre de dates}
      unverified: true
      codes:
        "0": {en: Single date, fr: Date unique}
        "1": {en: Several single dates, fr: Plusieurs dates isolées}
        "2": {en: Range of dates, fr: Intervalle de dates}
    indicator2: presumed_blank
    help: {en: The dates that the content deals with., fr: Dates dont traite le contenu.}
    subfields:
      a:
        repeatable: true
        label: {en: Time period, fr: Période}
        min_length: 5
        unverified: true
        positions:
          "00":
            label: {en: Era, fr: Ère}
            summary: true
            unverified: true
            codes:
              c: {en: Before the common era, fr: Avant J.-C.}
              d: {en: Common era, fr: Après J.-C.}
              "|": {en: Not coded, fr: Non codé}
          "01-04": {label: {en: Year, fr: Année}, pattern: "[0-9 ]{4}", unverified: true}
          "05-06": {label: {en: Month, fr: Mois}, pattern: "[0-9 ]{2}", unverified: true}
          "07-08": {label: {en: Day, fr: Jour}, pattern: "[0-9 ]{2}", unverified: true}
          "09-10": {label: {en: Hour, fr: Heure}, pattern: "[0-9 ]{2}", unverified: true}
