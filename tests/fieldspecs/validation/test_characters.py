import pytest

from fieldspecs.notation import parse_field
from tests.fieldspecs.validation.cases import BIBLIOGRAPHIC, UNIMARC, corrected, corrected_line, found, record_with


@pytest.mark.parametrize(
    ("line", "expected", "repaired"),
    [
        ("670 ## $aSource$b", "error emptySubfield 670$b", "670 ## $aSource"),
        ("670 ## $aSource$b \xa0", "error emptySubfield 670$b", "670 ## $aSource"),
        ("670 ## $aSource$u", "error emptySubfield 670$u", "670 ## $aSource"),
        ("155 ## $a", "error emptySubfield 155$a", None),
        ("455 ## $a$xHistoire", "error emptySubfield 455$a", None),
        ("670 ## $aSource$bun\x1fdeux", "error controlCharacter 670$b", None),
        ("670 ## $aun \r\ndeux\n", "error controlCharacter 670$a", "670 ## $aun deux"),
        ("670 ## $aun\uffff", "error controlCharacter 670$a", "670 ## $aun"),
        ("670 ## $aun\ud800", "error controlCharacter 670$a", None),
        ("001 n\x1e1", "error controlCharacter 001", None),
        ("155 ## $aRo\u200bmans\ufeff", "warning invisibleCharacter 155$a", "155 ## $aRomans"),
        ("155 ## $aRomans\u200e", "warning invisibleCharacter 155$a", "155 ## $aRomans"),
        ("155 ## $aCom\ufffddies", "warning damagedCharacter 155$a", None),
        ("155 ## $aÃ\x80 suivre", "warning damagedCharacter 155$a", None),
        ("155 ## $a Romans\xa0", "warning strayBlank 155$a", "155 ## $aRomans"),
        ("155 ## $aRomans  noirs", "warning strayBlank 155$a", "155 ## $aRomans noirs"),
        ("155 ## $aRomans$y 1980- $vIndex", "warning strayBlank 155$y", "155 ## $aRomans$y1980- $vIndex"),
        ("680 ## $iVoir $aContes ", "warning strayBlank 680$a", "680 ## $iVoir $aContes"),
    ],
)
def test_unseen_faults_are_reported_and_repaired_only_when_certain(line, expected, repaired):
    assert found(line) == [expected]
    assert corrected(line).fields[-1] == parse_field(repaired or line)


@pytest.mark.parametrize(
    "line",
    [
        "001 n##79021164#",
        "010 ## $an  79021164 $zsh 85082139 ",
        "555 ## $aFiction$0(DLC)gf  2014026339 ",
        "155 ## $aRomans$y1980- $vIndex",
        "100 1# $aTremblay, Michel,$d1942- ",
        "110 2# $aYankee Stadium (New York, N.Y. : 2009-   )",
        "155 ## $aRomans$y1960-    ",
        "670 ## $aUne phrase.  Une autre.",
        "130 #0 $a\x98Die\x9c Räuber",
        "670 ## $aTitre\xa0: sous-titre",
        "400 1# $a\u200fمحفوظ، نجیب\u200cالله\u200f$d\u200e1911-2006",
    ],
)
def test_blanks_and_marks_that_are_data_are_left_alone(line):
    assert found(line) == []


def test_blanks_are_data_in_control_numbers_and_coded_values_of_the_other_formats():
    assert found("776 08 $tKamouraska$w(DLC)   70012345 ", format=BIBLIOGRAPHIC) == []
    assert found("146 0# $ab$b01svc    ", format=UNIMARC) == []


def test_a_field_left_empty_is_removed_whole():
    assert corrected("670 ## $a$b") == record_with()


def test_one_repair_may_reveal_another():
    assert corrected_line("155 ## $aRomans \u200b") == "155 ## $aRomans"
