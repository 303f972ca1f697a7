import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import standard_format
from fieldspecs.validation import validate
from tests.fieldspecs.validation.cases import (
    AUTHORITY,
    BIBLIOGRAPHIC,
    UNIMARC,
    corrected,
    corrected_line,
    found,
    record_with,
    summary,
)

SOUND = record_with().control("008")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"leader": {5: "q"}}, "error undefinedCode LDR/05"),
        ({"leader": {6: "a"}}, "error undefinedCode LDR/06"),
        ({"leader": {6: " "}}, "error undefinedCode LDR/06"),
        ({"leader": {2: "é"}}, "error controlCharacter LDR/02"),
        ({"leader": {24: "x"}}, "error patternMismatch LDR"),
        ({"coded": {0: "24013x"}}, "error patternMismatch 008/00-05"),
        ({"coded": {8: "x"}}, "error undefinedCode 008/08"),
        ({"coded": {9: "|"}}, "error undefinedCode 008/09"),
        ({"coded": {9: " "}}, "error undefinedCode 008/09"),
        ({"coded": {31: " "}}, "warning blankPosition 008/31"),
        ({"coded": {14: "c"}}, "warning deprecatedCode 008/14"),
        ({"coded": {20: "x"}}, "warning undefinedCode 008/18-27"),
        ({"coded": {38: "#"}}, "warning blankStandIn 008/38"),
        ({"coded": {40: "x"}}, "error patternMismatch 008"),
    ],
)
def test_a_wrong_position_is_named(changes, expected):
    assert found(**changes) == [expected]


def test_the_lengths_in_a_leader_are_left_to_the_writer():
    assert found(leader={0: "     ", 12: "     "}) == []


@pytest.mark.parametrize(
    ("changes", "leader"),
    [({5: "q"}, {5: "c"}), ({5: "D"}, {5: "d"}), ({6: "a"}, {}), ({7: "##"}, {}), ({24: " "}, {})],
)
def test_a_leader_is_repaired_when_only_one_thing_can_be_meant(changes, leader):
    assert corrected(leader=changes) == record_with(leader=leader)


def test_an_008_that_lost_its_final_blanks_gets_them_back_but_a_shifted_one_is_left():
    national = SOUND[:39] + " "
    assert corrected(Field("008", value=national.rstrip())).control("008") == national
    assert corrected(Field("008", value=SOUND[1:])).control("008") == SOUND[1:]


def test_a_leader_too_short_to_read_is_one_problem():
    record = Record("nz", record_with().fields)
    assert summary(validate(record, standard_format(AUTHORITY))) == ["error patternMismatch LDR"]


@pytest.mark.parametrize(
    ("control", "expected"),
    [
        ("g", []),
        ("nne", []),
        ("nnea", []),
        ("x", ["error undefinedCode 555$w/00"]),
        ("gnx", ["error undefinedCode 555$w/02"]),
        ("gnnnn", ["error patternMismatch 555$w"]),
        ("", ["error emptySubfield 555$w"]),
    ],
)
def test_later_positions_of_w_may_be_left_off(control, expected):
    assert found(f"555 ## $w{control}$aFiction") == expected


def test_the_bibliographic_008_follows_the_type_of_material():
    book, score = {6: "a"}, {6: "c"}
    music = {18: "snan"}
    assert found(format=BIBLIOGRAPHIC, leader=book, coded={33: "1"}) == []
    assert "error undefinedCode 008/18-21" in found(format=BIBLIOGRAPHIC, leader=book, coded=music)
    assert not any("008/18" in problem for problem in found(format=BIBLIOGRAPHIC, leader=score, coded=music))


def test_each_code_of_a_position_that_holds_several_is_checked():
    assert found(format=BIBLIOGRAPHIC, coded={18: "ab  "}) == []
    assert found(format=BIBLIOGRAPHIC, coded={18: "a1  "}) == ["error undefinedCode 008/18-21"]


def test_a_code_missing_from_its_list_is_an_error_in_a_position_and_a_warning_in_a_subfield():
    assert found(format=BIBLIOGRAPHIC, coded={15: "fr ", 35: "|||"}) == []
    assert found(format=BIBLIOGRAPHIC, coded={35: "fra"}) == ["error undefinedCode 008/35-37"]
    assert found("040 ## $aDLC$bfra$cDLC") == ["warning undefinedCode 040$b"]
    assert found("040 ## $aDLC$bscc$cDLC") == ["warning deprecatedCode 040$b"]
    assert corrected_line("040 ## $aDLC$bFRE$cDLC") == "040 ## $aDLC$bfre$cDLC"


def test_sources_and_relators_are_open_lists():
    assert found("380 ## $aRoman$2rvmgf", "380 ## $aRoman$2lcgft/fre", "380 ## $aRoman$2maison") == [
        "warning unknownCode 380$2"
    ]
    assert found("500 1# $wr$4aut$4https://example.org/author$aHébert, Anne") == []


def test_unimarc_coded_subfields_are_checked_by_position():
    [problem] = found("100 ## $a20240131qfrey50      ba0", format=UNIMARC)
    assert problem.endswith("undefinedCode 100$a/08")
    line = "100 ## $a20240131afrey50######ba0"
    assert {problem.split()[1] for problem in found(line, format=UNIMARC)} == {"blankStandIn"}
    assert corrected_line(line, UNIMARC) == line[:8] + line[8:].replace("#", " ")


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.integers(6, 39), st.sampled_from("abcdefghnxyz019|"))
def test_an_008_position_passes_exactly_when_its_definition_lists_the_code(offset, code):
    layout = standard_format(AUTHORITY).field("008").layouts[0]
    [position] = [position for position in layout.positions if position.start <= offset < position.end]
    allowed = code == "|" if position.undefined else code in position.codes and not position.codes[code].obsolete
    problems = [problem for problem in found(coded={offset: code}) if "Code " in problem]
    assert [problem.split()[2] for problem in problems] == ([] if allowed else [f"008/{position.name}"])


@pytest.mark.parametrize(("offset", "text", "place"), [(10, "3", "10"), (11, " ", "11"), (20, "45 0", "20-23")])
def test_a_wrong_constant_in_a_marc_21_leader_warns_and_is_repaired(offset, text, place):
    assert found(leader={offset: text}) == [f"warning undefinedCode LDR/{place}"]
    assert corrected(leader={offset: text}).leader == "00000nz  a2200000n  4500"


def test_a_performer_s_code_is_a_unimarc_relator_and_a_marc_21_code_is_not():
    assert found("500 #1 $4vso$4kpf$4cmp$aCallas", format=UNIMARC) == ["warning unknownCode 500$4"]
