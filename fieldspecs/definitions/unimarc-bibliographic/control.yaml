# Authority control. docs/developers/definitions.md explains each key.
links_to: unimarc-authority
vocabulary:
  language: 100$a/22-24
synonyms: {lc: lcsh, rameau-genre: rameau}
number:
  subfield: "3"
  leads: true
  aliases:
    - {place: "001", pattern: 'FRBNF(\d{8}).+'}
  searched: {"003": "", "010": az, "011": afgyz, "013": az, "014": az, "015": az, "016": az, "017": az, "020": bz, "021": bz, "022": bz, "033": az, "035": az, "040": az, "071": az, "072": az, "073": az}
  also_written:
    'frbnf(\d{8})[\dx]*': '{}'
    '\(uri\)http://catalogue\.bnf\.fr/ark:/12148/cb(\d{8})\w': '{}'
    '\(uri\)http://www\.sudoc\.fr/(\w+)': '{}'
    '(?:\((?:sudoc|ppn)\)|ppn)(\d{8}[\dx])': '{}'
source:
  tags: [60X, 61X]
  subfield: "2"
elements:
  tags: [60X, "616"]
  subdivisions: {x: "606", y: "607", j: "608", z: "606"}
also_takes: {"500": [work], "604": [work], "605": [work], "608": [topic]}
alike:
  - ["500", "501", "506", "507", "576", "577"]
  - ["600", "601", "602", "604", "605", "606", "607", "608", "616"]
  - ["700", "710", "720"]
  - ["701", "711", "721"]
  - ["702", "712", "722", "716"]
  - ["703", "713", "723"]
embedded: "1"
embedded_tags: {"200": "700", "210": "710", "215": "710", "220": "720", "230": "500", "231": "506", "232": "507", "235": "501"}
copies:
  o: {place: 010$a, prefix: ISNI}
building:
  additions: {corporate: b, expression: lmnovw}
  jurisdiction: 2
  also: {expression: work}
  written_names: [person, corporate, family]
reading:
  silent: "1679"
