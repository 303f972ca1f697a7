fields:
  "830":
    label: {en: General cataloguer's note, fr: Note générale du catalogueur}
    repeatable: true
    public: false
    open: true
    help:
      en: A working note for other cataloguers. Not meant for the public.
      fr: Note de travail à l’intention des autres catalogueurs. Cette note n’est pas destinée au public.
    examples: ["830 ## $aDates à vérifier"]
    subfields:
      a: {use: note, repeatable: true}
