import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fieldspecs.crosswalk.conversion import convert
from fieldspecs.crosswalk.fields import VALUES
from fieldspecs.crosswalk.table import table
from fieldspecs.files.reading import read_records
from fieldspecs.headings.display import display_text, heading_text
from fieldspecs.headings.identifiers import identifier_key, link_number
from fieldspecs.notation import field_line, parse_field, parse_record
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.formats import standard_format
from fieldspecs.text import Refusal
from fieldspecs.validation import validate
from tests.support.corpus import shared_path

MARC21, UNIMARC = "marc21-authority", "unimarc-authority"


def unimarc(*lines, language="eng"):
    head = ["LDR 00000nx###2200000###45##", "001 026361000", "003 http://www.idref.fr/026361000"]
    return parse_record("\n".join([*head, f"100 ## $a19831219a{language}y50      ba0", *lines]))


def marc21(*lines):
    head = [
        "LDR 00000nz##a2200000n##4500",
        "001 026361000",
        "003 IDREF",
        "008 831219n|#azannaabn##########|a#aaa######",
    ]
    return parse_record("\n".join([*head, *lines]))


def lines(conversion, tag):
    return [field_line(field) for field in conversion.record.tagged(tag)]


def errors(conversion):
    return [problem for problem in validate(conversion.record, standard_format(conversion.format)) if problem.is_error]


HEADINGS = [
    ("200 #1 $aGetz$bStan$f1927-1991", "100 1# $aGetz, Stan,$d1927-1991"),
    ("200 #0 $aLouis$dXIV$cKing of France$f1638-1715", "100 0# $aLouis$bXIV,$cKing of France,$d1638-1715"),
    ("200 #1 $aEliot$bT. S.$gThomas Stearns$f1888-1965", "100 1# $aEliot, T. S.$q(Thomas Stearns),$d1888-1965"),
    ("200 #1 $aBrown$bB. F.$c(Chemist)", "100 1# $aBrown, B. F.$c(Chemist)"),
    (
        "200 #1 $aDylan$bBob$f1941-$xTravel$yItaly$z1962$jMaps",
        "100 1# $aDylan, Bob,$d1941- $xTravel$zItaly$y1962$vMaps",
    ),
    ("220 ## $aMedici$cFamily$f1400-1737$dFlorence", "100 3# $aMedici (Family :$d1400-1737 :$cFlorence)"),
    ("210 01 $aCatalonia$cSpain$bHealth Dept.$bLibrary", "110 1# $aCatalonia (Spain).$bHealth Dept.$bLibrary"),
    ("210 02 $aAdelphi$cNew York (State)$cBroadway", "110 2# $aAdelphi (New York (State) : Broadway)"),
    ("210 12 $aForum$cSociety$d3rd$f1999$eParis", "111 2# $aForum (Society)$n(3rd :$d1999 :$cParis)"),
    ("230 ## $aBible$iNew Testament$mFrench$k1996", "130 #0 $aBible.$pNew Testament.$lFrench.$f1996"),
    ("230 ## $a\x98The \x9cgopher$nFilm$h2$iReturn", "130 #4 $aThe gopher (Film).$n2,$pReturn"),
    ("230 ## $aSonatas$rpiano$sno. 3$uC major$warranged", "130 #0 $aSonatas,$mpiano,$nno. 3,$rC major;$oarranged"),
    ("240 ## $aCésaire, Aimé (1913-2008)$tMoi (poème)", "100 1# $aCésaire, Aimé,$d1913-2008.$tMoi (poème)"),
    ("240 ## $1200 1$aHwang$bPong$1230  $aPlays$lSelections", "100 1# $aHwang, Pong.$tPlays.$kSelections"),
    ("240 ## $121001$aCanada$bSenate$1230  $aDebates", "110 1# $aCanada.$bSenate.$tDebates"),
    ("215 ## $aParis (France)$xHistory", "151 ## $aParis (France)$xHistory"),
    ("250 ## $aAbbeys$yFrance$z20th century", "150 ## $aAbbeys$zFrance$y20th century"),
    ("280 ## $aWar films", "155 ## $aWar films"),
]
FIELDS = [
    ("010 ## $a0000000121666379", "024 7# $a0000000121666379$2isni"),
    ("017 7# $aQ42$2wikidata", "024 7# $aQ42$2wikidata"),
    ("035 ## $aFRBNF118624104", "035 ## $a(FrPBN)FRBNF118624104"),
    ("035 ## $a(DLC)n  79021164", "010 ## $an  79021164 "),
    ("101 ## $afre$aeng", "377 ## $afre$aeng"),
    ("102 ## $aFR", "043 ## $cfr"),
    ("104 ## $ad19270202 $bd199     ?", "046 ## $f1927-02-02$g199X?$2edtf"),
    ("104 ## $ac0100     $bc0001     ", "046 ## $f-0099$g0000$2edtf"),
    ("340 ## $cComposers$2lc", "374 ## $aComposers$2lcsh"),
    ("400 #1 $5a$aGayetzky$bStanley", "400 1# $wnne$aGayetzky, Stanley"),
    ("500 #1 $0Author:$3027303179$aClark$bWilliam$4070", "500 1# $wr$iAuthor:$aClark, William$4aut$0(IDREF)027303179"),
    ("550 ## $3(DE-588)4012899-4$5g0$aDrama", "550 ## $wgnna$aDrama$0(DE-588)4012899-4"),
    ("608 ## $3FRBNF11940505$aRoman$2rameau", "380 ## $aRoman$0(FrPBN)FRBNF11940505$2ram"),
    (
        "608 ## $uhttps://www.wikidata.org/wiki/Q7141724$aFilm de guerre$2Wikidata",
        "380 ## $aFilm de guerre$1https://www.wikidata.org/wiki/Q7141724$2wikidata",
    ),
    ("640 1# $dPhiladelphia (Pa.)", "370 ## $aPhiladelphia (Pa.)"),
    ("750 ## $2lc$aJazz", "750 #0 $aJazz"),
    ("750 ## $2rameau$aJazz", "750 #7 $aJazz$2ram"),
    ("810 ## $aGrove$bborn 1927", "670 ## $aGrove$bborn 1927"),
]


@pytest.mark.parametrize(("in_unimarc", "in_marc21"), HEADINGS)
def test_a_heading_gains_and_loses_its_punctuation(in_unimarc, in_marc21):
    there, back = convert(unimarc(in_unimarc), UNIMARC), convert(marc21(in_marc21), MARC21)
    assert (lines(there, in_marc21[:3]), lines(back, in_unimarc[:3])) == ([in_marc21], [in_unimarc])
    assert errors(there) == errors(back) == there.approximate == back.approximate == []


@pytest.mark.parametrize(("in_unimarc", "in_marc21"), FIELDS)
def test_a_field_is_carried_whole_both_ways(in_unimarc, in_marc21):
    there = convert(unimarc(HEADINGS[0][0], in_unimarc), UNIMARC)
    back = convert(marc21(HEADINGS[0][1], in_marc21), MARC21)
    assert in_marc21 in lines(there, in_marc21[:3])
    assert in_unimarc in lines(back, in_unimarc[:3])
    assert [place for place in there.lost + back.lost if place[:3] not in ("100", "008")] == []


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("200 #1 $aEco$b, Umberto$f <1932-2016>", "100 1# $aEco, Umberto,$d1932-2016"),
        ("200 #1 $aGetz,$f(1927-1991)$bStan", "100 1# $aGetz, Stan,$d1927-1991"),
        ("240 ## $aFrance. Sénat (1875-1940)$tDébats", "110 2# $aFrance.$bSénat (1875-1940).$tDébats"),
        ("241 #1 $aDusapin, Pascal (1955-....)$tSolo$rOrchestre", "100 1# $aDusapin, Pascal,$d1955-$tSolo,$mOrchestre"),
        ("103 ## $a 19270202  19910606", "046 ## $f1927-02-02$g1991-06-06$2edtf"),
        ("400 #0 $5e|xxx$aGir", "400 0# $wr$iPseudonym:$aGir"),
    ],
)
def test_national_habits_are_read(given, expected):
    record = unimarc(given) if given[0] == "2" else unimarc(HEADINGS[0][0], given)
    assert lines(convert(record, UNIMARC), expected[:3]) == [expected]


def test_a_french_open_date_has_its_dots_in_unimarc_only():
    there = convert(unimarc("200 #1 $aErnaux$bAnnie$f1940-....", language="fre"), UNIMARC)
    assert lines(there, "100") == ["100 1# $aErnaux, Annie,$d1940-"]
    assert lines(convert(there.record, MARC21), "200") == ["200 #1 $aErnaux$bAnnie$f1940-...."]


def test_coded_data_and_the_origin_go_there_and_back():
    given = ["106 ## $a2$b2$c1", "152 ## $aAFNOR$brameau", "250 ## $aHistoire", "801 #0 $aFR$bBnF$c19831219"]
    there = convert(unimarc(*given), UNIMARC)
    assert lines(there, "008") == ["008 831219in|dzz||ba|a##########||#|na#####d"]
    assert lines(there, "040") + lines(there, "180") == ["040 ## $aBnF$beng$encafnor$cBnF$fram", "180 ## $xHistoire"]
    assert set(unimarc(*given).fields) <= set(convert(there.record, MARC21).record.fields)


def test_what_is_not_carried_over_is_listed_to_the_position():
    given = [
        "200 #1 $7ba0yba0y$aGetz",
        "200 #1 $7ba0yca0y$aГетц",
        "102 ## $aXX",
        "500 #1 $5gxxe$aByrne$4999",
        "999 ## $ax",
    ]
    there = convert(unimarc(*given), UNIMARC)
    assert there.lost == ["100 $a/21-22", "100 $a/23", "200 $7", "102", "500 $5/03", "500 $4", "999"]
    assert (there.approximate, lines(there, "700")) == (["200"], ["700 14 $aГетц"])


def test_several_forms_of_work_share_out_their_numbers_only_when_each_has_one():
    back = convert(marc21("130 #0 $aX", "380 ## $aA$aB$0(X)1$0(X)2", "380 ## $aC$aD$0(X)3"), MARC21)
    assert lines(back, "608") == ["608 ## $3(X)1$aA", "608 ## $3(X)2$aB", "608 ## $aC", "608 ## $aD"]
    assert "380 $0" in back.lost


def test_converted_bnf_records_still_link_to_each_other():
    head = "LDR 00000nx##j2200000###45##\n001 FRBNF"
    broader = convert(parse_record(f"{head}119422980\n250 ## $aFantômes"), UNIMARC).record
    narrower = convert(parse_record(f"{head}119459720\n250 ## $aVampires\n550 ## $311942298$aFantômes"), UNIMARC).record
    assert identifier_key(narrower.first("550").first("0")) == identifier_key(link_number(broader, MARC21))


@pytest.mark.parametrize(
    ("record", "format_name", "reason"),
    [
        (unimarc("260 ## $aFrance"), UNIMARC, "field 260"),
        (marc21("670 ## $aGrove"), MARC21, "no heading"),
        (marc21("100 1# $aGetz"), "marc21-bibliographic", "Only authority"),
    ],
)
def test_a_record_without_a_counterpart_is_refused(record, format_name, reason):
    with pytest.raises(Refusal, match=reason):
        convert(record, format_name)


def test_the_table_names_only_what_the_definitions_have():
    for row in table().fields:
        assert row.values in VALUES
        for side, (name, line) in enumerate(((UNIMARC, row.unimarc), (MARC21, row.marc21))):
            known = standard_format(name).field(parse_field(line).tag).subfields
            assert {pair[side] for pair in row.subfields.split()} <= set(known), line
    for numeric, lettered in table().codes.relators:
        assert (numeric in codelist("unimarc-relators").current, lettered in codelist("marc-relators").current) == (
            1,
            1,
        )


def records(format_name, heading_tags):
    texts = st.text("aB1 ,.:;()-|\x98\x9c", max_size=8) | st.sampled_from(["200 1", "X, Y (1900-)", "http://a.b/c"])
    parts = st.lists(st.builds(Subfield, st.sampled_from("aaabcdfgiknqtuvwx012345"), texts), max_size=6).map(tuple)
    indicators = st.sampled_from(" 01379")

    def fields(tags):
        return st.builds(Field, st.sampled_from(sorted(tags)), indicators, indicators, parts)

    others = st.lists(fields(set(standard_format(format_name).fields) - {"LDR"}), max_size=12)
    built = st.builds(lambda first, rest: (first, *rest), fields(heading_tags), others)
    return st.tuples(st.builds(Record, st.text("xyzn ", max_size=24), built), st.just(format_name))


@pytest.mark.exhaustive
@given(
    st.deferred(lambda: records(UNIMARC, ["200", "210", "240", "250"]) | records(MARC21, ["100", "111", "130", "180"]))
)
def test_any_record_is_converted_or_refused_and_no_field_vanishes_unlisted(case):
    record, format_name = case
    try:
        whole = convert(Record(record.leader, (*record.fields, parse_field("999 ## $alocal"))), format_name)
    except Refusal:
        return
    assert "999" in whole.lost
    assert heading_text(whole.record, standard_format(whole.format))


@pytest.mark.exhaustive
@pytest.mark.parametrize("pattern", ["unimarc-authority/idref*", "marc21-authority/lc*"])
def test_real_records_are_valid_and_their_headings_survive_there_and_back(pattern):
    readings = []
    for path in shared_path("corpus").glob(pattern):
        with path.open("rb") as stream:
            readings += read_records(stream)
    assert len(readings) in (417, 5167)
    for reading in readings:
        spec, there = standard_format(reading.format), convert(reading.record, reading.format)
        back = convert(there.record, there.format)
        assert errors(there) == errors(back) == []
        tag = next(field.tag for field in reading.record.fields if spec.is_heading(field.tag))
        # LC is not regular in the blanks after an open date, which the way back writes as the standard asks.
        texts = display_text(back.record.first(tag), spec.field(tag)), heading_text(reading.record, spec)
        assert len({re.sub(r"(?<=\d-) +", "", text) for text in texts}) == 1, texts
