fields:
  # Its former positions are left out: today libraries use the field for data of their own.
  "009":
    label: {en: Physical description fixed field for archival collection, fr: Zone fixe de description matérielle des collections d’archives}
    repeatable: true
    public: false
    obsolete: true
