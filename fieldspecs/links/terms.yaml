# How a term that was looked up is written into a field, where control.yaml does not say it.
# A bibliographic format follows the authority format that it links to.
#
# identifiers: the subfields for the number of the term's `record`, and for the address of the `entity` itself.
# addressed:   fields that have a subfield of their own for any address, which comes before the term.
# attributes:  fields whose terms are looked up but are no links. For each subfield, the kinds of heading that it takes.
# codes:       the format's own code for a vocabulary, where that is not MARC 21's.
marc21-authority:
  identifiers: {record: "0", entity: "1"}
  attributes:
    "370": {a: [place], b: [place], c: [place], e: [place], f: [place], g: [place]}
    "372": {a: [topic, genre]}
    "373": {a: [corporate, meeting]}
    "374": {a: [topic]}
    "375": {a: [topic]}
    "376": {a: [topic], b: [person], c: [topic]}
unimarc-authority:
  identifiers: {record: "3", entity: "3"}
  addressed: {"608": u}
  codes: {wikidata: Wikidata, lcsh: lc}
