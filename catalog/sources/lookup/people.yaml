# The fields that a person in Wikidata gives, in line notation. A subfield whose value is missing is left out.
# Under `items`, {label} and {address} are those of the item that the property names.
marc21-authority:
  inverted: "100 1# $a{surname}, {forenames}{comma}$d{years}"
  direct: "100 0# $a{name}{comma}$d{years}"
  still_alive: ""
  variant: "400 0# $a{name}"
  dates: ["046 ## $f{birth.edtf}$g{death.edtf}$2edtf"]
  identifier: "024 7# $a{number}$2{scheme}"
  isni: "024 7# $a{number}$2isni"
  items:
    P19: "370 ## $a{label}$1{address}$2wikidata"
    P20: "370 ## $b{label}$1{address}$2wikidata"
    P27: "370 ## $c{label}$1{address}$2wikidata"
    P101: "372 ## $a{label}$1{address}$2wikidata"
    P106: "374 ## $a{label}$1{address}$2wikidata"
  citation: "670 ## $aWikidata, {today}$b({found})$u{page}"
unimarc-authority:
  inverted: "200 #1 $a{surname}$b{forenames}$f{years}"
  direct: "200 #0 $a{name}$f{years}"
  still_alive: "...."
  variant: "400 #0 $a{name}"
  dates: ["640 1# $f{birth.signed}", "640 2# $f{death.signed}"]
  identifier: "017 7# $a{number}$2{scheme}"
  isni: "010 ## $a{number}"
  items:
    P19: "640 1# $d{label}"
    P20: "640 2# $d{label}"
    P101: "340 ## $d{label}$2Wikidata"
    P106: "340 ## $c{label}$2Wikidata"
  citation: "810 ## $aWikidata, {page}, {today}$b{found}"
