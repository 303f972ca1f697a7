fields:
  "621":
    label: {en: Place and date of provenance, fr: Lieu et date de provenance}
    repeatable: true
    open: true
    indicator1: event
    indicator2: on_source
    help:
      en: Where and when a copy was formerly kept.
      fr: Lieu et date de conservation antérieure d’un exemplaire.
    subfields:
      a: {repeatable: false, label: {en: Country, fr: Pays}}
      b: {repeatable: false, label: {en: "State or province, etc.", fr: "État, province ou région"}, prefix: ". "}
      c: intermediate_political_jurisdiction
      d: city
      e: {repeatable: true, label: {en: "Building, vehicle, etc.", fr: "Bâtiment, véhicule, etc."}, prefix: ". "}
      f: {repeatable: false, label: {en: Date 1, fr: Date 1}, prefix: ", "}
      g: season
      h: occasion
      i: {repeatable: false, label: {en: Date 2, fr: Date 2}, prefix: "-"}
      k: subsection_city
      m: {repeatable: true, label: {en: Other geographic regions or features, fr: Autre entité géographique}, prefix: ". "}
      n: {repeatable: true, label: {en: Extraterrestrial area, fr: Région extraterrestre}, prefix: ". "}
      o: geographical_area_larger_country
      "2": system_code
      "3": authority_record_identifier
      "5": institution_copy
      "6": interfield_linking_data
      "7": script_field
