code:
  en: "{tag}/{position} ({label}): {code}, {meaning}"
  fr: "{tag}/{position} ({label}) : {code}, {meaning}"
field:
  en: "{tag}: {text}"
  fr: "{tag} : {text}"
indicator:
  en: "{tag}, indicator {number}: {code}, {meaning}"
  fr: "{tag}, indicateur {number} : {code}, {meaning}"
