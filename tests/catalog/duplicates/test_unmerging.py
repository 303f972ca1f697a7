import pytest

from catalog.batches.undo import undo
from catalog.duplicates.merging import start_merges
from catalog.history.actions import restore
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve
from tests.support.batches import publish_staged, work
from tests.support.linked import book, known, lines_of, store, term
from tests.support.records import add_line

pytestmark = pytest.mark.django_db


def link(heading, number):
    return f"650 #7 $a{heading}$0(Test){number}$2local"


def merge_groups(admin, *groups):
    batch = start_merges([[record.pk for record in group] for group in groups], user=admin)
    work()
    publish_staged(batch, admin)
    return ChangeSet.objects.get(pk=batch.pk)


def bring_back(record, user):
    return restore(record.current, Record.objects.get(pk=record.pk).current, user=user)


@pytest.fixture
def cats():
    return store(
        term("150 ## $aChats", number="a"),
        term("150 ## $aChats", "670 ## $aLarousse", "670 ## $aRobert", number="b"),
        term("150 ## $aChats", "670 ## $aRobert", number="c"),
    )


@pytest.mark.parametrize("how", ["at once", "through review", "after an undo was undone"])
def test_restoring_one_record_of_a_group_takes_back_its_share_alone(how, cats, admin, cataloguer):
    dogs = store(*(term("150 ## $aChiens", number=number) for number in "de"))
    mixed, both, other = store(
        book(link("Chats", "b"), link("Chiens", "e")),
        book(link("Chats", "b"), link("Chats", "c")),
        book(link("Chats", "c")),
    )
    change_set = merge_groups(admin, cats, dogs)
    assert lines_of(mixed, "6") == [link("Chats", "a"), link("Chiens", "d")]
    if how == "after an undo was undone":
        undo(undo(change_set, user=admin), user=admin)
    add_line(admin, cats[0], "667 ## $aNote")
    add_line(admin, mixed, "500 ## $aNote.")
    if how == "through review":
        approve(bring_back(cats[1], cataloguer), user=admin)
    else:
        bring_back(cats[1], admin)
    assert [known(record).is_live for record in cats] == [True, True, False]
    assert lines_of(cats[0], "035", "6") == ["035 ## $z(Test)c", "667 ## $aNote", "670 ## $aRobert"]
    assert lines_of(mixed, "5", "6") == ["500 ## $aNote.", link("Chats", "b"), link("Chiens", "d")]
    assert sorted(lines_of(both, "6")) == [link("Chats", "a"), link("Chats", "b")]
    assert lines_of(other, "6") == [link("Chats", "a")]


def test_restoring_each_record_in_turn_leaves_all_as_it_was(cats, admin):
    records = store(*(book(link("Chats", number)) for number in "abc"))
    merge_groups(admin, cats)
    for record in cats[1:]:
        bring_back(record, admin)
    assert lines_of(cats[0], "035", "6") == []
    assert [lines_of(record, "6") for record in records] == [[link("Chats", number)] for number in "abc"]
