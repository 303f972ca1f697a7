# Authority control. docs/developers/definitions.md explains each key.
links_to: marc21-authority
vocabulary:
  language: 040$b
synonyms: {naf: lcsh, lcnaf: lcsh, lcac: lcshac, cyac: lcshac, nlmnaf: mesh, nalnaf: nal, lacnaf: cash}
number:
  subfield: "0"
  issuers: {"010": dlc}
  searched: {"010": z, "015": az, "016": z, "020": az, "022": almyz, "023": ayz, "024": az01, "027": az, "028": a, "030": az, "035": z, "074": az, "088": az}
  also_written:
    '((?:ocm|ocn|on)\d+)': '(ocolc){}'
    '\(uri\)http://(?:www\.)?worldcat\.org/oclc/(\d+)': '(ocolc){}'
    '(\d{2,4}-\d{1,6}(?:/.*)?)': '(dlc){}'
    '\(dlc\)(.+)': '{}'
source:
  tags: [6XX]
  subfield: "2"
  indicator: {"0": lcsh, "1": lcshac, "2": mesh, "3": nal, "4": "", "5": cash, "6": rvm}
  named_by: "7"
terms:
  "380": {kinds: [genre, topic]}
  "381": {}
  "385": {kinds: [topic], group_code: "n", group_term: m}
  "386": {kinds: [topic], group_code: "n", group_term: m}
title: t
punctuation: {e: ",", j: ",", t: "."}
open_date_space: true
building:
  additions: {person: t, corporate: bt, meeting: et, title: fklops}
  title_field: "240"
  stop: "."
uses:
  1XX: &name {place: 008/14, codes: b}
  "240": *name
  6XX: {place: 008/15, codes: b}
  7XX: *name
  8XX: &series {place: 008/16, codes: b}
  "440": *series
reading:
  silent: "68"
