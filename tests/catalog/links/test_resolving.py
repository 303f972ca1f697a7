from itertools import permutations

import pytest

from catalog.changes.actions import Invalid, save_changes
from catalog.changes.change import deletion
from catalog.changes.checks import check, check_each
from catalog.links import resolving
from catalog.records.index.models import Citation, Heading, Identifier, Link, Tally
from catalog.records.index.writing import rebuild_indexes
from catalog.records.models import Record
from catalog.records.versions import published
from catalog.welcome.samples import load_samples
from fieldspecs.files.reading import read_records
from fieldspecs.validation.repairs import apply_repairs
from tests.support.corpus import shared_path
from tests.support.linked import book, change, findings, known, store, term, unimarc
from tests.support.records import authority

pytestmark = pytest.mark.django_db


def statuses(record):
    return [(link.status, link.near and link.near.id) for link in resolving.outgoing(known(record))]


def sources(record):
    return [link.source.id for link in resolving.all_incoming(known(record))]


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_links_hold_in_whatever_order_the_records_arrive(order):
    records = [
        term("155 ## $aRomans", number="g1"),
        term("155 ## $aPolars", "555 ## $wg$aROMANS."),
        term("155 ## $aSagas", "555 ## $wg$aRoman$0(Test)g1"),
    ]
    stored = {rank: store(records[rank])[0] for rank in order}
    assert statuses(stored[1]) == [("linked", stored[0].pk)]
    assert statuses(stored[2]) == [("outdated", stored[0].pk)]
    assert sorted(sources(stored[0])) == sorted([stored[1].pk, stored[2].pk])


@pytest.mark.parametrize(
    "number",
    [
        "(Test)g1",
        "(DLC)sh 85 ",
        "(DLC)sh12",
        "http://id.loc.gov/authorities/subjects/sh85",
        "(uri) https://example.org/g1",
        "(OCoLC)7",
    ],
)
def test_a_link_finds_a_record_by_any_of_its_numbers(number):
    numbers = ["010 ## $ash 85$zsh 12", "024 7# $ahttps://example.org/g1$2uri", "035 ## $a(OCoLC)7"]
    target, source = store(term("150 ## $aArt", *numbers, number="g1"), term("150 ## $aB", f"550 ## $aZ$0{number}"))
    assert statuses(source) == [("outdated", target.pk)]
    assert sources(target) == [source.pk]


def test_a_heading_that_two_records_have_links_only_with_a_number():
    _, second, vague, exact = store(
        term("150 ## $aMercure"),
        term("150 ## $aMercure", number="2"),
        term("150 ## $aA", "550 ## $aMercure"),
        term("150 ## $aB", "550 ## $aMercure$0(Test)2"),
    )
    assert statuses(vague) == [("ambiguous", None)]
    assert sources(second) == [exact.pk]


def test_a_tracing_stays_in_its_vocabulary_and_an_equivalent_leaves_it():
    french, english, _, source = store(
        term("150 ## $aArt"),
        term("150 ## $aArt", source="lcsh", language="eng"),
        term("155 ## $aArt", source="lcsh", language="eng"),
        term("150 ## $aBeaux-arts", "550 ## $aArt", "750 #0 $aArt", "750 #6 $aArt"),
    )
    assert statuses(source) == [("linked", french.pk), ("linked", english.pk), ("outside", None)]


def test_an_access_point_links_to_the_longest_heading_that_it_starts_with():
    art, history, hugo, record = store(
        term("150 ## $aArt", source="rvm"),
        term("150 ## $aArt$xHistoire", source="rvm"),
        term("100 1# $aHugo, Victor,$d1802-1885"),
        book(
            "650 #6 $aArt$zFrance.",
            "650 #6 $aArt$xHistoire$y20e siècle.",
            "650 #0 $aArt.",
            "700 1# $aHugo, Victor,$d1802-1885,$eauteur.",
            "700 12 $aHugo, Victor,$d1802-1885.$tOdes.",
        ),
    )
    assert [near for _, near in statuses(record)] == [art.pk, history.pk, art.pk, None, hugo.pk, hugo.pk]
    assert sources(history) == [record.pk]


def test_unimarc_links_by_subfield_3_and_the_bnf_by_the_digits_in_its_numbers():
    person, genre, work = store(
        unimarc("200 #1 $aMurnau$bFriedrich", number="FRBNF119172690"),
        unimarc("152 ## $brameau", "280 ## $aFilms de vampires", number="g1"),
        unimarc("231 ## $aNosferatu", "501 #1 $311917269$aMurnau$bFriedrich", "608 ## $aFilms de vampires$2rameau"),
    )
    assert statuses(work) == [("linked", person.pk), ("linked", genre.pk)]


def test_the_links_to_a_record_come_a_page_at_a_time_without_gap_or_repeat():
    (top,) = store(term("150 ## $aArt", number="1"))
    below = store(*(term(f"150 ## $aArt {n}", "550 ## $wg$aArt" + "$0(Test)1" * (n % 2)) for n in range(25)))
    seen, after = [], 0
    while after is not None:
        page = resolving.incoming(known(top), ["broader"], after=after, limit=4)
        seen, after = seen + [link.source.id for link in page.links], page.next
    assert seen == [record.pk for record in below]


def test_a_link_to_nothing_warns_unless_it_names_a_vocabulary_that_is_not_held(reviewer):
    assert findings(term("150 ## $aA", "550 ## $aB", "750 #7 $aC$2local")) == ["blindLink 550", "blindLink 750"]
    assert findings(term("150 ## $aA", "750 #0 $aC", "380 ## $aD")) == findings(book("650 #0 $aArt.")) == []
    (art,) = store(term("150 ## $aArt", source="lcsh", number="1"))
    assert findings(term("150 ## $aA", "750 #0 $aC")) == ["blindLink 750"]
    assert findings(book("650 #0 $aArt.", "650 #0 $aLaw.", "650 #6 $aDroit.")) == ["blindLink 650"]
    save_changes([deletion(art.current)], user=reviewer)
    (source,) = store(term("150 ## $aA", "550 ## $aArt$0(Test)1"))
    assert statuses(source) == [("deleted", art.pk)]


@pytest.mark.parametrize(
    ("line", "found"),
    [
        ("548 ## $wr$iLebensdaten$a1749-1832$4datl", []),
        ("548 ## $aMoyen Âge", ["blindLink 548"]),
        ("548 ## $wr$aMoyen Âge$4datb$0(Test)9", ["blindLink 548"]),
        ("550 ## $wr$aPoètes$4beru", ["blindLink 550"]),
    ],
)
def test_a_date_that_a_548_only_states_is_not_a_link(line, found):
    assert findings(term("150 ## $aA", line)) == found


def test_a_link_to_a_variant_or_an_old_heading_has_a_repair():
    store(term("150 ## $aChats", "450 ## $aMinous", number="1"))
    marc = term("150 ## $aA", "550 ## $wg$aMinous", "550 ## $aFélins$0(Test)1")
    problems = check(change(marc))
    assert [problem.code for problem in problems] == ["outdatedLink"] * 2
    corrected = apply_repairs(marc, [problem.repair for problem in problems])
    assert corrected == term("150 ## $aA", "550 ## $wg$aChats$0(Test)1", "550 ## $aChats$0(Test)1")


@pytest.mark.parametrize(
    ("line", "codes"),
    [
        ("386 ## $aCanadiens$aFemmes$2local", []),
        ("386 ## $aCanadiens$aWomen", ["mixedVocabularies"]),
        ("386 ## $aCanadiens$aWomen$2local", ["mixedVocabularies"]),
        ("386 ## $aWomen$0(Test)3$2local", ["mixedVocabularies"]),
        ("386 ## $aCanadiens$aScots$2ericd", []),
        ("386 ## $mNationalité$aCanadiens$aFemmes$2local", ["mixedGroups"]),
        ("386 ## $ngdr$aCanadiens$2local", ["mixedGroups"]),
        ("386 ## $nnat$aCanadiens$2local", []),
    ],
)
def test_one_field_holds_one_vocabulary_and_one_named_group(line, codes):
    store(
        term("072 #7 $anat$2lcdgt", "150 ## $aCanadiens"),
        term("072 #7 $agdr$2lcdgt", "150 ## $aFemmes"),
        term("150 ## $aWomen", source="lcdgt", language="eng", number="3"),
    )
    assert findings(book(line)) == findings(term("130 #0 $aOdes", line)) == [f"{code} 386" for code in codes]


def test_a_loop_of_broader_terms_is_refused_however_it_is_stated(reviewer):
    top, middle, _ = store(term("150 ## $aA"), term("150 ## $aB", "550 ## $wg$aA", "550 ## $wh$aC"), term("150 ## $aC"))
    with pytest.raises(Invalid) as refused:
        save_changes([change(term("150 ## $aA", "550 ## $wg$aC"), top)], user=reviewer)
    (problem,) = refused.value.problems
    assert (problem.code, problem.tag) == ("broaderLoop", "550")
    assert "A → C → B → A" in problem.message.fr
    assert findings(term("150 ## $aB", "550 ## $wg$aB"), middle) == ["broaderLoop 550"]
    assert findings(term("150 ## $aD", "550 ## $wg$aC", "550 ## $wh$aA")) == ["broaderLoop 550"] * 2
    assert findings(term("150 ## $aD", "550 ## $wg$aC", "550 ## $wg$aA", "550 ## $aB")) == []
    assert findings(term("150 ## $aA", "550 ## $wh$aB"), top) == []
    assert findings(term("150 ## $aA", "550 ## $wg$aB"), top, [change(term("150 ## $aB"), middle)]) == []


def test_a_loop_is_seen_in_unimarc_and_within_a_change_set():
    pair = [unimarc(f"250 ## $a{one}", f"550 ## $5g$a{other}") for one, other in ("AB", "BA")]
    assert findings(pair[0], together=[change(pair[1])]) == ["broaderLoop 550"]


def test_a_loop_higher_up_does_not_stop_a_term_below_it():
    store(term("150 ## $aA", "550 ## $wg$aB"), term("150 ## $aB", "550 ## $wg$aA"))
    assert findings(term("150 ## $aC", "550 ## $wg$aA")) == []


def test_the_samples_are_consistent_and_their_indexes_equal_rebuilt_ones(admin):
    def indexes():
        rows = [(model, [f.attname for f in model._meta.fields[1:]]) for model in (Heading, Identifier, Link, Citation)]
        tally = Tally.objects.exclude(records=0).values_list("format", "kind", "vocabulary", "records")
        return [set(model.objects.values_list(*names)) for model, names in rows], sorted(tally)

    load_samples(user=admin)
    assert [found for record in Record.objects.all() for found in findings(record.current.marc, record)] == []
    first, second = Record.objects.all()[:2]
    save_changes([deletion(first.current), change(authority("150 ## $aAutre"), second)], user=admin)
    live = indexes()
    rebuild_indexes()
    assert indexes() == live


@pytest.mark.parametrize(
    "name", ["unimarc-authority/french-works-expressions.xml", "marc21-authority/lcgft-and-lcsh-64.mrc"]
)
def test_in_a_real_file_each_link_is_found_from_both_ends(name):
    with shared_path(f"corpus/{name}").open("rb") as stream:
        stored = store(*(reading.record for reading in read_records(stream)))
    records = list(published([record.pk for record in stored]).values())
    forward = {
        (link.source.id, link.pointer.index, link.target.id) for link in resolving.resolve(records) if link.target
    }
    pages = resolving.incoming_each(records)
    assert len(forward) >= 3
    assert {(link.source.id, link.pointer.index, link.target.id) for page in pages for link in page.links} == forward


def test_changes_checked_together_each_get_their_own_problems():
    store(term("150 ## $aChats", number="1"), term("150 ## $aLoups", number="2"))
    changes = [
        change(term("150 ## $aA", "550 ## $wg$aB", number="1")),
        change(term("150 ## $aB", "550 ## $aNulle part", "550 ## $wg$aA", number="3")),
        change(term("150 ## $aLoups", number="4")),
        change(term("150 ## $aC", "550 ## $wg$aA", number="5")),
    ]
    found = check_each(changes, changes)
    assert [[problem.code for problem in problems] for problems in found] == [
        ["duplicateNumber", "broaderLoop"],
        ["blindLink", "broaderLoop"],
        ["headingConflict"],
        [],
    ]
    assert found == [check(each, changes) for each in changes]
    assert check_each(changes[1:3], changes) == found[1:3]
