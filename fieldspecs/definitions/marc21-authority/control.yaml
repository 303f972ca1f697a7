# Authority control. docs/developers/definitions.md explains each key.
links_to: marc21-authority
vocabulary:
  named: 040$f
  coded: 008/11
  codes: {a: lcsh, b: lcshac, c: mesh, d: nal, k: cash, "n": none, r: aat, s: sears, v: rvm, z: other}
  language: 040$b
  # A name record's 008/11 says which thesaurus may use it. A family or a building of LCSH itself has b in 008/14.
  name_files:
    sources: [lcsh, lcshac, mesh, nal, cash, rvm, sears]
    tags: ["100", "110", "111", "130", "151"]
    unless: {place: 008/14, codes: b}
synonyms: {naf: lcsh, lcnaf: lcsh, lcac: lcshac, cyac: lcshac, nlmnaf: mesh, nalnaf: nal, lacnaf: cash}
reference_record: {place: 008/09, codes: bcg}
subjects: [topic, genre, chronological, medium, subdivision]
names: [person, corporate, meeting, title]
number:
  subfield: "0"
  agency: ["003", 040$a]
  aliases: [{place: 010$z}, {place: 016$z}, {place: 035$z}]
  issuers: {"010": dlc}
  searched: {"014": a, "016": z, "020": az, "022": almyz, "023": ayz, "024": az01, "035": z, heading: "01", equivalent: "01"}
  # Tried in order, each on the results of those before it.
  also_written:
    '\(uri\)http://id\.loc\.gov/(?:authorities|rwo)/\w+/([\w-]+)': '(dlc){}'
    '\(uri\)http://lccn\.loc\.gov/([\w-]+)': '(dlc){}'
    '\(uri\)http://d-nb\.info/gnd/([\w-]+)': '(de-588){}'
    '\(uri\)http://id\.worldcat\.org/fast/(\d+)': '(ocolc)fst{}'
    '((?:oca|fst)\d+)': '(ocolc){}'
    '([a-z]{1,3}(?:\d{2,4}-\d{1,6}|\d{8,10})(?:/.*)?)': '(dlc){}'
    '\(dlc\)(.+)': '{}'
source:
  tags: [7XX]
  subfield: "2"
  indicator: {"0": lcsh, "1": lcshac, "2": mesh, "3": nal, "4": "", "5": cash, "6": rvm}
  named_by: "7"
  language_note: {subfield: "7", code: (dpeloe), tag: (bcp47)}
mappings: {code: "4", uri: "0", thing: "1"}
relations:
  subfield: w
  pad: "n"
  position: "0"
  phrase: i
  designated: ir
  names: {0a: earlier, 0b: later, 0g: broader, 0h: narrower}
  designator: "4"
  # The codes of the GND and of ISO 25964, and the last words of the URIs of the GND, SKOS, MADS and ISO 25964.
  designators:
    broader:
      [obal, obge, obin, obpa, bt, btg, bti, btp, broader, hasbroaderauthority, broadergeneric, broaderinstantial,
       broaderpartitive, broadertermgeneral, broadertermgeneric, broaderterminstantial, broadertermpartitive]
    narrower:
      [nt, ntg, nti, ntp, narrower, hasnarrowerauthority, narrowergeneric, narrowerinstantial, narrowerpartitive,
       narrowertermgeneral, narrowertermgeneric, narrowerterminstantial, narrowertermpartitive]
    earlier: [vorg]
    later: [nach]
    related: [related]
  reciprocals: {0: [ab, gh]}
  hidden: {3: abcd}
  former: nne
  earlier_forms: {2: aeo}
  own_forms: ["781"]
  # The GND gives the dates of a life or a work in 548, with a $4 that says which they are.
  literal: {"548": "4"}
  phrases:
    - [Real identity, Alternate identity]
    - [Predecessor, Successor]
    - [Hierarchical superior, Hierarchical subordinate]
    - [Translation of, Translated as]
    - [Identité réelle, Autre identité]
    - [Prédécesseur, Successeur]
    - [Traduction de, Traduit comme]
terms:
  "380": {kinds: [genre, topic]}
  "381": {}
  "385": {kinds: [topic], group_code: "n", group_term: m}
  "386": {kinds: [topic], group_code: "n", group_term: m}
group: 072$a
open_date_space: true
building:
  additions: {person: t, corporate: bt, meeting: et, title: fklops}
  stop: "."
dates: d
undifferentiated: {place: 008/32, codes: b}
reading:
  silent: "68"
  usual: {$w/00: [i, r]}
