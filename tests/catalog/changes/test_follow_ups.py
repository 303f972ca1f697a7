import pytest

from catalog.batches.undo import undo
from catalog.changes.actions import save_changes
from catalog.changes.planner import Plan
from catalog.jobs import queue
from catalog.jobs.models import Job
from catalog.links import relinking
from catalog.records.models import ChangeSet, Counters, Record
from catalog.review.actions import approve
from catalog.site.profile import replace_profile
from tests.support.linked import answered, book, change, findings, known, lines_of, offers_for, store, term, unimarc
from tests.support.records import forbid_field

pytestmark = pytest.mark.django_db


def offered(*changes):
    return [offer.key.partition(":")[0] for offer in offers_for(*changes)]


def save_with_defaults(user, *changes, **options):
    return save_changes(answered(changes), user=user, **options)


def work_off():
    while queue.run_next():
        pass
    assert not Job.objects.exclude(status=Job.Status.DONE).exists()


def test_a_death_date_keeps_the_old_form_and_reaches_every_link(reviewer):
    person, alias, unaccented, record = store(
        term("100 1# $aRoy, Zoé,$d1950-", "990 ## $aLocal", number="p1"),
        term("100 1# $aReine, Z.", "500 1# $wr$iIdentité réelle :$aRoy, Zoé,$d1950-$0(Test)p1", "990 ## $aX"),
        term("100 1# $aRoy, Luc", "500 1# $aRoy, Zoe,$d1950-"),
        book("100 1# $aRoy, Zoé,$d1950-$eauteur.", "600 17 $aRoy, Zoé,$d1950- $xCritique.$2local"),
    )
    edit = change(term("100 1# $aRoy, Zoé,$d1950-2026", "990 ## $aLocal", number="p1"), person)
    offers = [(offer.default, [r.id for r in offer.records]) for offer in offers_for(edit)]
    assert offers == [(True, []), (True, [alias.pk, record.pk]), (False, [unaccented.pk])]
    assert save_with_defaults(reviewer, edit).contents().count() == 3
    assert lines_of(person, "4", "9") == ["400 1# $wnne$aRoy, Zoé,$d1950-", "990 ## $aLocal"]
    assert known(person).marc.control("008")[29] == "a"
    assert lines_of(alias, "5", "9") == ["500 1# $wr$iIdentité réelle :$aRoy, Zoé,$d1950-2026$0(Test)p1", "990 ## $aX"]
    assert lines_of(unaccented, "5") == ["500 1# $aRoy, Zoe,$d1950-"]
    assert lines_of(record, "1", "6") == [
        "100 1# $aRoy, Zoé,$d1950-2026,$eauteur.$0(Test)p1",
        "600 17 $aRoy, Zoé,$d1950-2026$xCritique.$2local",
    ]


def test_an_offer_that_is_declined_changes_nothing():
    cats, _ = store(term("150 ## $aChats"), term("150 ## $aA", "550 ## $aChats"))
    edit = change(term("150 ## $aFélins"), cats)
    assert offered(edit) == ["variant", "update"]
    assert [each.marc for each in Plan(answered([edit], [])).changes] == [edit.marc]
    assert Plan([edit]).changes[0] == edit


def test_an_old_form_that_normalises_to_the_new_one_is_not_kept_but_links_follow(reviewer):
    summer, other = store(term("150 ## $aEte", number="1"), term("150 ## $aA", "550 ## $aEte$0(Test)1"))
    assert offered(change(term("150 ## $aÉté", number="1"), summer)) == ["update"]
    assert offered(change(term("150 ## $aEte", "670 ## $aSource", number="1"), summer)) == []
    save_with_defaults(reviewer, change(term("150 ## $aÉté"), summer))
    assert lines_of(other, "5") == ["550 ## $aÉté$0(Test)1"]


def test_a_variant_that_becomes_the_heading_changes_places_with_it(reviewer):
    (cats,) = store(term("150 ## $aChats", "450 ## $aFélins"))
    save_with_defaults(reviewer, change(term("150 ## $aFélins", "450 ## $aFélins"), cats))
    assert lines_of(cats, "4") == ["450 ## $wnne$aChats"]


def test_an_old_form_that_another_record_has_is_not_kept_by_default():
    first, _ = store(term("100 1# $aRoy, Luc"), term("100 1# $aRoy, Luc"))
    assert [offer.default for offer in offers_for(change(term("100 1# $aRoy, Luc,$d1950-"), first))] == [False]


def test_a_new_tag_and_the_heading_s_own_subdivisions_follow(reviewer):
    old, authority, record = store(
        term("150 ## $aRoman$xGenre policier", number="1"),
        term("155 ## $aA", "550 ## $wg$aRoman$xGenre policier"),
        book("380 ## $aRoman--Genre policier$2local", "650 #7 $aRoman$xGenre policier$zQuébec.$2local"),
    )
    save_with_defaults(reviewer, change(term("155 ## $aPolars", number="1"), old))
    assert lines_of(authority, "5") == ["555 ## $wg$aPolars$0(Test)1"]
    assert lines_of(record, "3", "6") == ["380 ## $aPolars$0(Test)1$2local", "655 #7 $aPolars$zQuébec.$2local"]


def test_a_name_change_and_its_reciprocal_are_approved_together(cataloguer, reviewer):
    (earlier,) = store(term("110 2# $aAncien musée", number="1"))
    new = change(term("110 2# $aNouveau musée", "510 2# $wa$aAncien musée$0(Test)1"))
    counter = Counters.objects.get().last_record
    assert offered(new) == ["reciprocal"]
    assert Counters.objects.get().last_record == counter
    submission = save_with_defaults(cataloguer, new)
    assert lines_of(earlier, "5") == []
    approve(submission, user=reviewer)
    later = Record.objects.get(heading="Nouveau musée")
    assert lines_of(earlier, "5") == [f"510 2# $wb$aNouveau musée$0(Vedette){later.number}"]
    assert findings(known(earlier).marc, earlier) == []


@pytest.mark.parametrize(
    ("line", "back"),
    [
        ("550 ## $aCible", ["550 ## $aSource$0(Test)2"]),
        ("550 ## $wh$aCible", ["550 ## $wg$aSource$0(Test)2"]),
        ("550 ## $wg$aCible", []),
        ("550 ## $wr$iTraduction de :$aCible", ["550 ## $wr$iTraduit comme :$aSource$0(Test)2"]),
        ("550 ## $wr$iAuteur :$aCible", []),
        ("550 ## $aAbsente", []),
    ],
)
def test_which_tracings_have_a_reciprocal(reviewer, line, back):
    (target,) = store(term("150 ## $aCible"))
    save_with_defaults(reviewer, change(term("150 ## $aSource", line, number="2")))
    assert lines_of(target, "5") == back


def test_a_narrower_term_is_stored_when_the_profile_asks(reviewer):
    replace_profile("store_narrower: true")
    (target,) = store(term("150 ## $aCible"))
    save_with_defaults(reviewer, change(term("150 ## $aSource", "550 ## $wg$aCible", number="2")))
    assert lines_of(target, "5") == ["550 ## $wh$aSource$0(Test)2"]


def test_french_and_english_equivalents_answer_each_other(reviewer):
    (english,) = store(term("155 ## $aNovels", source="lcgft", language="eng"))
    save_with_defaults(reviewer, change(term("155 ## $aRomans", "755 #7 $aNovels$2lcgft", source="rvm", number="2")))
    assert lines_of(english, "7") == ["755 #6 $aRomans$0(Test)2"]


def test_two_new_records_of_one_set_are_linked_both_ways(reviewer):
    save_with_defaults(reviewer, change(term("150 ## $aA", "550 ## $aB")), change(term("150 ## $aB")))
    first, second = Record.objects.order_by("pk")
    assert lines_of(second, "5") == [f"550 ## $aA$0(Vedette){first.number}"]


def test_a_link_back_under_the_old_heading_is_updated_not_doubled(reviewer):
    first, second = store(term("150 ## $aA", number="1"), term("150 ## $aB", "550 ## $aA"))
    save_with_defaults(reviewer, change(term("150 ## $aZ", "550 ## $aB", number="1"), first))
    assert lines_of(second, "5") == ["550 ## $aZ$0(Test)1"]


def test_removing_a_link_offers_to_remove_its_reciprocal(reviewer):
    first, second = store(term("150 ## $aA", "550 ## $aB"), term("150 ## $aB", "550 ## $aA", "550 ## $aC"))
    save_with_defaults(reviewer, change(term("150 ## $aZ"), first))
    assert lines_of(second, "5") == ["550 ## $aC"]


def test_unimarc_has_the_same_follow_ups(reviewer):
    (real,) = store(unimarc("200 #1 $aGary$bRomain", number="1"))
    pseudonym = ["010 ## $a0000000121464380", "500 #1 $5f$31$aGary$bRomain"]
    save_with_defaults(reviewer, change(unimarc("200 #1 $aAjar$bE.", *pseudonym, number="2")))
    assert lines_of(real, "5") == ["500 #1 $5e$32$aAjar$bE.$oISNI0000000121464380"]
    ajar = Record.objects.get(number="2")
    save_with_defaults(reviewer, change(unimarc("200 #1 $aAjar$bÉmile", *pseudonym, number="2"), ajar))
    assert lines_of(real, "5") == ["500 #1 $5e$32$aAjar$bÉmile$oISNI0000000121464380"]
    assert lines_of(ajar, "4") == ["400 #1 $5a$aAjar$bE."]


def test_an_update_carries_an_old_error_along_but_adds_none(reviewer):
    person, faulty, record = store(
        term("100 1# $aRoy, Luc", number="1"),
        term("150 ## $aA", "500 1# $aRoy, Luc", "670 ## $aSource"),
        book("100 1# $aRoy, Luc."),
    )
    forbid_field("670")
    save_with_defaults(reviewer, change(term("100 1# $aRoy, Luc$xStyle", number="1"), person))
    assert lines_of(faulty, "5") == ["500 1# $aRoy, Luc$xStyle$0(Test)1"]
    assert lines_of(record, "1") == ["100 1# $aRoy, Luc."]


def test_many_links_are_updated_by_a_job_that_starts_at_approval(cataloguer, reviewer, monkeypatch):
    monkeypatch.setattr(relinking, "MOST_AT_ONCE", 3)
    art, foreign, *records = store(
        term("150 ## $aArt", source="rvm", number="1"),
        book("650 #0 $aArt."),
        *(book(f"650 #6 $aArt$y{year}.") for year in range(1900, 1906)),
    )
    edit = change(term("150 ## $aArts", source="rvm", number="1"), art)
    assert [offer.is_automatic for offer in offers_for(edit)] == [False, True]
    submission = save_with_defaults(cataloguer, edit)
    assert submission.contents().count() == 1
    assert not Job.objects.exists()
    submission = approve(submission, user=reviewer)
    work_off()
    assert [lines_of(record, "6") for record in records] == [[f"650 #6 $aArts$y{y}."] for y in range(1900, 1906)]
    assert lines_of(foreign, "6") == ["650 #0 $aArt."]
    undo(submission, user=reviewer)
    work_off()
    assert lines_of(records[0], "6") == ["650 #6 $aArt$y1900."]


def test_with_no_answers_the_safe_links_follow_in_the_same_set(reviewer):
    cats, other = store(term("150 ## $aChats", number="1"), term("150 ## $aA", "550 ## $aChats"))
    save_changes([change(term("150 ## $aFélins", number="1"), cats)], user=reviewer, origin=ChangeSet.Origin.API)
    assert not Job.objects.exists()
    assert (lines_of(cats, "4"), lines_of(other, "5")) == ([], ["550 ## $aFélins$0(Test)1"])
