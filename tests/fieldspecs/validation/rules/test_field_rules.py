import pytest

from tests.fieldspecs.validation.cases import BIBLIOGRAPHIC, corrected, corrected_line, found


@pytest.mark.parametrize(
    "line",
    [
        "755 #7 $aWar films$2lcgft",
        "755 #6 $aFilms de guerre",
        "016 ## $a0001A0001",
        "155 ## $aRomans, nouvelles, etc.$xHistoire",
        "155 ## $aHymnals$zWashington (D.C.)$y18th century",
        "155 ## $aMaps$zCalif.$y1850-1900$vIndexes",
        "155 ## $aAgenda$y1980- $vIndex",
        "155 ## $aAgenda$y1980-",
        "155 ## $aAgenda$y-1500",
        "155 ## $aU.S. maps",
        "555 ## $wi$iVoir aussi :$aFiction",
        "555 ## $wr$iForme dérivée :$aFiction",
        "555 ## $wr$4aut$aFiction",
        "755 #0 $iÉquivalent :$aNovels",
    ],
)
def test_a_field_that_follows_the_rules_passes(line):
    assert found(line) == []


@pytest.mark.parametrize(
    ("line", "expected", "repaired"),
    [
        ("755 #7 $aWar films", "error missingSubfield 755$2", None),
        ("024 7# $aQ42", "error missingSubfield 024$2", None),
        ("755 #0 $aWar films$2lcgft", "warning sourceWithoutIndicator 755$2", None),
        ("755 #4 $aWar films$2lcgft", "warning sourceWithoutIndicator 755$2", "755 #7 $aWar films$2lcgft"),
        ("024 8# $aQ42$2wikidata", "warning sourceWithoutIndicator 024$2", "024 7# $aQ42$2wikidata"),
        ("155 ## $aCartoons,$y1952", "warning subdivisionPunctuation 155$a", "155 ## $aCartoons$y1952"),
        ("155 ## $aCartoons.$y1952", "warning subdivisionPunctuation 155$a", None),
        ("155 ## $aCartoons$y1952.$vIndexes", "warning subdivisionPunctuation 155$y", None),
        ("155 ## $aAgenda-$xHebdomadaire", "warning storedDash 155$a", "155 ## $aAgenda$xHebdomadaire"),
        ("155 ## $aAgenda$x-- Hebdomadaire", "warning storedDash 155$x", "155 ## $aAgenda$xHebdomadaire"),
        ("155 ## $aAgenda$y-1980-1985", "warning storedDash 155$y", "155 ## $aAgenda$y1980-1985"),
        ("155 ## $aAgenda$y1980-1985-$vIndex", "warning storedDash 155$y", "155 ## $aAgenda$y1980-1985$vIndex"),
        ("155 ## $aAgenda$y1980--$vIndex", "warning storedDash 155$y", None),
        ("155 ## $aAgenda--Hebdomadaire", "warning storedDash 155$a", None),
        ("155 ## $aAgenda$y1980-$vIndex", "warning openDateSpace 155$y", "155 ## $aAgenda$y1980- $vIndex"),
        ("155 ## $aU. S. A. maps", "warning initialsSpacing 155$a", "155 ## $aU.S.A. maps"),
        ("555 ## $wi$aFiction", "warning missingRelationship 555$i", None),
        ("555 ## $wr$aFiction", "warning missingRelationship 555$i", None),
        ("555 ## $iVoir aussi :$aFiction", "warning uncodedRelationship 555$i", None),
        ("555 ## $4aut$aFiction", "warning uncodedRelationship 555$4", "555 ## $wr$4aut$aFiction"),
        ("555 ## $wnne$4aut$aFiction", "warning uncodedRelationship 555$4", "555 ## $wrne$4aut$aFiction"),
        ("555 ## $wnnnn$aFiction", "warning needlessControl 555$w", "555 ## $aFiction"),
        ("500 1# $wnnnc$aAjar, Émile", "warning missingReferenceNote 500$w/03", None),
    ],
)
def test_a_broken_rule_has_its_own_code_and_a_repair_only_when_certain(line, expected, repaired):
    assert found(line) == [expected]
    assert corrected_line(line) == (repaired or line)


def test_a_hidden_reference_is_explained_by_its_note():
    assert found("500 1# $wnnnc$aAjar, Émile", "663 ## $aVoir aussi$bAjar, Émile") == []


def test_a_bibliographic_subject_names_its_source_too():
    assert found("650 #7 $aRomans", format=BIBLIOGRAPHIC) == ["error missingSubfield 650$2"]


def test_repairs_of_one_value_are_made_in_turn():
    assert corrected("155 ## $a U. S. maps ;$y1980-$v--Index") == corrected("155 ## $aU.S. maps$y1980- $vIndex")
