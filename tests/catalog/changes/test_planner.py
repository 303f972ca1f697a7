import pytest

from catalog.batches.undo import undo
from catalog.changes.actions import Prepared, ReachesFurther, Stale, latest_writes, save_changes
from catalog.changes.change import deletion
from catalog.changes.planner import Plan
from catalog.history.actions import restore
from catalog.merges.merging import Merge, merge_records
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve
from tests.support.linked import answered, book, change, known, lines_of, store, term
from tests.support.records import add_line

pytestmark = pytest.mark.django_db


def fresh(record):
    return Record.objects.get(pk=record.pk)


@pytest.fixture
def cats():
    return store(term("150 ## $aChats", number="a"))[0]


def renamed(record, heading):
    return change(term(f"150 ## $a{heading}", number=record.number), record)


def test_a_submission_stores_the_edit_alone_and_a_link_made_meanwhile_follows(cats, cataloguer, reviewer):
    (early,) = store(book("650 #7 $aChats$2local"))
    submission = save_changes([renamed(cats, "Félins")], user=cataloguer)
    assert submission.contents().count() == 1
    (late,) = store(book("650 #7 $aChats$2local"))
    add_line(reviewer, early, "500 ## $aNote.")
    assert approve(submission, user=reviewer).contents().count() == 3
    assert lines_of(late, "6") == ["650 #7 $aFélins$0(Test)a$2local"]
    assert lines_of(early, "5", "6") == ["500 ## $aNote.", "650 #7 $aFélins$0(Test)a$2local"]


def test_an_offer_that_was_declined_stays_declined_at_approval(cats, cataloguer, reviewer):
    (record,) = store(book("650 #7 $aChats$2local"))
    approve(save_changes(answered([renamed(cats, "Félins")], []), user=cataloguer), user=reviewer)
    assert lines_of(record, "6") == ["650 #7 $aChats$2local"]


@pytest.mark.parametrize("meanwhile", ["rename", "merge"])
def test_the_links_of_a_submitted_record_follow_what_changed_while_it_waited(meanwhile, cats, cataloguer, reviewer):
    submission = save_changes([change(term("150 ## $aSiamois", "550 ## $wg$aChats"))], user=cataloguer)
    if meanwhile == "rename":
        save_changes([renamed(cats, "Félins")], user=reviewer)
    else:
        merge_records(Merge(cats, *store(term("150 ## $aFélins", number="b"))), user=reviewer)
    approve(submission, user=reviewer)
    number = "a" if meanwhile == "rename" else "b"
    assert lines_of(Record.objects.get(heading="Siamois"), "5") == [f"550 ## $wg$aFélins$0(Test){number}"]


@pytest.mark.parametrize("kind", ["follows", "breaks", "conflicts"])
def test_nothing_is_saved_when_it_now_reaches_further_than_was_shown(kind, cats, reviewer):
    changes = [deletion(cats.current) if kind == "breaks" else renamed(cats, "Félins")]
    store(book("650 #7 $aChats$2local"))
    shown = Plan(changes).reach
    store(term("150 ## $aFélins") if kind == "conflicts" else book("650 #7 $aChats$2local"))
    with pytest.raises(ReachesFurther) as stop:
        save_changes(changes, user=reviewer, seen=shown)
    assert ([mark.partition(":")[0] for mark in stop.value.unseen], fresh(cats).version) == ([kind], 1)
    assert save_changes(changes, user=reviewer, seen=stop.value.plan.reach).is_published


def test_a_prepared_plan_is_made_again_when_something_was_saved_since(cats, reviewer):
    changes = [renamed(cats, "Félins")]
    prepared = Prepared(Plan(changes), latest_writes())
    shown = prepared.plan.reach
    store(term("150 ## $aFélins"))
    with pytest.raises(ReachesFurther) as stop:
        save_changes(changes, user=reviewer, seen=shown, prepared=prepared)
    assert (len(stop.value.conflicts), fresh(cats).version) == (1, 1)


def test_two_records_can_swap_their_headings(cats, reviewer):
    dogs, record = store(term("150 ## $aChiens", number="b"), book("650 #7 $aChats$xMœurs$2local"))
    save_changes([renamed(cats, "Chiens"), renamed(dogs, "Chats")], user=reviewer)
    assert lines_of(record, "6") == ["650 #7 $aChiens$xMœurs$2local"]


def test_a_heading_that_follows_is_followed_in_turn(cats, reviewer):
    _, record = store(term("150 ## $aChats$xMœurs", number="b"), book("380 ## $aChats--Mœurs$2local"))
    save_changes([renamed(cats, "Félins")], user=reviewer)
    assert lines_of(record, "3") == ["380 ## $aFélins--Mœurs$0(Test)b$2local"]


@pytest.fixture
def merged(cats, reviewer):
    duplicate, record = store(
        term("150 ## $aMatous", "670 ## $aRobert", number="b"), book("650 #7 $aMatous$0(Test)b$2local")
    )
    return duplicate, record, merge_records(Merge(duplicate, cats), user=reviewer)


@pytest.mark.parametrize("how", ["undo", "restore", "restore, through review"])
def test_a_merge_is_taken_back_and_later_notes_are_kept(how, merged, cats, cataloguer, reviewer):
    duplicate, record, change_set = merged
    add_line(reviewer, record, "500 ## $aNote.")
    add_line(reviewer, cats, "667 ## $aNote")
    if how == "undo":
        undo(change_set, user=reviewer)
    elif how == "restore":
        restore(duplicate.current, fresh(duplicate).current, user=reviewer)
    else:
        approve(restore(duplicate.current, fresh(duplicate).current, user=cataloguer), user=reviewer)
    assert known(duplicate).is_live
    assert lines_of(cats, "035", "1", "4", "6") == ["150 ## $aChats", "667 ## $aNote"]
    assert lines_of(record, "5", "6") == ["500 ## $aNote.", "650 #7 $aMatous$0(Test)b$2local"]


def test_a_link_that_was_changed_by_hand_after_a_merge_is_left_by_its_undo(merged, reviewer):
    _, record, change_set = merged
    save_changes([change(book("650 #7 $aChats$zQuébec$2local"), record)], user=reviewer)
    undo(change_set, user=reviewer)
    assert lines_of(record, "6") == ["650 #7 $aChats$zQuébec$2local"]


def test_restoring_a_record_whose_survivor_was_merged_in_turn_takes_its_number_back(merged, cats, reviewer):
    duplicate, _, _ = merged
    (last,) = store(term("150 ## $aFélins", number="c"))
    merge_records(Merge(fresh(cats), last), user=reviewer)
    restore(duplicate.current, fresh(duplicate).current, user=reviewer)
    assert lines_of(last, "035", "4", "6") == ["035 ## $z(Test)a", "450 ## $wnne$aChats"]


def test_restoring_one_of_two_merges_of_a_set_leaves_the_other(cats, reviewer):
    first, dogs, second, *records = store(
        *(term(f"150 ## $a{heading}", number=heading) for heading in ("Matous", "Chiens", "Cabots")),
        *(book(f"650 #7 $a{heading}$xMœurs$2local") for heading in ("Matous", "Cabots")),
    )
    merges = Merge(first, cats), Merge(second, dogs)
    changes = [each for merge in merges for each in merge.changes(merge.defaults)]
    save_changes(changes, user=reviewer, origin=ChangeSet.Origin.MERGE)
    restore(first.current, fresh(first).current, user=reviewer)
    assert [known(each).marc.first("650").first("a") for each in records] == ["Matous", "Chiens"]
    assert (lines_of(cats, "4"), lines_of(dogs, "4")) == ([], ["450 ## $wnne$aCabots"])


def test_undoing_a_merge_that_kept_the_other_heading_gives_each_link_back(cats, reviewer):
    duplicate, *records = store(
        term("150 ## $aMatous", number="b"), book("650 #7 $aMatous$2local"), book("650 #7 $aChats$2local")
    )
    merge = Merge(duplicate, cats)
    row = next(row for row in merge.rows if row.slot == "heading")
    undo(merge_records(merge, merge.defaults - {row.own.key} | {row.other.key}, user=reviewer), user=reviewer)
    assert [lines_of(each, "6") for each in records] == [["650 #7 $aMatous$2local"], ["650 #7 $aChats$2local"]]


def test_a_merge_carries_over_what_the_duplicate_gained_once_the_reviewer_has_read_it(cats, cataloguer, reviewer):
    (duplicate,) = store(term("150 ## $aMatous", "670 ## $aRobert", number="b"))
    submission = merge_records(Merge(duplicate, cats), user=cataloguer)
    save_changes([change(term("150 ## $aMatous", "670 ## $aLittré"), duplicate)], user=reviewer)
    with pytest.raises(Stale):
        approve(submission, user=reviewer)
    approve(submission, user=reviewer, combined_with=[fresh(duplicate).current_id])
    assert lines_of(cats, "4", "6") == ["450 ## $wnne$aMatous", "670 ## $aLittré"]
    assert lines_of(duplicate, "6") == ["670 ## $aLittré", "682 ## $iCette vedette a été remplacée par$aChats$0(Test)a"]


def test_an_undo_that_waited_for_review_marks_its_set_undone(cats, cataloguer, reviewer):
    change_set = save_changes([renamed(cats, "Félins")], user=reviewer)
    approve(undo(change_set, user=cataloguer), user=reviewer)
    assert ChangeSet.objects.get(pk=change_set.pk).status == "undone"
