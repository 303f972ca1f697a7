import re
from pathlib import Path

import pytest

from fieldspecs.editing.proposals import proposals
from fieldspecs.files.reading import read_records
from fieldspecs.notation import field_line
from fieldspecs.spec.formats import standard_format
from fieldspecs.spec.names import CERTAIN_REPAIRS
from fieldspecs.validation import validate
from fieldspecs.validation.repairs import apply_repairs, repair_all, repair_chosen
from tests.fieldspecs.validation.cases import AUTHORITY, BIBLIOGRAPHIC, UNIMARC_BIBLIOGRAPHIC, record_with
from tests.support.corpus import shared_path


def repaired(record, format=AUTHORITY):
    return repair_chosen(record, standard_format(format), certain=bool, likely=bool)[0]


@pytest.mark.parametrize(
    ("format", "line", "indicators"),
    [
        (AUTHORITY, "100 ## $aRitchie, Dennis M.$d1941-", "1#"),
        (AUTHORITY, "100 ## $aEuripides,$d480-406 B.C.", "0#"),
        (AUTHORITY, "100 ## $aFrancis, of Assisi", "0#"),
        (AUTHORITY, "100 ## $aMedici family", "3#"),
        (AUTHORITY, "100 ## $aTremblay (Famille :$d1647-)", "3#"),
        (AUTHORITY, "100 2# $aGarcía Márquez, Gabriel", "1#"),
        (AUTHORITY, "400 ## $a張國華", "1#"),
        (AUTHORITY, "400 ## $aسعيد مراد", "##"),
        (AUTHORITY, "110 ## $aIreland.$bDept. of the Environment", "1#"),
        (AUTHORITY, "110 ## $aToronto (Ont.).$bCity Council", "1#"),
        (AUTHORITY, "110 ## $aUniversity of Victoria (B.C.).$bLibrary", "2#"),
        (AUTHORITY, "111 ## $aBeagle Expedition", "2#"),
        (AUTHORITY, "130 ## $aThe Expert's voice", "#4"),
        (AUTHORITY, "130 ## $aA to Z guides", "#0"),
        (AUTHORITY, "130 ## $aDie hard", "#0"),
        (AUTHORITY, "130 ## $a<<Der>> Umbrakreis", "#0"),
        (BIBLIOGRAPHIC, "245 1# $aLa guerre, yes sir", "13"),
        (BIBLIOGRAPHIC, "245 1# $a[L’avalée des avalés]", "13"),
        (BIBLIOGRAPHIC, "245 1# $aA la recherche du temps perdu", "10"),
        (UNIMARC_BIBLIOGRAPHIC, "300 1# $aNote", "##"),
        (UNIMARC_BIBLIOGRAPHIC, "225 19 $aFolio", "19"),
    ],
)
def test_an_indicator_follows_from_the_text(format, line, indicators):
    record = record_with(line, format=format)
    assert field_line(repaired(record, format).fields[-1]) == f"{line[:4]}{indicators}{line[6:]}"
    assert repair_all(record, standard_format(format))[0].fields[-1] == record.fields[-1]


def test_characters_are_counted_once_the_certain_repairs_are_made():
    assert field_line(repaired(record_with("130 ## $a  The Expert")).fields[-1]) == "130 #4 $aThe Expert"


@pytest.mark.parametrize(
    ("given", "rebuilt"),
    [
        ("090716|||a||||||###########|#|||#####d", "090716|||a||||||bn###########|#|||#####d"),
        ("090716n|#azannaabn", "090716n|#azannaabn##########|n#aa|####||"),
        (None, "240229|||a||nnaabn##########|n#aa|####||"),
        ("090716 Not an 008 at all", "090716 Not an 008 at all"),
    ],
)
def test_an_008_is_rebuilt_from_what_it_and_the_record_say(given, rebuilt):
    lines = ["005 20240229120000.0", "100 1# $aRoy, Gabrielle", *([f"008 {given}"] if given else [])]
    assert repaired(record_with(*lines, without=["008"])).control("008") == rebuilt.replace("#", " ")


def test_a_book_gets_its_date_and_its_language():
    record = record_with("041 0# $afre", "260 ## $aMontréal,$c[1970]", format=BIBLIOGRAPHIC, without=["008"])
    value = repaired(record, BIBLIOGRAPHIC).control("008")
    assert (len(value), value[7:11], value[35:38]) == (40, "1970", "fre")


def test_the_editor_proposes_the_same_value_for_an_indicator_that_is_valid():
    record, spec = record_with("130 #0 $aThe Expert"), standard_format(AUTHORITY)
    [proposal] = [each for each in proposals(record, spec) if each.key == "130/ind2"]
    assert (apply_repairs(record, [proposal.repair]).fields[-1].ind2, proposal.is_routine) == ("4", False)


def test_the_list_of_certain_repairs_is_that_of_the_manual():
    manual = (Path(__file__).parents[4] / "docs/administrators/validation.md").read_text(encoding="utf-8")
    tables = manual[manual.index("### Structure") : manual.index("### From reading a file")]
    rows = [row.split(" | ") for row in tables.splitlines() if row.startswith("|") and not row.endswith("| |")]
    named = {name for cells in rows for name in re.findall(r"`([a-z]+[A-Z]\w+)`", " ".join(cells[:2]))}
    assert named - {"changedNumber"} == set(CERTAIN_REPAIRS)


def test_nearly_all_of_kohas_authorities_become_valid():
    with shared_path("linking/koha-authorities.xml.gz").open("rb") as stream:
        records = [repaired(reading.record) for reading in read_records(stream)]
    valid = [r for r in records if not any(problem.is_error for problem in validate(r, standard_format(AUTHORITY)))]
    assert (len(records), len(valid)) == (1706, 1704)
