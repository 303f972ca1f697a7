import pytest

from tests.fieldspecs.validation.cases import UNIMARC, corrected, corrected_line, found, record_with

PERSON = "100 1# $aHébert, Anne"
TOPIC = "150 ## $aCuisine"
SEE = "260 ## $iVoir$aGastronomie"
REFERENCE = {9: "c", 10: "n", 14: "bbb", 33: "n"}


@pytest.mark.parametrize(
    ("lines", "wrong", "right", "expected"),
    [
        (["455 ## $aFiction"], {29: "n"}, {29: "a"}, "warning tracingEvaluation 008/29"),
        (["755 #0 $aNovels"], {29: "b"}, {29: "n"}, "warning tracingEvaluation 008/29"),
        ([PERSON], {32: "n"}, {32: "a"}, "warning nameDifferentiation 008/32"),
        ([PERSON + "$tKamouraska"], {32: "n"}, {32: "a"}, "warning nameDifferentiation 008/32"),
        (["100 3# $aHébert (Famille)"], {32: "a"}, {32: "n"}, "warning nameDifferentiation 008/32"),
        ([TOPIC], {32: "b"}, {32: "n"}, "warning nameDifferentiation 008/32"),
        (["180 ## $xHistoire"], {9: "a"}, {9: "d"}, "error recordKind 008/09"),
        ([TOPIC, SEE], {**REFERENCE, 15: "a"}, REFERENCE, "warning referenceCoding 008/15"),
    ],
)
def test_008_is_brought_into_line_with_the_fields(lines, wrong, right, expected):
    assert found(*lines, coded=wrong) == [expected]
    assert found(*lines, coded=right) == []
    assert corrected(*lines, coded=wrong) == record_with(*lines, coded=right)


@pytest.mark.parametrize(
    ("lines", "coded", "expected"),
    [
        ([TOPIC], {9: "f"}, []),
        (["162 ## $apiano"], {9: "a"}, []),
        ([TOPIC], {9: "d"}, ["error recordKind 008/09"]),
        ([PERSON], {9: "f"}, ["error recordKind 008/09"]),
        ([TOPIC], {9: "b"}, ["error missingReferenceNote 008/09"]),
        ([TOPIC, SEE, "450 ## $aArt culinaire"], {9: "b"}, ["error tracingInReference 450"]),
        ([TOPIC, SEE, "450 ## $aArt culinaire"], {9: "g"}, ["warning tracingInReference 450"]),
        ([], {10: "zz"}, ["warning unnamedRules 040$e", "warning unnamedThesaurus 040$f"]),
        (["040 ## $aCaQQLA$cCaQQLA$erda$frvmgf"], {10: "zz"}, []),
        (["040 ## $cDLC"], {39: "d"}, ["warning unnamedAgency 040$a"]),
        (["040 ## $cDLC"], {39: "u"}, []),
    ],
)
def test_the_kind_of_record_and_its_source_agree_with_the_fields(lines, coded, expected):
    assert found(*lines, coded=coded) == expected


@pytest.mark.parametrize(
    ("status", "successors", "expected"),
    [
        ("d", "", []),
        ("x", "$aContes", []),
        ("s", "$aContes$aFables", []),
        ("c", "", ["warning deletionNote 682"]),
        ("x", "$aContes$aFables", ["warning successorCount 682"]),
        ("s", "$aContes", ["warning successorCount 682"]),
    ],
)
def test_682_agrees_with_the_record_status(status, successors, expected):
    assert found(f"682 ## $iVedette supprimée{successors}", leader={5: status}) == expected


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["455 ## $6880-01$aA", "880 ## $6455-01$aА", "880 ## $6455-01$aΑ"], []),
        (["455 ## $6880-01$aA"], ["unpairedLinkage 455$6"]),
        (["880 ## $6455-01$aА"], ["unpairedLinkage 880$6"]),
        (["455 ## $6880-01$aA", "880 ## $6555-01$aА"], ["unpairedLinkage 455$6", "unpairedLinkage 880$6"]),
        (["455 ## $6555-01$aA"], ["unpairedLinkage 455$6"]),
        (["455 ## $6880-01$aA", "455 ## $6880-01$aB", "880 ## $6455-01$aА"], ["reusedLinkage 455$6"]),
        (["455 ## $aA$6880-01", "880 ## $6455-01$aА"], ["linkageNotFirst 455$6"]),
        (["380 ## $81.1\\p$aA", "381 ## $81\\p$aB", "381 ## $82\\p$aC"], ["invalidFieldLink 381$8"]),
    ],
)
def test_linked_fields_answer_each_other(lines, expected):
    assert found(*lines) == [f"warning {problem}" for problem in expected]


def test_a_linkage_is_moved_to_the_front():
    assert corrected_line("880 ## $aРоман$6455-00") == "880 ## $6455-00$aРоман"


@pytest.mark.parametrize(
    ("lines", "leader", "expected"),
    [
        (["200 #1 $7ba0yba0a$aTolstoï", "200 #1 $7ba0yca0y$aТолстой"], {9: "a"}, []),
        (["200 #1 $aTolstoï", "200 #1 $aTolstoy"], {}, ["parallelHeading 200"]),
        (["200 #1 $aTolstoï", "250 ## $aRomans"], {}, ["parallelHeading 250"]),
        (["250 ## $aRomans"], {9: "a"}, ["entityType LDR/09"]),
        ([], {6: "y"}, ["missingReferenceNote LDR/06", "headingStatus 100$a/08"]),
        (["100 ## $a20240131xfrey50      ba0", "310 0# $aVoir$bRoman"], {6: "y"}, []),
        (["100 ## $a20240131xfrey50      ba0"], {}, ["headingStatus 100$a/08"]),
        (["835 ## $aDoublon"], {5: "d"}, []),
        (["835 ## $aDoublon"], {5: "c"}, ["deletionNote 835"]),
        (["200 #1 $6a01$aTolstoï", "400 #1 $6a01$aТолстой"], {}, []),
        (["200 #1 $6a01$aTolstoï"], {}, ["unpairedLinkage 200$6"]),
    ],
)
def test_the_unimarc_counterparts_only_warn(lines, leader, expected):
    assert found(*lines, format=UNIMARC, leader=leader) == [f"warning {problem}" for problem in expected]


def test_a_live_unimarc_record_needs_a_heading():
    assert found(format=UNIMARC, without=["heading"]) == ["error missingField 2XX"]
    assert found(format=UNIMARC, without=["heading"], leader={5: "d"}) == ["warning missingField 2XX"]


def test_the_type_of_entity_is_taken_from_the_heading():
    assert corrected("250 ## $aRomans", format=UNIMARC, leader={9: "a"}).leader[9] == "j"
