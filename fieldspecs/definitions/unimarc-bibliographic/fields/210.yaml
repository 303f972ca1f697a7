fields:
  "210":
    label: {en: "Publication, distribution, etc.", fr: "Publication, diffusion, etc."}
    repeatable: true
    open: true
    indicator1: sequence
    indicator2:
      label: {en: Type of release, fr: Type de diffusion}
      unverified: true
      codes:
        "#": {en: Published or distributed, fr: Publié ou diffusé}
        "1": {en: Not published or distributed, fr: Ni publié ni diffusé}
    start: "## $a$c$d"
    help:
      en: "Where, by whom and when the resource was published. Newer records use 214."
      fr: "Lieu, éditeur et date de publication. Les notices récentes emploient 214."
    examples: ["210 ## $aParis$cFlammarion$d1947"]
    subfields:
      a: {repeatable: true, label: {en: "Place of publication, distribution, etc.", fr: "Lieu de publication, diffusion, etc."}}
      b: {repeatable: true, label: {en: "Address of publisher, distributor, etc.", fr: "Adresse de l’éditeur, du diffuseur, etc."}}
      c: {repeatable: true, label: {en: "Name of publisher, distributor, etc.", fr: "Nom de l’éditeur, diffuseur, etc."}}
      d: {repeatable: true, label: {en: "Date of publication, distribution, etc.", fr: "Date de publication, diffusion, etc."}}
      e: {repeatable: true, label: {en: Place of manufacture, fr: Lieu de fabrication}}
      f: {repeatable: true, label: {en: Address of manufacturer, fr: Adresse du fabricant}}
      g: {repeatable: true, label: {en: Name of manufacturer, fr: Nom du fabricant}}
      h: {repeatable: true, label: {en: Date of manufacture, fr: Date de fabrication}}
      r: {repeatable: false, label: {en: Imprint as on the main source, fr: Adresse transcrite de la source principale}, unverified: true}
      s: {repeatable: false, label: {en: Imprint as in the colophon, fr: Adresse transcrite du colophon}, unverified: true}
      "6": interfield_linking_data
      "7": script_field
