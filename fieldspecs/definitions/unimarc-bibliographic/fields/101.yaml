fields:
  "101":
    label: {en: Language of the resource, fr: Langue de la ressource}
    repeatable: false
    unverified: true
    open: true
    indicator1:
      label: {en: Translation, fr: Traduction}
      unverified: true
      codes:
        "0": {en: In the original language, fr: Dans la langue originale}
        "1": {en: A translation, fr: Traduction}
        "2": {en: Contains translations, fr: Contient des traductions}
        "|": {en: Not coded, fr: Non codé}
    indicator2: presumed_blank
    start: "0# $a"
    help:
      en: "The languages of the text and, for a translation, of the original."
      fr: "Langues du texte et, pour une traduction, de l’original."
    examples: ["101 1# $afre$ceng"]
    subfields:
      a: {repeatable: true, label: {en: Language of text or soundtrack, fr: Langue du texte ou de la bande son}, codelist: languages}
      b: {repeatable: true, label: {en: Language of intermediate text, fr: Langue du texte intermédiaire}, codelist: languages}
      c: {repeatable: true, label: {en: Language of original work, fr: Langue de l’œuvre originale}, codelist: languages}
      d: {repeatable: true, label: {en: Language of summary, fr: Langue du résumé}, codelist: languages}
      e: {repeatable: true, label: {en: Language of contents page, fr: Langue de la table des matières}, codelist: languages}
      f: {repeatable: true, label: {en: Language of title page, fr: Langue de la page de titre}, codelist: languages}
      g: {repeatable: false, label: {en: Language of title proper, fr: Langue du titre propre}, codelist: languages}
      h: {repeatable: true, label: {en: "Language of libretto, etc.", fr: "Langue du livret, etc."}, codelist: languages}
      i: {repeatable: true, label: {en: Language of accompanying material, fr: Langue du matériel d’accompagnement}, codelist: languages}
      j: {repeatable: true, label: {en: Language of subtitles, fr: Langue des sous-titres}, codelist: languages}
