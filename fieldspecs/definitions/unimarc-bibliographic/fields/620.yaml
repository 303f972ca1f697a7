fields:
  "620":
    label: {en: "Place and date of publication, performance, etc.", fr: "Lieu et date de publication, de représentation, etc."}
    repeatable: true
    role: access_point
    kind: place_access
    open: true
    indicator1: event
    indicator2: on_source
    help:
      en: "Where and when the resource was published, performed or recorded, as an access point."
      fr: "Lieu et date de publication, de représentation ou d’enregistrement, comme point d’accès."
    subfields:
      a: {repeatable: true, label: {en: Country, fr: Pays}}
      b: {repeatable: false, label: {en: State or province etc., fr: "État, province ou région"}, prefix: ". "}
      c: intermediate_political_jurisdiction
      d: city
      e: {repeatable: true, label: {en: Venue, fr: Lieu précis}, prefix: ". "}
      f: {repeatable: true, label: {en: Date, fr: Date}, prefix: ", "}
      g: season
      h: occasion
      i: {repeatable: false, label: {en: Final date, fr: Date de fin}, prefix: "-"}
      k: subsection_city
      m: {repeatable: true, label: {en: Other geographical regions or features, fr: Autre entité géographique}, prefix: ". "}
      n: {repeatable: true, label: {en: Extraterrestrial areas, fr: Région extraterrestre}, prefix: ". "}
      o: geographical_area_larger_country
      "2": system_code
      "3": {use: authority_record_identifier, repeatable: true}
      "6": interfield_linking_data
      "7": script_field
