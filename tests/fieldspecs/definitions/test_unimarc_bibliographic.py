"""The UNIMARC Bibliographic definitions say what the reference tables say, and take real French records."""

import csv

import pytest

from fieldspecs.headings.display import heading_text
from fieldspecs.spec.formats import standard_format
from fieldspecs.validation import validate
from tests.fieldspecs.validation.cases import UNIMARC_BIBLIOGRAPHIC, found, record_with
from tests.support.corpus import shared_path, unimarc_books

SPEC = standard_format(UNIMARC_BIBLIOGRAPHIC)


@pytest.fixture(scope="module")
def reference():
    with shared_path("reference/unimarc-bibliographic/fields.tsv").open(encoding="utf-8") as table:
        rows = csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE)
        return [row for row in rows if row["kind"] in ("field", "subfield") and row["label_en"] != "[RESERVED]"]


def element(row):
    field = SPEC.field(row["tag"])
    return field.subfields.get(row["code"]) if field and row["kind"] == "subfield" else field


def test_every_field_and_subfield_of_the_reference_is_defined(reference):
    assert [(row["tag"], row["code"]) for row in reference if element(row) is None] == []


def test_only_what_both_sources_hold_to_be_single_may_block_a_repetition(reference):
    strict = [row for row in reference if not (element(row).repeatable or element(row).unverified)]
    doubtful = [row for row in strict if row["repeatable"] != "NR" or row["sources"] != "avram; koha"]
    assert len(strict) > 300
    assert [(row["tag"], row["code"]) for row in doubtful] == []
    assert [(row["tag"], row["code"]) for row in strict if "koha: R" in row["disagreement"]] == []


def test_every_field_has_help():
    assert [tag for tag, field in SPEC.fields.items() if not (field.help and field.help.en and field.help.fr)] == []


def test_real_records_are_recognised_and_nearly_all_valid():
    readings = unimarc_books()
    assert {reading.format for reading in readings} == {UNIMARC_BIBLIOGRAPHIC}
    valid = [each for each in readings if not any(problem.is_error for problem in validate(each.record, SPEC))]
    assert (len(readings), len(valid)) == (
        159,
        156,
    )  # The other three repeat a subfield that both sources hold to be single.


@pytest.mark.parametrize(
    ("line", "problems"),
    [
        ("700 #9 $aRoy", ["warning invalidIndicator 700/ind2"]),
        ("300 1# $aNote", ["warning invalidIndicator 300/ind1"]),
        ("300 ## $aNote$qautre", ["warning undefinedSubfield 300$q"]),
        ("106 ## $ay", ["warning undefinedCode 106$a/00"]),
        ("100 ## $a20240131", ["warning patternMismatch 100$a"]),
        ("700 #1 $aRoy$bGabrielle$bMarie", ["error nonrepeatableSubfield 700$b"]),
        ("245 10 $aBonheur", ["error undefinedField 245"]),
        ("995 ## $fcode à barres", []),
    ],
)
def test_what_one_source_alone_says_only_warns(line, problems):
    assert found(line, format=UNIMARC_BIBLIOGRAPHIC) == problems


def test_a_record_needs_its_title():
    assert found(format=UNIMARC_BIBLIOGRAPHIC, without=["heading"]) == ["error missingField 200"]


def test_a_title_is_shown_with_its_punctuation_and_without_its_authors():
    record = record_with("200 1# $a\x98Le \x9cCid$bTexte$etragédie$fCorneille$h2$iActe II", format=SPEC.name)
    assert heading_text(record, SPEC) == "Le Cid : tragédie. 2. Acte II"
