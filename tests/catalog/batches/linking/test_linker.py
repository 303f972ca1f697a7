from random import Random

import pytest

from catalog.batches.linking.linker import Linker
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile, replace_profile
from fieldspecs.notation import field_line
from tests.support.linked import book, format_of, store, term, unimarc, unimarc_book
from tests.support.records import publish

pytestmark = pytest.mark.django_db


def lc(number, *lines):
    return term("008 260101nn#anznnaaan###########a#ana#####d", *lines, number=number, source="lcsh", language="eng")


def link(record):
    return Linker().link([RecordVersion(0, current_profile().spec(format_of(record)), record)])[0]


def linked(*lines, kind=book):
    """What these fields become, which a second pass must leave alone."""
    record = link(kind(*lines)).record
    assert link(record).record is record
    return [field_line(field) for field in record.fields if field not in kind().fields]


def doubts(*lines):
    result = link(given := book(*lines))
    assert result.record is given
    return [each.doubt.name for outcome in result.outcomes for each in outcome.findings if each.doubt]


@pytest.fixture
def authorities():
    store(
        lc("1", "100 1# $aTwain, Mark,$d1835-1910", "400 1# $aClemens, Samuel,$d1835-1910", "400 1# $aSnodgrass, Q."),
        lc("2", "150 ## $aCooking", "450 ## $aCookery"),
        lc("3", "150 ## $aCooking$xHistory"),
        lc("4", "130 #0 $aPenguin classics", "430 #0 $aClassics from Penguin"),
        lc(
            "5",
            "100 1# $aTwain, Mark,$d1835-1910.$tAdventures of Tom Sawyer",
            "400 1# $aTwain, Mark,$d1835-1910.$tTom Sawyer",
            "400 1# $aClemens, Samuel,$d1835-1910.$tThomas Sawyer",
            "400 1# $aWarner, Charles,$d1829-1900.$tTom Sawyer",
        ),
        lc("6", "147 ## $aBunker Hill, Battle of$d(1775)"),
        lc("7", "148 ## $a1900-1999"),
        lc("8", "155 ## $aNovels", "455 ## $aRomans"),
        lc("9", "150 ## $aAmericans"),
        lc("10", "100 1# $aWarner, Charles,$d1829-1900"),
        lc("11", "010 ## $ash 85000011$zsh 85000099", "150 ## $aTea"),
    )


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("100 1# $aTwain, Mark,$d1835-1910,$eauthor.", "100 1# $aTwain, Mark,$d1835-1910,$eauthor.$0(Test)1"),
        ("700 1# $aClemens, Samuel,$d1835-1910,$eeditor.", "700 1# $aTwain, Mark,$d1835-1910,$eeditor.$0(Test)1"),
        ("650 #0 $aCookery.", "650 #0 $aCooking.$0(Test)2"),
        ("650 #0 $aCookery$zFrance.", "650 #0 $aCooking$zFrance."),
        ("650 #0 $aCookery$xHistory.", "650 #0 $aCooking$xHistory.$0(Test)3"),
        ("650 #0 $aCookery.$0(Test)2", "650 #0 $aCooking.$0(Test)2"),
        ("650 #0 $aCóoking.$0(Test)2", "650 #0 $aCooking.$0(Test)2"),
        ("650 #0 $aCooking.$0(Other)77", "650 #0 $aCooking.$0(Other)77$0(Test)2"),
        ("650 #0 $aTea.$0(DLC)sh85000099", "650 #0 $aTea.$0(Test)11"),
        ("830 #0 $aClassics from Penguin ;$v12.", "830 #0 $aPenguin classics ;$v12.$0(Test)4"),
        ("440 #4 $aThe Penguin classics ;$v12", "440 #4 $aThe Penguin classics ;$v12$0(Test)4"),
        ("647 #0 $aBunker Hill, Battle of$d(1775)", "647 #0 $aBunker Hill, Battle of$d(1775)$0(Test)6"),
        ("648 #0 $a1900-1999", "648 #0 $a1900-1999$0(Test)7"),
        ("380 ## $aRomans$aNovels$2lcsh", "380 ## $aNovels$0(Test)8$aNovels$0(Test)8$2lcsh"),
        ("381 ## $aNovels$2lcsh", "381 ## $aNovels$0(Test)8$2lcsh"),
        ("386 ## $aAmericans$aPoets$2lcsh", "386 ## $aAmericans$0(Test)9$aPoets$2lcsh"),
    ],
)
def test_a_heading_gains_its_number_and_its_established_form(authorities, given, expected):
    assert linked(given) == [expected]


def test_a_partial_match_another_thesaurus_and_a_valid_number_are_left(authorities):
    lines = [
        "650 #0 $aCooking$zFrance.",
        "650 #2 $aCookery.",
        "650 #0 $aTea.$0http://id.loc.gov/authorities/subjects/sh85000011",
    ]
    assert linked(*lines) == lines


def test_what_is_in_doubt_is_left_with_the_reason(authorities):
    assert doubts("700 1# $aSnodgrass, Q.") == ["NO_DATES"]
    assert doubts("650 #0 $aBaking.$0(Test)2") == ["OTHER_TEXT"]
    assert doubts("650 #0 $aCooking.$0(Test)404") == ["OTHER_NUMBER"]
    assert doubts("650 #0 $aTea.$0http://id.loc.gov/authorities/subjects/sh85000012") == ["OTHER_NUMBER"]
    assert doubts("100 1# $aWarner, Charles,$d1829-1900.$0(Test)10", "240 10 $aTom Sawyer") == ["OTHER_NAME"]


def test_a_240_is_linked_with_its_1xx(authorities):
    expected = ["100 1# $aTwain, Mark,$d1835-1910.$0(Test)1", "240 10 $aAdventures of Tom Sawyer$0(Test)5"]
    assert linked("100 1# $aTwain, Mark,$d1835-1910.", "240 10 $aTom Sawyer") == expected
    assert linked("100 1# $aClemens, Samuel,$d1835-1910.", "240 10 $aThomas Sawyer") == expected
    assert linked("100 1# $aClemens, Samuel,$d1835-1910.", "240 10 $aAdventures of Tom Sawyer") == expected
    other = ["100 1# $aWarner, Charles,$d1829-1900.$0(Test)10", "240 10 $aTom Sawyer"]
    assert linked("100 1# $aWarner, Charles,$d1829-1900.", "240 10 $aTom Sawyer") == other


def test_a_variant_does_not_double_a_heading(authorities):
    assert linked("650 #0 $aCookery.", "650 #0 $aCooking.") == ["650 #0 $aCooking.$0(Test)2"]


def test_a_former_heading_with_the_number_is_updated_though_no_variant_keeps_it(admin):
    [record] = store(lc("1", "150 ## $aCookery"))
    publish(admin, lc("1", "150 ## $aCooking"), replacing=record)
    assert linked("650 #0 $aCookery$zFrance.$0(Test)1") == ["650 #0 $aCooking$zFrance.$0(Test)1"]


def test_subdivisions_follow_18x_and_781(authorities):
    store(
        lc("20", "185 ## $vJuvenile literature", "485 ## $vChildren's books"),
        lc("21", "151 ## $aBeijing (China)", "451 ## $aPeking (China)", "781 #0 $zChina$zBeijing"),
    )
    expected = ["650 #0 $aCooking$zChina$zBeijing$vJuvenile literature."]
    assert linked("650 #0 $aCooking$zBeijing (China)$vChildren's books.") == expected
    assert linked("650 #0 $aCookery$zChina$zPeking$vJuvenile literature.") == expected
    assert linked("650 #2 $aCooking$zBeijing (China)") == ["650 #2 $aCooking$zBeijing (China)"]
    [outcome] = link(book("650 #0 $aCooking$xHistory$zPeru$vJuvenile litterature.")).outcomes
    assert outcome.findings[0].subdivisions == ("Juvenile litterature",)


def test_unimarc_names_titles_and_the_elements_of_a_subject():
    store(
        unimarc("200 #1 $aSand$bGeorge$f1804-1876", "400 #1 $aDupin$bAurore$f1804-1876", number="1"),
        unimarc("230 ## $aRoman de Renart", number="2"),
        unimarc("250 ## $aChevaux", "450 ## $aCheval", number="3"),
        unimarc("250 ## $aDans l'art", number="4"),
    )
    given = ["500 10 $aRoman de Renart", "606 ## $33$aCheval$34$xDans l'art", "700 #1 $aDupin$bAurore$f1804-1876$4070"]
    assert linked(*given, kind=unimarc_book) == [
        "500 10 $32$aRoman de Renart",
        "606 ## $33$aChevaux$34$xDans l'art",
        "700 #1 $31$aSand$bGeorge$f1804-1876$4070",
    ]
    assert linked("700 #1 $399$aSand$bGeorge$f1804-1876", kind=unimarc_book) == ["700 #1 $399$aSand$bGeorge$f1804-1876"]


def test_the_profile_chooses_a_uri():
    replace_profile("link_number: uri\nuri_prefix: https://example.org/id/")
    store(lc("1", "010 ## $ash 85000011", "150 ## $aTea"), lc("a 2", "150 ## $aCoffee"))
    assert linked("650 #0 $aTea.", "650 #0 $aCoffee.") == [
        "650 #0 $aTea.$0http://id.loc.gov/authorities/subjects/sh85000011",
        "650 #0 $aCoffee.$0https://example.org/id/a2",
    ]
    assert doubts("650 #0 $aCocoa.$0https://example.org/id/a2") == ["OTHER_TEXT"]


def test_a_declared_9_is_read_and_written_but_never_for_a_number_that_koha_did_not_give():
    replace_profile("koha_links: true")
    store(lc("1", "150 ## $aTea"), lc("2", "150 ## $aTea"), lc("3", "150 ## $aMate"))
    store(term("001 4", "003 DLC", "150 ## $aCocoa", source="lcsh"))
    assert linked("650 #0 $aTea.$92", "650 #0 $aMate.", "650 #0 $aCocoa.") == [
        "650 #0 $aTea.$92$0(Test)2",
        "650 #0 $aMate.$0(Test)3$93",
        "650 #0 $aCocoa.$0(DLC)4",
    ]
    assert doubts("650 #0 $aMate.$9404") == ["OTHER_NUMBER"]


def test_linking_twice_changes_nothing_and_nothing_but_headings_is_touched(authorities):
    names = ["Twain, Mark,$d1835-1910", "Clemens, Samuel,$d1835-1910.", "Warner, Charles,$d1829-1900", "Nobody"]
    titles, topics = ["Tom Sawyer", "Thomas Sawyer.", "Letters"], ["Cookery", "Cooking.", "Tea", "cooking"]
    endings = ["", "", "$0(Test)1", "$0(Test)2", "$0(Test)5", "$0(Other)1", "$4aut", "$0"]
    random = Random(18)
    for _ in range(150):
        pick = random.choice
        given = book(
            f"100 1# $a{pick(names)}{pick(endings)}",
            f"240 10 $a{pick(titles)}{pick(['', '$lFrench'])}{pick(endings)}",
            f"386 ## $a{pick(topics)}{pick(endings)}$a{pick(topics)}$2lcsh",
            "500 ## $aCookery",
            f"650 #0 $a{pick(topics)}{pick(['', '$xHistory', '$zPeru.'])}{pick(endings)}",
            f"700 1# $a{pick(names)}{pick(['', f'$t{pick(titles)}'])}{pick(endings)}",
        )
        once = link(given).record
        assert list(map(field_line, link(once).record.fields)) == list(map(field_line, once.fields))
        assert [field.tag for field in once.fields] == [field.tag for field in given.fields]
        assert all(once.first(tag) == given.first(tag) for tag in ("008", "245", "500"))
