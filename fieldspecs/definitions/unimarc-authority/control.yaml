# Authority control. docs/developers/definitions.md explains each key.
links_to: unimarc-authority
vocabulary:
  named: 152$b
  language: 100$a/09-11
synonyms: {lc: lcsh, rameau-genre: rameau}
reference_record: {place: LDR/06, codes: yz}
subjects: [topic, genre]
names: [person, corporate, family, title, name_title, work, expression, trademark, character, device]
preferred_form: {$8/00-02: 100$a/09-11, $7/04-05: 100$a/21-22}
number:
  subfield: "3"
  leads: true
  aliases:
    # The BnF links by the eight digits inside its record numbers.
    - {place: "001", pattern: 'FRBNF(\d{8}).'}
    - {place: 035$z}
  issuers: {"010": isni}
  searched: {"003": "", "010": ayz, "015": ayz, "017": az, "033": az, "035": az, "050": az, "051": az, "052": az, "061": az, equivalent: "3"}
  also_written:
    'frbnf(\d{8})[\dx]?': '{}'
    '\(uri\)http://catalogue\.bnf\.fr/ark:/12148/cb(\d{8})\w': '{}'
    '\(uri\)http://www\.idref\.fr/(\w+)': '{}'
    '(?:\((?:idref|ppn)\)|ppn)(\d{8}[\dx])': '{}'
source:
  tags: [7XX]
  subfield: "2"
  language: "8"
mappings: {note: "822", code: l, uri: u, withdrawn: z}
relations:
  subfield: "5"
  pad: x
  position: "0234"
  phrase: 0p
  names: {0a: earlier, 0b: later, 0g: broader, 0h: narrower}
  reciprocals:
    0: [ab, ef, gh, im, jk, rs, uu, zz]
    2: [ac, de, fg, hi, lm, "no", pq, rr]
    3: [cd, ee, gh, jj, kl, mn, pq, st, zz]
  hidden: {1: "0"}
  former: a
  earlier_forms: {0: a}
  one_way: ["501", "502", "511", "512", "521", "522"]
terms:
  "608": {kinds: [genre, topic]}
embedded: "1"
copies:
  o: {place: 010$a, prefix: ISNI}
building:
  additions: {corporate: b, expression: lmnovw}
  jurisdiction: 2
  also: {expression: work}
  written_names: [person, corporate, family]
dates: f
undifferentiated: {place: 120$a/01, codes: b}
reading:
  silent: "169"
  usual:
    $5/00: [u, z]
    $7/00-01: [ba]
    $7/02: ["0", "1"]
    $7/03: ["y"]
    $7/06: ["0", "1"]
    $7/07: ["y"]
    $8/03-05: [und]
