fields:
  "146":
    label: {en: "Coded data: medium of performance", fr: "Données codées : distribution d’exécution"}
    repeatable: true
    open: true
    indicator1: arrangement
    indicator2: alternative
    help:
      en: "The voices, instruments and ensembles that the music calls for, as codes."
      fr: "Voix, instruments et ensembles que demande la musique, sous forme codée."
    subfields:
      a:
        repeatable: false
        label: {en: Type of performance medium, fr: Type de distribution}
        unverified: true
        codes:
          a: {en: "Vocal, a cappella", fr: Musique vocale a cappella}
          b: {en: Instrumental, fr: Musique instrumentale}
          c: {en: Vocal and instrumental, fr: Musique vocale et instrumentale}
          d: {en: Electroacoustic, fr: Musique électroacoustique}
          e: {en: Mixed media, fr: Musique mixte}
          u: {en: Undefined or variable, fr: Distribution indéterminée ou variable}
          z: {en: Other, fr: Autre}
      b: {repeatable: true, label: {en: Instrument or voice soloist, fr: Instrument ou voix soliste}}
      c: {repeatable: true, label: {en: Instrument or voice outside an ensemble, fr: "Instrument ou voix non soliste, hors d’un ensemble"}}
      d: {repeatable: true, label: {en: Vocal or instrumental ensemble, fr: Ensemble vocal ou instrumental}}
      e: {repeatable: true, label: {en: Instrument or voice within an ensemble, fr: Instrument ou voix au sein d’un ensemble}}
      f: {repeatable: true, label: {en: Specific instrument, fr: Instrument particulier}}
      h: {repeatable: true, label: {en: Number of parts, fr: Nombre de parties}}
      i: {repeatable: true, label: {en: Number of players, fr: Nombre d’interprètes}}
