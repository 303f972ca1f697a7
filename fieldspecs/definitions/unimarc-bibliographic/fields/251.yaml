fields:
  "251":
    label: {en: Organization and arrangement, fr: Organisation et classement}
    repeatable: true
    open: true
    indicator1: presumed_blank
    indicator2: presumed_blank
    help: {en: How an archival collection is ordered., fr: Mode de classement d’un fonds d’archives.}
    subfields:
      a: {repeatable: true, label: {en: Organization, fr: Organisation}}
      b: {repeatable: true, label: {en: Arrangement, fr: Classement}}
      c: {repeatable: false, label: {en: Level, fr: Niveau}}
      "6": interfield_linking_data
      "7": script_field
