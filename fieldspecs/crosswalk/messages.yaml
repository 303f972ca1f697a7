notAuthority:
  en: Only authority records are converted between MARC 21 and UNIMARC.
  fr: Seules les notices d’autorité sont converties entre MARC 21 et UNIMARC.
noHeading:
  en: The record has no heading to convert.
  fr: La notice n’a pas de vedette à convertir.
noCounterpart:
  en: "The heading in field {tag} cannot be converted to {format}: it lacks its entry element, or that format has no such heading."
  fr: "La vedette de la zone {tag} ne peut pas être convertie en {format} : il lui manque son élément d’entrée, ou ce format n’a pas de vedette de ce type."
lost:
  en: "Record {number} ({heading}), not carried over: {places}"
  fr: "Notice {number} ({heading}), non repris : {places}"
approximate:
  en: "Record {number} ({heading}), without an exact counterpart: {places}"
  fr: "Notice {number} ({heading}), sans équivalent exact : {places}"
