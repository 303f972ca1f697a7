# Where each format keeps what SKOS says of a concept. The text goes in the empty subfield.
# A heading's tag comes from the template; its variants, tracings and equivalents are in the 4XX, 5XX and 7XX that end alike.
marc21-authority:
  one_record_a_language: true
  uri: "024 7# $a$2uri"
  entered: [008/00-05]
  hidden: nnna
  notes:
    scopeNote: "680 ## $i"
    note: "680 ## $i"
    definition: "677 ## $a"
    historyNote: "688 ## $a"
    example: "681 ## $i"
    editorialNote: "667 ## $a"
    changeNote: "667 ## $a"
    source: "670 ## $a"
unimarc-authority:
  one_record_a_language: false
  uri: "017 7# $a$2uri"
  entered: [100$a/00-07, 801$c]
  hidden: x0
  notes:
    scopeNote: "330 1# $a"
    note: "300 1# $a"
    definition: "330 1# $a"
    historyNote: "300 1# $a"
    example: "825 ## $a"
    editorialNote: "830 ## $a"
    changeNote: "830 ## $a"
    source: "810 ## $a"
