import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.changes.actions import Invalid, save_changes
from catalog.changes.change import deletion
from catalog.changes.checks import check
from catalog.changes.conflicts import conflicts_among
from catalog.records.index.entries import access_points_of
from catalog.review.actions import withdraw
from catalog.site.profile import current_profile, replace_profile
from fieldspecs.validation.repairs import apply_repairs
from tests.support.linked import book, change, findings, store, term, unimarc
from tests.support.records import AUTHORITY, authority, submit

pytestmark = pytest.mark.django_db
REFERENCE = "008 260101nn#bnznnbbbn###########n#ana#####d"


@pytest.mark.parametrize(
    ("stored", "typed", "tags"),
    [
        (["100 1# $aCôté, Luc"], ["100 1# $aCote, Luc."], ["100"]),
        (["100 1# $aCôté, Luc"], ["100 1# $aCôté, Luc,$d1950-"], []),
        (["100 1# $aCôté, Luc"], ["100 0# $aCôté Luc"], []),
        (["100 1# $aCôté, Luc"], ["100 1# $aRoy, Luc", "400 1# $wnne$aCote, Luc"], ["400"]),
        (["100 1# $aRoy, Luc", "400 1# $aCôté, Luc"], ["100 1# $aCote, Luc"], ["100"]),
        (["100 1# $aRoy, Luc", "400 1# $wnnna$aCôté, Luc"], ["100 1# $aCote, Luc"], ["100"]),
        (["100 1# $aRoy, Luc", "400 1# $aLuc"], ["100 1# $aCote, Luc", "400 1# $aLuc"], []),
        (["150 ## $aŒuvres d’été"], ["150 ## $aOeuvres d'ete"], ["150"]),
        (["150 ## $aMercure"], ["151 ## $aMercure"], ["151"]),
        (["110 2# $aMercure"], ["151 ## $aMercure"], ["151"]),
        (["110 2# $aMercure"], ["150 ## $aMercure"], []),
        (["150 ## $aArt$xHistoire"], ["150 ## $aArt$vHistoire"], []),
        (["130 #4 $aLes misérables"], ["130 #0 $aMisérables"], ["130"]),
        (["150 ## $aLoups", "750 #7 $aWolves$2lcsh"], ["150 ## $aWolves"], []),
        (["150 ## $aLoups", "450 ## $aCanis"], [REFERENCE, "150 ## $aCanis"], []),
        (["150 ## $aLoups"], [REFERENCE, "150 ## $aLoups"], ["150"]),
    ],
)
def test_the_conflict_matrix(stored, typed, tags):
    store(term(*stored))
    assert findings(term(*typed)) == [f"headingConflict {tag}" for tag in tags]


@pytest.mark.parametrize(
    ("vocabulary", "clashes"),
    [
        ({}, True),
        ({"source": "rvm"}, False),
        ({"language": "eng"}, False),
        ({"source": None}, True),
        ({"language": None}, True),
        ({"source": None, "language": "eng"}, False),
    ],
)
def test_headings_are_compared_unless_their_vocabularies_are_known_to_differ(vocabulary, clashes):
    store(term("150 ## $aArt"))
    assert bool(findings(term("150 ## $aArt", **vocabulary))) == clashes


def test_a_thesaurus_coded_in_008_is_the_one_named_in_040():
    store(authority("008 260101nn#anvnnbabn###########n#ana#####d", "150 ## $aArt"))
    assert findings(term("150 ## $aArt", source="rvm")) == ["headingConflict 150"]
    assert findings(term("150 ## $aArt", source="lcsh")) == []


def test_unimarc_compares_within_a_subject_system_and_a_language_of_cataloguing():
    store(unimarc("152 ## $brameau", "250 ## $aCinéma"), term("150 ## $aThéâtre", source="rameau"))
    assert findings(unimarc("152 ## $brameau", "250 ## $7ba0yba0y$aCINEMA")) == ["headingConflict 250"]
    assert findings(unimarc("152 ## $bfmesh", "250 ## $aCinéma")) == []
    assert findings(unimarc("152 ## $brameau", "250 ## $aCinéma", language="ita")) == []
    assert findings(unimarc("152 ## $brameau", "250 ## $aThéâtre")) == []


def test_two_books_may_have_one_title():
    store(book())
    assert findings(book()) == []


def test_a_variant_that_repeats_its_own_record_can_be_removed():
    marc = term("150 ## $aÉté", "450 ## $aEte", "450 ## $aSaison chaude", "450 ## $aSaison-chaude")
    problems = [problem for problem in check(change(marc)) if problem.code == "headingConflict"]
    assert [(problem.tag, problem.occurrence) for problem in problems] == [("450", 1), ("450", 3)]
    assert findings(apply_repairs(marc, [problem.repair for problem in problems])) == []


def test_a_record_clashes_neither_with_its_stored_version_nor_with_a_deleted_record(reviewer):
    (wolves,) = store(term("150 ## $aLoups"))
    assert findings(term("150 ## $aLoups", "670 ## $aSource"), wolves) == []
    save_changes([deletion(wolves.current)], user=reviewer)
    assert findings(term("150 ## $aLoups")) == []


def test_a_change_set_is_judged_as_it_would_leave_the_catalogue():
    (wolves,) = store(term("150 ## $aLoups"))
    assert findings(term("150 ## $aLoups"), together=[change(term("150 ## $aCanis"), wolves)]) == []
    assert findings(term("150 ## $aOurs"), together=[change(term("150 ## $aOURS"))]) == ["headingConflict 150"]
    assert findings(term("150 ## $aOurs"), together=[change(term("150 ## $aOurs"))]) == []


def test_a_pending_submission_clashes_with_others_but_not_with_itself(cataloguer):
    marc = term("150 ## $aLoups")
    submission = submit(cataloguer, marc)
    assert findings(marc) == ["headingConflict 150"]
    assert findings(marc, revising=submission) == []
    withdraw(submission, user=cataloguer)
    assert findings(marc) == []


def test_a_conflict_warns_and_a_profile_can_make_it_an_error():
    store(term("150 ## $aLoups"))
    assert [problem.severity for problem in check(change(term("150 ## $aLoups")))] == ["warning"]
    replace_profile(f"formats: {{{AUTHORITY}: {{severities: {{headingConflict: error}}}}}}")
    assert [problem.severity for problem in check(change(term("150 ## $aLoups")))] == ["error"]


def test_many_records_are_compared_with_the_catalogue_and_one_another_in_two_queries(django_assert_num_queries):
    wolves, bears = store(term("150 ## $aLoups"), term("150 ## $aOurs"))
    spec = current_profile().spec(AUTHORITY)
    given = [(None, "Loups"), (bears.pk, "Ours"), (None, "Lynx"), (None, "LYNX"), (None, "Renards")]
    with django_assert_num_queries(2):
        clashes = conflicts_among([(pk, access_points_of(term(f"150 ## $a{text}"), spec)) for pk, text in given])
    others = [[(clash.other.record_id, clash.other.rank) for clash in found] for found in clashes]
    assert others == [[(wolves.pk, None)], [], [(None, 3)], [(None, 2)], []]


def test_a_number_that_a_live_record_has_is_refused(reviewer):
    (wolves,) = store(term("150 ## $aLoups", number="n 1"))
    with pytest.raises(Invalid) as refused:
        save_changes([change(term("150 ## $aOurs", number="N1"))], user=reviewer)
    assert [(problem.code, problem.tag) for problem in refused.value.problems] == [("duplicateNumber", "001")]
    assert findings(term("150 ## $aCanis", number="n 1"), wolves) == []
    assert findings(term("150 ## $aOurs", number="2"), together=[change(term("150 ## $aLynx", number="2"))])


def test_the_queries_of_a_check_do_not_depend_on_the_number_of_fields():
    store(*(term(f"150 ## $aSujet {n}", number=n + 1) for n in range(40)))

    def queries(count):
        lines = [f"450 ## $aForme {n}\n550 ## $wg$aSujet {n}\n550 ## $aAutre {n}" for n in range(count)]
        with CaptureQueriesContext(connection) as captured:
            check(change(term("150 ## $aLoups", *lines)))
        return len(captured)

    assert queries(1) == queries(40)
