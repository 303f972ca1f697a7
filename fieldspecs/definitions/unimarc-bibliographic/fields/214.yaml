fields:
  "214":
    label: {en: "Publication, production, distribution or manufacture", fr: "Publication, production, diffusion ou fabrication"}
    repeatable: true
    open: true
    indicator1: sequence
    indicator2:
      label: {en: Type of statement, fr: Type de mention}
      unverified: true
      codes:
        "0": {en: Publication, fr: Publication}
        "1": {en: Production, fr: Production}
        "2": {en: Distribution, fr: Diffusion}
        "3": {en: Manufacture, fr: Fabrication}
        "4": {en: Copyright or protection date, fr: Date de copyright ou de protection}
    start: "#0 $a$c$d"
    help:
      en: "A place, a name and a date; the second indicator says of what."
      fr: "Un lieu, un nom et une date ; le second indicateur en précise la nature."
    examples: ["214 #0 $aMontréal$cBoréal$d2009"]
    subfields:
      a: {repeatable: true, label: {en: Place, fr: Lieu}}
      b: {repeatable: true, label: {en: Address, fr: Adresse}}
      c: {repeatable: true, label: {en: "Name of publisher, producer, etc.", fr: "Nom de l’éditeur, du producteur, etc."}}
      d: {repeatable: false, label: {en: Date, fr: Date}}
      r: {repeatable: false, label: {en: Imprint as on the main source, fr: Adresse transcrite de la source principale}}
      s: {repeatable: false, label: {en: Imprint as in the colophon, fr: Adresse transcrite du colophon}}
      "6": interfield_linking_data
      "7": script_field
