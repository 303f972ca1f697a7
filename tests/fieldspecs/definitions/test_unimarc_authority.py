import csv
import re

import pymarc
import pytest

from fieldspecs.headings.display import display_text
from fieldspecs.notation import parse_field, parse_record
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import standard_format
from fieldspecs.validation import validate
from tests.support.corpus import shared_path

SPEC = standard_format("unimarc-authority")

# The tables say NR for each of these. They are a slip, or another source or a national file repeats them.
REPEATABLE_HERE = {
    *("243", "836"),
    *("210$d", "410$d", "510$d", "511$d", "512$d", "601$d", "710$d"),
    *("501$c", "512$c", "440$y", "440$z", "540$y", "540$z", "617$3", "632$3"),
    *("501$6", "502$6", "511$6", "512$6", "521$6", "522$6"),
    *("810$a", "856$e", "856$u", "886$a", "886$b"),
}
# The tables say R, unlike the rest of the family; repeating one only warns.
NOT_REPEATABLE_HERE = {"440$a", "440$t", "540$a", "540$t"}
# The control subfields of access points, listed by mistake under a coded field.
LEFT_OUT = {f"160${code}" for code in "01235678"}


def problems(*lines, entity="a", general="20240315afrey50      ba0"):
    head = [f"LDR 00000nx##{entity}2200000###45##", "001 1", f"100 ## $a{general}"]
    record = parse_record("\n".join([*head, *lines, "801 #0 $aFR$bAbes$c20240315"]))
    return [(found.severity, found.code, found.tag, found.subfield) for found in validate(record, SPEC)]


def work_problems(line):
    return problems("231 ## $aPaths of glory$cfilm", line, entity="f")


@pytest.fixture(scope="module")
def reference():
    rows = {}
    for name in ("fields", "supplement"):
        with shared_path(f"reference/unimarc-authority/{name}.tsv").open(encoding="utf-8") as table:
            for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE):
                key = row["tag"], row["kind"], row["parent"], row["code"]
                rows[key] = {**rows.get(key, row), **{column: cell for column, cell in row.items() if cell}}
    return list(rows.values())


def first_source(row):
    return re.split("[;(]", row["sources"])[0]


def test_608_is_optional_and_repeatable_with_undefined_indicators():
    field = SPEC.field("608")
    assert (field.repeatable, field.required, field.indicator1, field.indicator2) == (True, False, None, None)
    assert (field.label.fr, field.label.official) == ("Forme ou genre de l’œuvre", True)


def test_608_has_four_optional_subfields_each_with_help_and_official_french():
    standard = {code: part for code, part in SPEC.field("608").subfields.items() if part.extension is None}
    assert {code: (part.repeatable, part.label.fr) for code, part in standard.items()} == {
        "a": (False, "Élément d’entrée"),
        "u": (False, "Uniform Resource Identifier (URI)"),
        "2": (False, "Source"),
        "3": (True, "Identifiant de la notice d’autorité"),
    }
    assert all(part.help and part.label.official and not part.required for part in standard.values())


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("608 ## $31$32$aRoman$2rameau", []),
        ("608 ## $uhttps://www.wikidata.org/wiki/Q7141724$2Wikidata", []),
        ("608 ## $aRoman", [("warning", "recommendedSubfield", "608", "2")]),
        ("608 ## $aRoman$aConte$2rameau", [("error", "nonrepeatableSubfield", "608", "a")]),
        ("608 ## $aRoman$2rameau$2lc", [("error", "nonrepeatableSubfield", "608", "2")]),
        ("608 ## $uhttp://a.example$uhttp://b.example$2lc", [("error", "nonrepeatableSubfield", "608", "u")]),
        ("608 ## $aRoman$xHistoire$2rameau", [("error", "undefinedSubfield", "608", "x")]),
        ("608 #7 $aRoman$2rameau", [("error", "invalidIndicator", "608", None)]),
    ],
)
def test_608_is_checked_strictly(line, expected):
    assert work_problems(line) == expected


def test_every_example_of_the_608_page_is_an_example_of_its_field():
    page = shared_path("standards/unimarc-authority-608.txt").read_text(encoding="utf-8")
    starts = [line.strip() for line in page.splitlines() if re.match(r" ?\d{3} ## ", line)]
    assert len(starts) == 19
    for start in starts:  # One of them is wrapped on the page.
        assert any(example.startswith(start) for example in SPEC.field(start[:3]).examples), start


def test_label_position_9_is_the_type_of_entity():
    [entity] = [position for position in SPEC.field("LDR").layouts[0].positions if position.name == "09"]
    assert set(entity.codes) == set(" abcdefghijkl")
    assert not entity.computed
    assert entity.codes["b"].en == "Corporate name"


@pytest.mark.parametrize(
    ("tag", "code", "length"),
    [("100", "a", 24), ("120", "a", 2), ("154", "a", 2), ("500", "5", 5), ("200", "7", 8), ("700", "8", 6)],
)
def test_a_coded_subfield_is_a_grid_of_the_right_length(tag, code, length):
    assert SPEC.field(tag).subfields[code].layouts[-1].length == length


def test_the_positions_of_every_grid_leave_no_gap_and_fit_their_codes():
    for field in SPEC.fields.values():
        for layout in (layout for element in (field, *field.subfields.values()) for layout in element.layouts):
            bounds = [0, *(position.end for position in layout.positions)]
            assert [position.start for position in layout.positions] == bounds[:-1], field.tag
            for position in layout.positions:
                width = position.each or position.end - position.start
                assert all(len(code) == width for code in position.codes), (field.tag, position.name)


def test_each_block_of_access_points_has_its_role_and_repeats():
    roles = {"2": "heading", "4": "variant", "5": "related", "7": "equivalent"}
    for tag, field in SPEC.fields.items():
        assert field.role == roles.get(tag[0]), tag
        if field.role:
            assert field.repeatable, tag
            assert field.kind in SPEC.outline.kinds, tag
            assert {"6", "7", "8"} <= field.subfields.keys(), tag


@pytest.mark.parametrize(
    ("line", "shown"),
    [
        ("200 #1 $7ba0yba0y$aHugo$bVictor$f1802-1885", "Hugo, Victor (1802-1885)"),
        ("200 #1 $aHugo,$bVictor$f(1802-1885)", "Hugo, Victor (1802-1885)"),
        ("200 #0 $aLouis$dXIV$croi de France", "Louis XIV (roi de France)"),
        ("210 02 $aOpéra national de Paris$bBallet", "Opéra national de Paris. Ballet"),
        ("231 ## $aPaths of glory$cfilm", "Paths of glory (film)"),
        ("242 #1 $3X1$aStoker, Bram (1847-1912)$tDracula$mFrançais", "Stoker, Bram (1847-1912). Dracula. Français"),
        ("501 #1 $oISNI 0000 0001 2103 9893$aStoker$bBram$4070", "Stoker, Bram"),
    ],
)
def test_a_heading_is_shown_with_the_punctuation_that_is_not_stored(line, shown):
    assert display_text(parse_field(line), SPEC.field(line[:3])) == shown


def test_a_heading_repeats_in_another_script():
    assert problems("200 #1 $7ba0yba0a$aTolstoj$bLev", "200 #1 $7ba0yca0y$aТолстой$bЛев") == []


def test_only_100_is_required_and_801_recommended():
    assert (SPEC.required, SPEC.outline.recommended) == (("100",), ("801",))


@pytest.mark.parametrize(
    "line",
    [
        "005 20090525",
        "005 20160115050003.000",
        "008 Tp5",
        "103 ## $a 19380508 $b 20120310 ",
        "103 ## $a 19031001  19890425",
        "106 ## $a010",
        "106 ## $a1$b#",
        "120 ## $ab",
        "150 ## $ay$bc9",
        "300 ## $aActeur",
        "400 ## $8fre   $aHugo",
        "400 #1 $8fre###$aHugo",
        "500 #1 $5x|xex$QFRBNF13963677$aFoucher$bAdèle",
        "640 1# $f#1802#####",
        "810 ## $aGDEL$aGrove 6",
    ],
)
def test_ordinary_french_practice_raises_nothing(line):
    assert problems("200 #1 $aHugo", line) == []


@pytest.mark.parametrize(
    "line",
    ["106 ## $a7", "150 ## $aq", "415 3# $aLutèce", "500 #5 $aHugo", "500 #1 $5xxxxq$aHugo", "550 ## $aArt$wb"],
)
def test_breaking_what_no_source_confirms_only_warns(line):
    assert [severity for severity, *_ in problems("200 #1 $aHugo", line)] == ["warning"]


@pytest.mark.parametrize("line", ["200 #5 $aHugo", "200 #1 $bVictor", "200 #1 $aHugo$aVictor", "200 #1 $aHugo$wb"])
def test_breaking_what_the_sources_confirm_is_an_error(line):
    assert [severity for severity, *_ in problems(line)] == ["error"]


def test_every_element_of_the_tables_is_defined_with_the_same_repeatability(reference):
    missing, looser, stricter = set(), set(), set()
    for row in reference:
        if row["kind"] not in ("field", "subfield"):
            continue
        name, element = row["tag"], SPEC.field(row["tag"])
        if row["kind"] == "subfield":
            name, element = f"{name}${row['code']}", element and element.subfields.get(row["code"])
        if element is None:
            # A code seen only in the samples may be a slip of theirs; the test on real records covers those.
            if row["kind"] == "field" or first_source(row) != "sample":
                missing.add(name)
        elif row["repeatable"] and element.repeatable != (row["repeatable"] == "R"):
            (looser if element.repeatable else stricter).add(name)
    assert (missing, looser, stricter) == (LEFT_OUT, REPEATABLE_HERE, NOT_REPEATABLE_HERE)


def test_every_indicator_value_of_the_tables_is_defined_and_a_recalled_one_cannot_block(reference):
    rows = [row for row in reference if row["kind"] in ("ind1", "ind2") and row["code"]]
    for row in (row for row in rows if first_source(row) != "sample"):
        field = SPEC.field(row["tag"])
        indicator = field.indicator1 if row["kind"] == "ind1" else field.indicator2
        assert row["code"].replace("#", " ") in (indicator.codes if indicator else " "), row
        if first_source(row) == "recalled":
            assert field.unverified or indicator.unverified, row


def test_every_code_of_the_tables_is_defined_and_a_recalled_one_cannot_block(reference):
    for row in (row for row in reference if row["kind"] == "value"):
        code, _, span = row["parent"].removeprefix("$").partition("/")
        field = SPEC.field(row["tag"].replace("XXX", "500"))
        element = field.subfields[code] if code else field
        if element.layouts:
            start = int(span.partition("-")[0] or 0)
            [element] = [position for position in element.layouts[-1].positions if position.start == start]
        assert row["code"].replace("#", " ") in element.codes, row
        assert element.unverified or first_source(row) != "recalled", row


def as_field(field):
    if field.is_control_field():
        return Field(field.tag, value=field.data)
    return Field(field.tag, *field.indicators, tuple(Subfield(*part) for part in field.subfields))


@pytest.mark.parametrize(
    ("name", "count"), [("idref-sudoc", 417), ("bnf-agents-places-subjects", 191), ("french-works-expressions", 103)]
)
def test_no_real_record_has_an_error(name, count):
    records = pymarc.parse_xml_to_array(str(shared_path(f"corpus/unimarc-authority/{name}.xml")))
    assert len(records) == count
    for read in records:
        record = Record(str(read.leader), tuple(map(as_field, read.fields)))
        assert [found.message.en for found in validate(record, SPEC) if found.is_error] == [], read["001"].data
