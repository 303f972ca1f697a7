import pytest

from fieldspecs.editing.names import rotations
from fieldspecs.editing.proposals import proposals
from fieldspecs.notation import field_line, parse_record
from fieldspecs.spec.formats import standard_format
from fieldspecs.validation import validate
from fieldspecs.validation.repairs import apply_repairs
from tests.support import records

MARC21 = standard_format("marc21-authority")
UNCODED = "008 260101nn#anznnbabn###########|#a|a#####d"


def authority(*lines):
    return records.authority("040 ## $aCaQMBN$cCaQMBN$flocal", *lines)


def accepting(record, spec=MARC21, *, routine):
    return apply_repairs(record, [found.repair for found in proposals(record, spec) if found.is_routine == routine])


def lines(record, tag):
    return [field_line(field) for field in record.tagged(tag)]


@pytest.mark.parametrize(
    ("fields", "traced", "personal"),
    [
        (["100 1# $aRoy, Gabrielle"], "n", "a"),
        (["100 1# $aRoy, Gabrielle", "400 1# $aCarbotte, Gabrielle"], "a", "a"),
        (["100 3# $aRoy (Famille)"], "n", "n"),
        (["150 ## $aChats", "550 ## $wg$aFélidés"], "a", "n"),
    ],
)
def test_008_follows_the_heading_and_the_tracings(fields, traced, personal):
    record = accepting(authority(UNCODED, *fields), routine=True)
    assert (record.control("008")[29], record.control("008")[32]) == (traced, personal)
    assert not validate(record, MARC21)


def test_unevaluated_tracings_and_shared_names_are_left_alone():
    record = authority(UNCODED.replace("|", "b"), "100 0# $aColette", "400 1# $aWilly, Colette")
    assert not proposals(record, MARC21)


@pytest.mark.parametrize(
    ("dates", "coded"),
    [
        ("1909-1983", ["046 ## $f1909$g1983$2edtf"]),
        ("1950-", ["046 ## $f1950$2edtf"]),
        ("-1226.", ["046 ## $g1226$2edtf"]),
        ("742?-814", ["046 ## $f0742?$g0814$2edtf"]),
        ("actif 1850-1860", []),
        ("100 av. J.-C.-44 av. J.-C.", []),
    ],
)
def test_046_comes_from_plain_life_dates_only(dates, coded):
    record = accepting(authority(f"100 0# $aNom,$d{dates}"), routine=True)
    assert lines(record, "046") == coded
    assert not validate(record, MARC21)


def test_a_death_date_joins_the_046_that_has_the_birth():
    record = authority("046 ## $f1909-03-22$2edtf", "100 1# $aRoy, Gabrielle,$d1909-1983")
    assert lines(accepting(record, routine=True), "046") == ["046 ## $f1909-03-22$g1983$2edtf"]


def test_a_work_does_not_take_its_authors_dates_or_variants():
    assert not proposals(authority("100 1# $aRoy, Gabrielle,$d1909-1983.$tBonheur d’occasion"), MARC21)


@pytest.mark.parametrize(
    ("surname", "forename", "forms"),
    [
        ("Roy", "Gabrielle", []),
        ("García Lorca", "Federico", [("Lorca", "Federico García")]),
        ("Joliot-Curie", "Irène", [("Curie", "Irène Joliot-")]),
        ("Ortega y Gasset", "José", [("Gasset", "José Ortega y")]),
        ("La Fontaine", "Jean de", [("Fontaine", "Jean de La"), ("De La Fontaine", "Jean")]),
        ("Aubigné", "Agrippa d’", [("D’Aubigné", "Agrippa")]),
    ],
)
def test_a_name_is_rotated_on_each_part_and_particle(surname, forename, forms):
    assert rotations(surname, forename) == forms


def test_variants_keep_the_dates_and_are_proposed_once():
    record = accepting(authority("100 1# $aJoliot-Curie, Irène,$d1897-1956"), routine=False)
    assert lines(record, "400") == [
        "400 1# $aCurie, Irène Joliot-,$d1897-1956",
        "400 0# $aIrène Joliot-Curie,$d1897-1956",
    ]
    assert accepting(record, routine=False) == record


def test_unimarc_variants_keep_the_forename_in_its_own_subfield():
    record = parse_record("LDR 00000nx##a2200000###45##\n200 #1 $aMaupassant$bGuy de$f1850-1893")
    assert lines(accepting(record, standard_format("unimarc-authority"), routine=False), "400") == [
        "400 #1 $aDe Maupassant$bGuy$f1850-1893",
        "400 #0 $aGuy de Maupassant$f1850-1893",
    ]


def test_nothing_is_proposed_before_there_is_a_heading():
    assert not proposals(authority(UNCODED), MARC21)
