import pytest
from msgspec.structs import replace

from catalog.changes.checks import check
from catalog.links import resolving
from catalog.links.safety import Doubt, doubt_about
from tests.support.linked import book, change, known, store, term

pytestmark = pytest.mark.django_db


def coded(marc, position, codes):
    at = next(at for at, field in enumerate(marc.fields) if field.tag == "008")
    value = marc.fields[at].value
    return marc.replacing(at, replace(marc.fields[at], value=value[:position] + codes + value[position + len(codes) :]))


@pytest.fixture(autouse=True)
def authorities():
    names = [
        term("100 1# $aMörvik, Tage,$d1900-", "400 1# $aMörvik, T.", "400 1# $aMörvik, T.,$d1900-", number="1"),
        term("110 2# $aAssociation", "410 2# $aA.L.A.", "410 2# $aSociété", "410 2# $aLigue"),
        term("110 2# $aFédération", "410 2# $aLigue"),
        term("110 2# $aLibrary", "410 2# $aBibliothèque", language="eng", source="lcsh", number="2"),
        coded(term("100 1# $aRoy, Jean", "400 1# $aRoy, J."), 32, "b"),
        term("150 ## $aMarsh Fever", source="mesh", number="3"),
    ]
    store(*(coded(marc, 14, "aab") for marc in names), coded(term("150 ## $aTourbe", "450 ## $aTerre"), 14, "bbb"))


@pytest.mark.parametrize(
    ("line", "doubt"),
    [
        ("700 1# $aMÖRVIK, Tage,$d1900-$tOdes.", None),
        ("700 1# $aMörvik, T.,$d1900-", None),
        ("700 1# $aMörvik, T.$0(Test)1", None),
        ("710 2# $aSociété.", None),
        ("610 20 $aLibrary.", None),
        ("710 2# $aLibrary.$0(Test)2", None),
        ("700 1# $aMorvik, Tage,$d1900-", Doubt.ACCENT),
        ("700 1# $aMörvik, T.", Doubt.NO_DATES),
        ("700 1# $aAutre$0(Test)1", Doubt.OTHER_TEXT),
        ("700 1# $aRoy, J.", Doubt.UNDIFFERENTIATED),
        ("710 2# $aA.L.A.", Doubt.INITIALISM),
        ("710 2# $aLigue.", Doubt.SEVERAL),
        ("710 2# $aLibrary.", Doubt.LANGUAGE),
        ("710 2# $aBibliothèque.$0(Test)2", Doubt.LANGUAGE),
        ("710 2# $aBibliothèque.", Doubt.NO_RECORD),
        ("650 #0 $aMarsh Fever.$0(Test)3", Doubt.VOCABULARY),
        ("650 #4 $aTerre.", Doubt.USE),
    ],
)
def test_only_a_sure_link_is_changed_unasked(line, doubt):
    (source,) = store(book("040 ## $aTest$bfre", line))
    assert [doubt_about(link) for link in resolving.outgoing(known(source))] == [doubt]


@pytest.mark.parametrize(
    ("line", "warns"),
    [
        ("650 #4 $aTourbe$zCanada.", True),
        ("650 #0 $aMarsh Fever.$0(Test)3", True),
        ("810 2# $aAssociation.", True),
        ("810 2# $aAssociation.$tCahiers", False),
        ("650 #2 $aMarsh Fever.$0(Test)3", False),
        ("600 10 $aMörvik, Tage,$d1900-$0(Test)1", False),
    ],
)
def test_a_use_that_the_record_or_the_thesaurus_forbids_is_a_warning(line, warns):
    found = [problem.severity for problem in check(change(book(line))) if problem.code == "forbiddenUse"]
    assert found == ["warning"] * warns
