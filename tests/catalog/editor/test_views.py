"""The editor on a submission or on an old version."""

import pytest
from django.urls import reverse

from catalog.changes.actions import save_changes
from catalog.changes.change import deletion
from catalog.records.models import ChangeSet, Record
from catalog.review.standing import plan_of, standings
from fieldspecs.notation import field_line
from tests.support.pages import post
from tests.support.records import authority, publish, submit

LINK = "$0(Vedette)v0000001"


@pytest.fixture
def cats(reviewer):
    return publish(reviewer, authority("150 ## $aChats", "670 ## $aAvant"))


def address():
    return f"/revisions/{ChangeSet.objects.filter(status='submitted').get().contents()[0].pk}/edit/"


def proposed(*tags):
    change_set = ChangeSet.objects.filter(author__username="cataloguer").get()
    revisions = plan_of(standings(change_set)).changes if change_set.is_open else change_set.contents()
    return [field_line(field) for revision in revisions for field in revision.marc.fields if field.tag in tags]


def save(editor, *, declining=False):
    """If asked, with the boxes as they are ticked at first."""
    if editor.send("save").status_code == 409:
        boxes = editor.page.xpath("//input[@name='shown'] | //input[@name='ticked'][@checked]")
        pairs = [pair for pair in editor.values.items() if pair[0] not in ("shown", "ticked")]
        pairs += [(box.name, box.get("value")) for box in boxes if box.name == "shown" or not declining]
        editor.response = post(editor.client, editor.url, pairs)
    assert editor.response.status_code == 302


@pytest.mark.parametrize(("heading", "link"), [("Matous", [f"550 ## $wg$aMatous{LINK}"]), ("Chats", [])])
def test_link_updates_follow_a_heading_that_is_changed_again(reviewer, cataloguer, editor_of, cats, heading, link):
    publish(reviewer, authority("150 ## $aChatons", f"550 ## $wg$aChats{LINK}"))
    save(editor_of(cataloguer, cats).type("150", "a", "Minets"))
    assert proposed("550") == [f"550 ## $wg$aMinets{LINK}"]
    save(editor_of(cataloguer, address()).type("150", "a", heading))
    assert proposed("550") == link


class TestAReciprocal:
    @pytest.fixture
    def editor(self, reviewer, cataloguer, editor_of, cats):
        dogs = publish(reviewer, authority("150 ## $aChiens"))
        return editor_of(cataloguer, dogs).add("550", "  ", ("a", "Chats"))

    def test_takes_the_revised_heading(self, editor, cataloguer, editor_of):
        save(editor)
        save(editor_of(cataloguer, address()).type("150", "a", "Toutous"))
        assert proposed("550") == ["550 ## $aChats", "550 ## $aToutous$0(Vedette)v0000002"]

    def test_goes_when_its_link_does(self, editor, reviewer, editor_of):
        save(editor)
        save(editor_of(reviewer, address()).type("550", "a", "Loups"))
        assert proposed("550") == ["550 ## $aLoups"]

    def test_to_a_new_record_keeps_the_number_that_it_reserved(self, cataloguer, editor_of, cats):
        save(
            editor_of(cataloguer, f"/records/{cats.pk}/derive/")
            .type("150", "a", "Loups")
            .add("550", "  ", ("a", "Chats"))
        )
        save(editor_of(cataloguer, address()).type("150", "a", "Louves"))
        assert proposed("550") == ["550 ## $aChats", "550 ## $aLouves$0(Vedette)v0000002"]

    def test_that_was_declined_stays_so(self, editor, cataloguer, editor_of):
        save(editor, declining=True)
        save(editor_of(cataloguer, address()).type("150", "a", "Toutous"))
        assert proposed("550") == ["550 ## $aChats"]


@pytest.mark.parametrize("is_deleted", [False, True])
def test_a_stale_submission_is_corrected_through_the_merge(reviewer, cataloguer, editor_of, cats, is_deleted):
    submit(cataloguer, authority("150 ## $aChats", "670 ## $aAprès"), replacing=cats)
    if is_deleted:
        save_changes([deletion(cats.current)], user=reviewer)
    else:
        publish(reviewer, authority("150 ## $aChats", "670 ## $aAvant", "680 ## $iNote"), replacing=cats)
    editor = editor_of(reviewer, address())
    assert editor.send("save").status_code == 409
    editor.send("combine")
    save(editor)
    assert Record.objects.get().is_live
    assert proposed("670", "680") == ["670 ## $aAprès", *([] if is_deleted else ["680 ## $iNote"])]


def test_an_old_version_of_a_deleted_record_is_saved_as_a_new_one(reviewer, editor_of, cats):
    save_changes([deletion(cats.current)], user=reviewer)
    save(editor_of(reviewer, reverse("history:edit_version", args=[cats.pk, 1])).type("670", "a", "Après"))
    record = Record.objects.get()
    assert (record.is_live, record.current.version, record.current.marc.first("670").values("a")) == (
        True,
        3,
        ["Après"],
    )
