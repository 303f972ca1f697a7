fields:
  "022":
    label: {en: Government publication number, fr: Numéro de publication officielle}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: The number that a government body gave its publication.
      fr: Numéro donné par une administration à sa publication.
    subfields:
      a: country_code
      b: number
      z: erroneous_number
