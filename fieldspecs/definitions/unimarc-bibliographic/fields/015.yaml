fields:
  "015":
    label: {en: Technical report number (ISRN), fr: Numéro de rapport technique (ISRN)}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: The standard number of a technical report., fr: Numéro normalisé d’un rapport technique.}
    subfields:
      a: {repeatable: false, label: {en: ISRN, fr: ISRN}}
      b: qualification
      d: terms_availability_price
      z: {repeatable: true, label: {en: Cancelled or erroneous ISRN, fr: ISRN annulé ou erroné}}
