"""Submissions as 0.1.0 stored them: with the records that follow, and no decision."""

import pytest

from catalog.batches.undo import undo
from catalog.changes.actions import save_changes
from catalog.changes.planner import Plan
from catalog.changes.submitting.submissions import propose
from catalog.changes.succession import link_key
from catalog.merges.merging import Merge, merge_records
from catalog.merges.splitting import Share, Split, split_record
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve
from catalog.review.standing import standings
from tests.support.linked import answered, book, change, lines_of, store, term
from tests.support.records import add_line

pytestmark = pytest.mark.django_db


def as_released(submission):
    propose(submission, Plan([each.change for each in standings(submission)], revising=submission).changes)
    ChangeSet.objects.filter(pk=submission.pk).update(decision=None)
    return ChangeSet.objects.get(pk=submission.pk)


@pytest.fixture
def records():
    subjects = ["$aMercure$xOrbite$2local", "$aMercure$xToxicologie$2local"]
    return store(term("150 ## $aMercure", number="a"), book(*(f"650 #7 {each}" for each in subjects)))


@pytest.mark.parametrize(("accepted", "heading"), [(["update"], "Hermès"), ([], "Mercure")])
def test_a_rename_keeps_its_answers_and_its_followers_are_derived(accepted, heading, records, cataloguer, reviewer):
    mercury, record = records
    changes = answered([change(term("150 ## $aHermès", number="a"), mercury)], accepted)
    submission = as_released(save_changes(changes, user=cataloguer))
    assert submission.contents().count() == 1 + len(accepted)
    add_line(reviewer, record, "500 ## $aNote.") if accepted else None
    approve(submission, user=reviewer)
    assert lines_of(record, "6")[0] == f"650 #7 $a{heading}$xOrbite$2local"


def test_a_merge_is_read_and_approved(records, cataloguer, reviewer, client_of):
    mercury, record = records
    submission = as_released(merge_records(Merge(mercury, *store(term("150 ## $aHermès"))), user=cataloguer))
    (late,) = store(book("650 #7 $aMercure$xCulte$2local"))
    assert "2 other records follow" in client_of(reviewer).get(submission.get_absolute_url()).text
    assert approve(submission, user=reviewer).contents().count() == 4
    assert [lines_of(each, "6")[0][:15] for each in (record, late)] == ["650 #7 $aHermès"] * 2


def test_a_split_hands_out_each_link_as_was_chosen(records, cataloguer, reviewer):
    mercury, record = records
    split = Split(mercury)
    orbit, poison = map(link_key, split.incoming.links)
    shares = [Share("Mercure (Planète)", [orbit]), Share("Mercure (Métal)", [poison])]
    approve(as_released(split_record(split, shares, user=cataloguer)), user=reviewer)
    assert lines_of(record, "6") == [
        "650 #7 $aMercure (Planète)$xOrbite$2local",
        "650 #7 $aMercure (Métal)$xToxicologie$2local",
    ]


def test_an_undo_marks_its_set_undone(records, cataloguer, reviewer):
    change_set = save_changes([change(term("150 ## $aHermès", number="a"), records[0])], user=reviewer)
    approve(as_released(undo(change_set, user=cataloguer)), user=reviewer)
    assert ChangeSet.objects.get(pk=change_set.pk).status == "undone"
    assert Record.objects.get(pk=records[0].pk).heading == "Mercure"
