fields:
  "830":
    label: {en: Cataloguer's note, fr: Note du catalogueur}
    repeatable: true
    public: false
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help:
      en: "A remark for other cataloguers, not for readers."
      fr: "Remarque destinée aux autres catalogueurs, non aux lecteurs."
    subfields:
      a: {use: text_note, long: false}
