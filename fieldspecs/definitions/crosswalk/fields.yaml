# Fields that are converted subfield by subfield. docs/developers/definitions.md explains each key.
# In `subfields`, "ai" says that UNIMARC's $a is MARC 21's $i. A field is offered to each line in turn.

# Identifiers
- {unimarc: "010 ##", marc21: "024 7# $2isni", subfields: aa zz yz, values: isni}
- {unimarc: "050 ##", marc21: "024 7# $2istc", subfields: aa zz}
- {unimarc: "051 ##", marc21: "024 7# $2iswc", subfields: aa zz}
- {unimarc: "052 ##", marc21: "024 7# $2isan", subfields: aa zz}
- {unimarc: "061 ##", marc21: "024 7# $2isrc", subfields: aa zz}
- {unimarc: "033 ##", marc21: "024 7# $2uri", subfields: aa zz, to: unimarc}
- {unimarc: "017 7#", marc21: "024 7#", subfields: aa bq zz 22, by_indicator: true}
- {unimarc: "017 8#", marc21: "024 8#", subfields: aa bq zz}
- {unimarc: "033 ##", marc21: "024 8#", subfields: a0 a1, values: address}

# Languages and places
- {unimarc: "101 ##", marc21: "377 ##", subfields: aa, values: language}
- {unimarc: "102 ##", marc21: "043 ##", subfields: ac, values: country}
- {unimarc: "160 ##", marc21: "043 ##", subfields: aa}
- {unimarc: "123 ##", marc21: "034 ##", subfields: dd ee ff gg 22, values: degrees}
- {unimarc: "123 ##", marc21: "034 ##", subfields: qd re sf tg 22, values: decimal}
- {unimarc: "640 1#", marc21: "370 ##", subfields: da, by_indicator: true}
- {unimarc: "640 2#", marc21: "370 ##", subfields: db, by_indicator: true}
- {unimarc: "640 4#", marc21: "370 ##", subfields: de, by_indicator: true}
- {unimarc: "640 5#", marc21: "370 ##", subfields: dg, by_indicator: true}
- {unimarc: "640 0#", marc21: "370 ##", subfields: ac, to: unimarc}
- {unimarc: "640 0#", marc21: "370 ##", subfields: df}
- {unimarc: "301 ##", marc21: "370 ##", subfields: aa bb, to: marc21}
- {unimarc: "303 ##", marc21: "371 ##", subfields: aa, to: marc21}

# Notes
- {unimarc: "305 ##", marc21: "360 ##", subfields: ai ba}
- {unimarc: "305 ##", marc21: "663 ##", subfields: aa bb bt, to: unimarc}
- {unimarc: "310 ##", marc21: "260 ##", subfields: ai ba}
- {unimarc: "310 ##", marc21: "664 ##", subfields: aa bb bt, to: unimarc}
- {unimarc: "320 ##", marc21: "666 ##", subfields: aa}
- {unimarc: "330 ##", marc21: "680 ##", subfields: ai aa, joined: true}
- {unimarc: "330 ##", marc21: "677 ##", subfields: aa, to: unimarc}
- {unimarc: "300 ##", marc21: "680 ##", subfields: ai, to: marc21}
- {unimarc: "300 ##", marc21: "665 ##", subfields: aa, to: unimarc, joined: true}
- {unimarc: "333 ##", marc21: "680 ##", subfields: ai, to: marc21}
- {unimarc: "334 ##", marc21: "680 ##", subfields: ai, to: marc21}
- {unimarc: "356 ##", marc21: "680 ##", subfields: ai, to: marc21}
- {unimarc: "370 ##", marc21: "680 ##", subfields: ai bi ci, to: marc21}
- {unimarc: "371 ##", marc21: "680 ##", subfields: ai ci fi, to: marc21}
- {unimarc: "378 ##", marc21: "680 ##", subfields: ai, to: marc21}
- {unimarc: "340 ##", marc21: "678 ##", subfields: aa ba ab, joined: true}
- {unimarc: "340 ##", marc21: "374 ##", subfields: ca 22, values: vocabulary}
- {unimarc: "340 ##", marc21: "372 ##", subfields: da 22, values: vocabulary}
- {unimarc: "340 ##", marc21: "373 ##", subfields: pa 22, values: vocabulary}
- {unimarc: "810 ##", marc21: "670 ##", subfields: aa bb bu, joined: true}
- {unimarc: "815 ##", marc21: "675 ##", subfields: aa}
- {unimarc: "825 ##", marc21: "681 ##", subfields: ai aa, joined: true}
- {unimarc: "830 ##", marc21: "667 ##", subfields: aa}
- {unimarc: "830 ##", marc21: "688 ##", subfields: aa, to: unimarc}
- {unimarc: "820 ##", marc21: "667 ##", subfields: aa, to: marc21}
- {unimarc: "835 ##", marc21: "682 ##", subfields: ai ba}
- {unimarc: "856 4#", marc21: "856 4#", subfields: uu zz xx, by_indicator: true}
- {unimarc: "856 ##", marc21: "856 ##", subfields: uu zz xx}

# Class numbers
- {unimarc: "675 ##", marc21: "080 ##", subfields: aa v2}
- {unimarc: "676 ##", marc21: "083 04", subfields: aa bb cc v2, unless: z}
- {unimarc: "680 ##", marc21: "053 #4", subfields: aa bb cc}
- {unimarc: "686 ##", marc21: "065 ##", subfields: aa bb cc 22}
