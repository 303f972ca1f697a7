import pytest

from fieldspecs.record import Field, Subfield
from fieldspecs.spec.formats import FORMATS, standard_format
from fieldspecs.spec.names import CODES
from fieldspecs.spec.profile import read_profile
from fieldspecs.validation import validate
from tests.fieldspecs.validation.cases import AUTHORITY, BIBLIOGRAPHIC, UNIMARC, corrected_line, found, record_with

TEXT = (Subfield("a", "Texte"),)
LABEL = {"en": "Local", "fr": "Local"}


@pytest.mark.parametrize("format", FORMATS)
def test_a_sound_record_has_no_problem(format):
    assert found(format=format) == []


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["123 ## $aTexte"], "error undefinedField 123"),
        (["155 ## $aRomans", "155 ## $aContes"], "error nonrepeatableField 155"),
        (["155 ## $aRomans", "150 ## $aContes"], "error nonrepeatableField 150"),
        (["010 ## $an 1", "010 ## $an 2"], "error nonrepeatableField 010"),
        (["155 1# $aRomans"], "error invalidIndicator 155/ind1"),
        (["755 ## $aNovels"], "error invalidIndicator 755/ind2"),
        (["110 20 $aUnesco"], "warning deprecatedCode 110/ind2"),
        (["155 ## $aRomans$qfoo"], "error undefinedSubfield 155$q"),
        (["155 ## $aRomans$0(DLC)gf1"], "error undefinedSubfield 155$0"),
        (["155 ## $aRomans$aContes"], "error nonrepeatableSubfield 155$a"),
        (["155 ## $xHistoire"], "error missingSubfield 155$a"),
        (["380 ## $aPlay$3Score"], "error undefinedSubfield 380$3"),
        (["670 ##"], "error emptyField 670"),
        (["001 "], "error emptyField 001"),
    ],
)
def test_a_broken_definition_is_reported_once_at_its_place(lines, expected):
    assert found(*lines) == [expected]


def test_missing_fields_are_named_by_tag_or_block():
    assert found(without=["008", "040", "heading"]) == [
        "error missingField 008",
        "warning recommendedField 040",
        "error missingField 1XX",
    ]


def test_obsolete_fields_and_subfields_only_warn():
    assert found("440 #0 $aCollection", format=BIBLIOGRAPHIC) == ["warning deprecatedField 440"]
    assert found("020 ## $a2020000001$bbr.", format=BIBLIOGRAPHIC) == ["warning deprecatedSubfield 020$b"]


def test_a_bibliographic_record_has_at_most_one_main_entry():
    assert found("100 1# $aHébert, Anne", format=BIBLIOGRAPHIC) == []
    assert found("100 1# $aHébert, Anne", "110 2# $aUnesco", format=BIBLIOGRAPHIC) == ["error nonrepeatableField 110"]


def test_all_problems_come_at_once_in_record_order_with_their_indexes():
    record = record_with("755 #7 $aNovels", "755 #0 $aA$qB", without=["040"], leader={5: "q"})
    problems = validate(record, standard_format(AUTHORITY))
    assert [(p.code, p.tag, p.occurrence, p.subfield, p.field_index, p.subfield_index) for p in problems] == [
        ("undefinedCode", "LDR", None, None, None, None),
        ("missingSubfield", "755", 1, "2", 2, None),
        ("undefinedSubfield", "755", 2, "q", 3, 1),
        ("recommendedField", "040", None, None, None, None),
    ]


def test_a_message_starts_with_its_place_and_names_the_element():
    spec = standard_format(AUTHORITY)
    [problem] = validate(record_with("755 #7 $aNovels"), spec)
    label = spec.field("755").subfields["2"].label
    assert problem.message.fr.startswith(f"755\xa0: il manque la sous-zone $2 ({label.fr})")
    assert problem.message.en.startswith(f"755: subfield $2 ({label.en})")


def test_a_fault_is_found_again_after_a_sound_field_of_the_same_tag():
    for _ in range(2):
        assert found("755 #7 $aNovels$2lcgft") == []
        assert found("755 #7 $aNovels") == ["error missingSubfield 755$2"]


def test_local_fields_and_subfield_9_are_not_checked():
    assert found("990 xy $A $A$z", "599 ## $aNote", "155 ## $aRomans$9a$9") == []


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        (Field("40", subfields=TEXT), "error invalidTag 40"),
        (Field("99999", subfields=TEXT), "error invalidTag 99999"),
        (Field("9é9", subfields=TEXT), "error invalidTag 9é9"),
        (Field("LDR", subfields=TEXT), "error invalidTag LDR"),
        (Field("009", subfields=TEXT), "error wrongFieldKind 009"),
        (Field("990", value="Texte"), "error wrongFieldKind 990"),
        (Field("990", "\x14", subfields=TEXT), "error invalidIndicator 990/ind1"),
        (Field("990", " ", "", TEXT), "error invalidIndicator 990/ind2"),
        (Field("990", subfields=(Subfield("ab", "Texte"),)), "error invalidSubfieldCode 990$ab"),
        (Field("990", subfields=(Subfield("a", "a\x1fb"),)), "error controlCharacter 990$a"),
    ],
)
def test_what_cannot_be_written_is_an_error_whatever_the_profile_says(field, expected):
    assert found(field, overlay={"severities": dict.fromkeys(CODES, "off")}) == [expected]


def test_an_indicator_that_can_only_be_blank_is_repaired():
    assert corrected_line("155 1# $aRomans") == "155 ## $aRomans"
    assert corrected_line("755 #9 $aNovels") == "755 #9 $aNovels"
    assert found(Field("155", "#", " ", TEXT)) == ["warning blankStandIn 155/ind1"]


def test_an_880_takes_the_definition_of_its_partner():
    pair = ["100 1# $6880-01$aTolstoï, Léon", "880 1# $6100-01/(N$aТолстой, Лев"]
    assert found(*pair) == []
    assert found("155 ## $6880-01$aRomans", pair[1].replace("100", "155")) == ["error invalidIndicator 880/ind1"]
    assert found("880 xy $6990-00$QTexte") == []


def test_an_unverified_or_open_definition_only_warns():
    subfields = {"a": {"label": LABEL, "repeatable": False}}
    field = {"label": LABEL, "repeatable": False, "subfields": subfields}
    lines = ["990 1# $aA$aB$bC", "990 ## $aA"]
    problems = [
        "invalidIndicator 990/ind1",
        "nonrepeatableSubfield 990$a",
        "undefinedSubfield 990$b",
        "nonrepeatableField 990",
    ]
    assert found(*lines, overlay={"fields": {"990": field}}) == [f"error {problem}" for problem in problems]
    unverified = {"fields": {"990": {**field, "unverified": True}}}
    assert found(*lines, overlay=unverified) == [f"warning {problem}" for problem in problems]
    assert found("990 ## $bC", overlay={"fields": {"990": {**field, "open": True}}}) == [
        "warning undefinedSubfield 990$b"
    ]


def test_a_profile_makes_elements_mandatory():
    overlay = {"fields": {"670": {"required": True}, "040": {"subfields": {"e": {"required": True}}}}}
    assert found(overlay=overlay) == ["error missingSubfield 040$e", "error missingField 670"]


def test_a_1xx_that_a_profile_defines_is_a_heading():
    profile = read_profile("formats: {marc21-authority: {fields: {103: {label: Type, subfields: {a: {label: Term}}}}}}")
    fields = profile.formats["marc21-authority"].fields
    assert found("103 ## $aManuscript", without=["heading"], overlay={"fields": fields}) == []


def test_a_profile_changes_a_severity_by_code_or_more_exactly_by_code_and_tag():
    severities = {"undefinedField": "warning", "undefinedField 124": "off", "strayBlank": "error"}
    assert found("123 ## $aA", "124 ## $aB", "670 ## $aC ", overlay={"severities": severities}) == [
        "warning undefinedField 123",
        "error strayBlank 670$a",
    ]


def test_608_takes_one_form_and_recommends_its_source():
    assert found("608 ## $aRoman", format=UNIMARC) == ["warning recommendedSubfield 608$2"]
    assert found("608 ## $aRoman$aConte$2rameau", format=UNIMARC) == ["error nonrepeatableSubfield 608$a"]


def test_each_embedded_field_has_subfields_of_its_own():
    assert found("540 ## $1200#1$aHugo$bVictor$1230##$aLes misérables", format=UNIMARC) == []
    assert found("540 ## $1200#1$aHugo$aVictor$1230##$aLes misérables", format=UNIMARC) != []


def test_unimarc_knows_the_sources_that_the_look_up_writes():
    for code in ("lcgft", "lcdgt", "naf", "Wikidata"):
        assert found(f"608 ## $aFolk songs$2{code}", format=UNIMARC) == []
