"""The MARC 21 Bibliographic definitions say what the standard's pages and field list say."""

import csv
from collections import Counter

import pytest

from fieldspecs.files.reading import read_records
from fieldspecs.headings.display import display_text, heading_text, sort_key
from fieldspecs.notation import parse_field, parse_record
from fieldspecs.spec.formats import standard_format
from fieldspecs.spec.templates import new_record
from fieldspecs.validation import validate
from tests.support.corpus import shared_path

SPEC = standard_format("marc21-bibliographic")
BOOK = "260101s1945####quc###########000#f#fre#d"

# The field list has these once only, but another source lets them repeat. In 886 any foreign subfield may.
MORE_REPEATABLE = {
    *(("507", ""), ("514", "")),
    *(("071", "c"), ("363", "8"), ("538", "5"), ("650", "e"), ("852", "8")),
    *(("886", code) for code in "ab2"),
}
# One source alone gives 365 the indicators of 363. An 880 takes all but $6 from its partner.
NOT_DEFINED = {
    *(("365", indicator, code) for indicator in ("ind1", "ind2") for code in "01"),
    *(("880", "subfield", codes) for codes in ("a-z", "0-5", "7-9")),
}


def problems(*lines, kind="am", level="#", fixed=BOOK):
    head = [f"LDR 00000n{kind}#a2200000{level}i#4500", f"008 {fixed}", "245 10 $aBonheur d’occasion."]
    found = validate(parse_record("\n".join([*head, *lines])), SPEC)
    return [(problem.severity, problem.code, problem.tag, problem.position or problem.subfield) for problem in found]


def history(field):
    parts = {"": field, **field.subfields}
    return {code: (event.change, event.year) for code, part in parts.items() for event in part.history}


def shape(layout, first, last):
    inside = [position for position in layout.positions if first <= position.start <= last]
    return [(position.start - first, position.end - first, position.label, position.codes) for position in inside]


@pytest.fixture(scope="module")
def current_rows():
    with shared_path("reference/marc21-bibliographic/fields.tsv").open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [row for row in rows if not row["obsolete"]]


@pytest.mark.parametrize(
    ("tag", "french", "repeating", "single"),
    [
        ("380", "Genre de l’œuvre", "a0178", "236"),
        ("381", "Autres caractéristiques de l’œuvre ou expression", "aiuv01478", "236"),
        ("386", "Caractéristiques du créateur ou du collaborateur", "abi01478", "mn236"),
    ],
)
def test_a_founding_field_repeats_has_no_indicator_and_explains_exactly_its_subfields(tag, french, repeating, single):
    field = SPEC.field(tag)
    assert (field.label.fr, field.label.official) == (french, True)
    assert (field.repeatable, field.indicator1, field.indicator2) == (True, None, None)
    repeatability = {code: part.repeatable for code, part in field.subfields.items()}
    assert repeatability == dict.fromkeys(repeating, True) | dict.fromkeys(single, False)
    assert [part.label.en for part in (field, *field.subfields.values()) if not part.help] == []


@pytest.mark.parametrize(
    ("tag", "code", "french"),
    [
        ("381", "a", "Autres caractéristiques distinctes"),
        ("381", "u", "Identificateur de ressource uniforme"),
        ("381", "v", "Source de l’information"),
        ("381", "0", "Numéro de contrôle de la notice"),
        ("381", "1", "URI de l’objet du monde réel"),
        ("381", "2", "Source du terme"),
        ("381", "3", "Documents précisés"),
        ("381", "6", "Liaison"),
        ("381", "7", "Provenance des données"),
        ("381", "8", "Numéro de liaison de zone et de séquence"),
        ("386", "a", "Terme identifiant le créateur ou le collaborateur"),
        ("386", "b", "Code identifiant le créateur ou le collaborateur"),
        ("386", "i", "Information sur la relation"),
        ("386", "m", "Terme identifiant le groupe démographique"),
        ("386", "n", "Code identifiant le groupe démographique"),
        ("386", "0", "Numéro normalisé ou de contrôle d’une notice d’autorité"),
        ("386", "2", "Source du terme"),
        ("386", "4", "Relation"),
    ],
)
def test_a_founding_subfield_has_its_official_french_name(tag, code, french):
    label = SPEC.field(tag).subfields[code].label
    assert (label.fr, label.official) == (french, True)


def test_381_and_386_carry_their_history():
    assert history(SPEC.field("381")) == {
        "": ("new", 2010),
        "0": ("redefined", 2010),
        "1": ("new", 2017),
        "3": ("new", 2018),
        "7": ("new", 2022),
    }
    assert history(SPEC.field("386")) == {
        "": ("new", 2013),
        **dict.fromkeys("i14", ("new", 2017)),
        **dict.fromkeys("m2", ("revised", 2025)),
        "7": ("new", 2022),
    }


@pytest.mark.parametrize("tag", ["380", "381"])
def test_only_the_bibliographic_380_and_381_take_materials_specified(tag):
    assert problems(f"{tag} ## $3Goldberg variations$aarranged") == []
    assert "3" not in standard_format("marc21-authority").field(tag).subfields


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("381 ## $aArrangé$2rvm$2lcsh", "2"),
        ("386 ## $aFemmes$2rvm$2lcsh", "2"),
        ("386 ## $mGroupe religieux$mGroupe d’âge$aChrétiens", "m"),
        ("386 ## $nocc$nage$aArtists", "n"),
    ],
)
def test_a_founding_field_names_one_vocabulary_and_one_group(line, code):
    assert problems(line) == [("error", "nonrepeatableSubfield", line[:3], code)]


def test_the_source_address_of_a_381_must_be_a_uri():
    assert problems("381 ## $aDouglas$uhttps://example.org/harlow") == []
    assert [place for _, _, *place in problems("381 ## $aDouglas$uWikipédia")] == [["381", "u"]]


@pytest.mark.parametrize(
    ("kind", "form", "name"),
    [
        ("am", "a", "Books"),
        ("tc", "t", "Books"),
        *((f"a{level}", "s", "Continuing resources") for level in "bis"),
        ("mm", "m", "Computer files"),
        ("es", "e", "Maps"),
        ("fm", "f", "Maps"),
        *((f"{form}m", form, "Music") for form in "cdij"),
        *((f"{form}m", form, "Visual materials") for form in "gkor"),
        ("pc", "p", "Mixed materials"),
    ],
)
def test_the_leader_chooses_the_008_grid_and_006_has_the_same_positions(kind, form, name):
    leader = f"00000n{kind} a2200000 i 4500"
    main, additional = SPEC.field("008").layout("", leader), SPEC.field("006").layout(form, "")
    assert (main.label.en, additional.label.en) == (name, name)
    assert shape(main, 18, 34) == shape(additional, 1, 17)


def test_a_code_of_one_material_is_an_error_in_another():
    serial = "260101c19459999qucmr#p#######0###b0fre#d"
    assert problems(kind="as", fixed=serial) == []
    assert ("error", "undefinedCode", "008", "18-21") in problems(kind="am", fixed=serial)


@pytest.mark.parametrize("tag", ["LDR", "006", "007", "008"])
def test_every_grid_covers_its_value_without_gap_or_overlap(tag):
    field = SPEC.field(tag)
    for layout in [layout for layout in field.layouts if layout.label] or field.layouts:
        covered = [offset for position in layout.positions for offset in range(position.start, position.end)]
        assert covered == list(range({"LDR": 24, "006": 18, "008": 40}.get(tag, layout.length)))


def test_each_category_of_007_has_its_length():
    field = SPEC.field("007")
    lengths = {code: field.layout(code, "").length for code in field.layouts[0].positions[0].codes}
    assert lengths == dict(zip("acdfghkmoqrstvz", [8, 14, 6, 10, 9, 13, 6, 23, 2, 2, 11, 14, 2, 9, 2], strict=True))


@pytest.mark.parametrize("value", ["cr", "cr#cna", "cr#cna024mpaaa", "hd#bgc03-caca", "mr#caaad", "sd#fsngnnmmne"])
def test_an_007_may_stop_early(value):
    assert problems(f"007 {value}") == []


@pytest.mark.parametrize(("value", "place"), [("c", None), ("tax", None), ("vd#cyaizu", "04"), ("xu", "00")])
def test_a_wrong_007_is_an_error(value, place):
    assert [(severity, found) for severity, _, _, found in problems(f"007 {value}")] == [("error", place)]


@pytest.mark.parametrize(
    ("arguments", "lines", "place"),
    [
        ({"level": "K"}, [], ("LDR", "17")),
        ({"fixed": BOOK[:32] + "1" + BOOK[33:]}, [], ("008", "32")),
        ({}, ["007 sdubsmennmplu"], ("007", "02")),
        ({}, ["100 10 $aRoy, Gabrielle"], ("100", "ind2")),
        ({}, ["440 #0 $aBoréal compact$v50"], ("440", None)),
        ({}, ["863 41 $81.1$a12$rlocal"], ("863", "r")),
    ],
)
def test_older_practice_and_unlisted_holdings_data_only_warn(arguments, lines, place):
    assert [(severity, tag, found) for severity, _, tag, found in problems(*lines, **arguments)] == [
        ("warning", *place)
    ]


@pytest.mark.parametrize(
    "line",
    [
        "048 ## $aka01$bva",
        "246 19 $aHello Kitty / Mini",
        "533 ## $aMicrofilm.$7s1972    dcun a",
        "773 0# $tLiberté$7nnas",
        "830 #0 $aBoréal compact$7am",
        "853 20 $81$av.$bno$u12$vr$i(year)$wm",
        "856 40 $uhttps://example.org/$70",
        "886 2# $2unimarc$a200$b1 $aBonheur d’occasion$fGabrielle Roy",
    ],
)
def test_coded_subfields_holdings_and_foreign_fields_are_accepted(line):
    assert problems(line) == []


def test_the_title_is_the_heading_and_files_without_its_article():
    record = parse_record("LDR 00000ngm#a2200000#i#4500\n245 14 $6880-01$aThe gold rush$h[film]$nPart 1$cChaplin")
    assert heading_text(record, SPEC) == "The gold rush Part 1"
    assert sort_key(record.fields[0], SPEC.field("245")).startswith("gold rush")


@pytest.mark.parametrize(
    ("line", "kind", "text"),
    [
        ("700 1# $iBased on:$aRoy, Gabrielle$eauthor$4aut", "person", "Roy, Gabrielle"),
        ("111 2# $aSalon du livre$eJury$jauthor", "meeting", "Salon du livre Jury"),
        ("830 #0 $aBoréal compact$x0000-0019$v50", "title", "Boréal compact"),
        ("655 #7 $3Disc 1$aNovels$2lcgft", "genre", "Novels"),
    ],
)
def test_an_access_point_reads_as_its_authority_heading(line, kind, text):
    definition = SPEC.field(line[:3])
    assert (definition.role, definition.kind) == ("access_point", kind)
    assert display_text(parse_field(line), definition) == text


@pytest.mark.parametrize(
    ("name", "material"),
    [
        ("book", "Books"),
        ("serial", "Continuing resources"),
        ("score", "Music"),
        ("sound_recording", "Music"),
        ("film", "Visual materials"),
        ("map", "Maps"),
        ("online_book", "Books"),
    ],
)
def test_a_template_opens_the_grid_of_its_material_and_names_the_library(name, material):
    record = new_record(SPEC, name, agency="CaQMBN", language="fre")
    assert SPEC.field("008").layout("", record.leader).label.en == material
    assert parse_field("040 ## $aCaQMBN$bfre$cCaQMBN") in record.fields


def test_every_current_field_and_subfield_of_the_field_list_has_its_repeatability(current_rows):
    different = set()
    for row in current_rows:
        if row["kind"] in ("field", "subfield") and len(row["code"]) <= 1:
            field = SPEC.field(row["tag"])
            element = field.subfields[row["code"]] if row["code"] else field
            assert not element.obsolete, row
            if element.repeatable != (row["repeatable"] == "R"):
                different.add((row["tag"], row["code"]))
    assert different == MORE_REPEATABLE


def test_every_current_indicator_value_and_range_of_subfields_is_defined(current_rows):
    missing = set()
    for row in current_rows:
        field, code = SPEC.field(row["tag"]), row["code"]
        if row["kind"] in ("ind1", "ind2") and code:
            indicator = field.indicator1 if row["kind"] == "ind1" else field.indicator2
            defined = indicator.codes if indicator else " "
        elif row["kind"] == "subfield" and len(code) > 1:
            defined = field.subfields
        else:
            continue
        if not all(end in defined for end in code.replace("#", " ").split("-")):
            missing.add((row["tag"], row["kind"], code))
    assert missing == NOT_DEFINED


@pytest.mark.parametrize("tag", ["LDR", "007", "008"])
def test_every_current_code_of_the_field_list_is_defined_in_its_position(tag, current_rows):
    layouts = SPEC.field(tag).layouts
    by_material = {layout.label.en.upper(): layout for layout in layouts if layout.label}
    rows = [row for row in current_rows if (row["tag"], row["kind"]) == (tag, "value")]
    assert rows
    for row in rows:
        material, _, name = row["parent"].rpartition("/")
        layout = layouts[-1] if material in ("", "ALL MATERIALS") else by_material[material]
        position = next(position for position in layout.positions if position.name == name)
        code = row["code"].replace("#", " ")
        # The field list lists digits as codes, and gives the fill character once whatever the width.
        assert position.pattern or code in position.codes or code * 2 in position.codes, row


@pytest.mark.parametrize(
    ("name", "records", "errors"),
    [
        ("beethoven-386.mrc", 1, {}),
        ("dnb-zdb-serials-sru.xml", 8, {}),
        ("laurentian-french-marc8-100.mrc", 100, {}),
        ("lc-dylan-marc-in-json.json", 1, {}),
        # Princeton adds a $0 to fields where the standard defines none.
        ("princeton-rouch-films-380.xml", 1, {("035", "0"): 2}),
        ("princeton-japanese-380-880.xml", 1, {("020", "0"): 2, ("035", "0"): 2, ("490", "0"): 2}),
    ],
)
def test_real_records_have_no_error_but_their_departures_from_the_standard(name, records, errors):
    with shared_path(f"corpus/marc21-bibliographic/{name}").open("rb") as stream:
        found = [validate(reading.record, SPEC) for reading in read_records(stream)]
    assert len(found) == records
    assert Counter((problem.tag, problem.subfield) for each in found for problem in each if problem.is_error) == errors
