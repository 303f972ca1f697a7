# Coded data. docs/developers/definitions.md explains each key.
# A pair is [UNIMARC, MARC 21]. In each direction, the first pair that fits is used.

# What a coded value holds until something is carried into it.
blanks:
  unimarc: {LDR: "00000nx   2200000   45  ", 100$a: "        |undy50      ba0", 120$a: "u|", 154$a: "||"}
  marc21: {LDR: "00000nz  a2200000n  4500", "008": "      |||a|||||||n          || |n|     d"}
# These describe the file, or follow from the rest of the record, and are written anew.
rewritten:
  unimarc: [LDR/00-04, LDR/07-16, LDR/18-23, 100$a/13-20]
  marc21: [LDR/00-04, LDR/06-16, LDR/19-23]
positions:
  - {unimarc: LDR/05, marc21: LDR/05, pairs: [["n", "n"], [c, c], [d, d], [c, a], [d, s], [d, x], [d, o]]}
  - {unimarc: LDR/06, marc21: 008/09, pairs: [[x, a], ["y", c], [z, b], ["y", g], [x, e]]}
  - {unimarc: LDR/17, marc21: LDR/17, pairs: [[" ", "n"], ["3", o]]}
  - {unimarc: 100$a/08, marc21: 008/33, pairs: [[a, a], [c, c], [x, "n"], [c, d], [c, b]]}
  - {unimarc: 100$a/12, marc21: 008/07, pairs: [["y", "n"], [a, a], [d, d], [e, f], [b, b], [b, c], [b, e], [b, g]]}
  - {unimarc: 106$a/00, marc21: 008/14-15, pairs: [["0", aa], ["1", ab], ["2", ba]]}
  - {unimarc: 106$c/00, marc21: 008/06, pairs: &places [["0", " "], ["1", i], ["1", d], ["2", i], ["3", i]]}
  # The BnF packs the three codes of 106 into $a.
  - {unimarc: 106$a/02, marc21: 008/06, pairs: *places, to: marc21}
  - {unimarc: 120$a/00, marc21: 375$a, pairs: [[a, female], [b, male], [a, Females], [b, Males]]}
  - {unimarc: 120$a/01, marc21: 008/32, pairs: [[a, a], [b, b]]}
  - unimarc: 150$a/00
    marc21: 008/28
    pairs: [["y", " "], [a, f], [b, s], [d, l], [e, c], [f, i], [h, o], [u, u], [z, z], [c, l], [g, z], [z, a], [z, m]]
  - {unimarc: 154$a/00, marc21: 008/12, pairs: [[a, a], [b, b], [c, c], [z, z]]}

# 152 $a, with the code of 008/10 or else the name in 040 $e.
rules: [[AACR2, c], [AACR1, b], [RDA, rda], [AFNOR, ncafnor]]
# 152 $b and $2. Any other code is kept as it is.
vocabularies:
  [[lc, lcsh], [lcch, lcshac], [rameau, ram], [Wikidata, wikidata], [cae, cash], [caf, rvm], [rameau-Genre, ram],
   [rameau-Forme, ram], [rameauGenre, ram], [rameauForme, ram]]
# $5/00 and $w/00.
relations: [[a, a], [b, b], [d, d], [g, g], [h, h]]
relators:
  [["005", act], ["010", adp], ["018", anm], ["020", ann], ["030", arr], ["040", art], ["070", aut], ["080", aui],
   ["090", aud], ["170", cll], ["180", ctg], ["200", chr], ["210", cmm], ["220", com], ["230", cmp], ["245", ccp],
   ["250", cnd], ["273", cur], ["275", dnc], ["280", dte], ["300", drt], ["310", dst], ["330", dub], ["340", edt],
   ["350", egr], ["370", flm], ["400", fnd], ["420", hnr], ["430", ilu], ["440", ill], ["460", ive], ["470", ivr],
   ["475", isb], ["480", lbt], ["510", ltg], ["520", lyr], ["545", mus], ["550", nrt], ["557", orm], ["590", prf],
   ["600", pht], ["610", prt], ["630", pro], ["632", prs], ["635", prg], ["650", pbl], ["651", pbd], ["690", aus],
   ["705", scl], ["721", sng], ["723", spn], ["727", ths], ["730", trl]]
# The subfields of 046 for the beginning and the end, by the type of entity. The first are written, and all are read.
dates: {a: [fg], b: [qr, st], f: [kl, op], h: [kl, op], other: [st, qr]}

# UNIMARC does not say who issued a number, and MARC 21 must. These are known by the record's address, or the number.
issuers:
  IDREF: {address: 'https?://(www\.)?idref\.fr/.+', names: [sudoc, abes, ppn]}
  FrPBN: {address: 'https?://\w+\.bnf\.fr/ark:/.+', number: 'FRBNF\w+', names: [bnf]}
# 801 $a, for the agencies whose code does not begin with their country.
countries: {DLC: US, DNLM: US, DNAL: US, OCoLC: US, CaOONL: CA, CaQQLA: CA, CaQMBN: CA, Uk: GB, FrPBN: FR, BnF: FR, Abes: FR}
