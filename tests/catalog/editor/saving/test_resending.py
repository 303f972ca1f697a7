"""The test's editor keeps its form after a save, as a page does when the answer is lost."""

import pytest

from catalog.changes.actions import save_changes
from catalog.editor.models import Draft
from catalog.editor.saving import resending
from catalog.records.models import ChangeSet, Record
from tests.support.records import authority, change_to, publish

GENRE = "/records/new/marc21-authority/genre/"


@pytest.fixture
def editor(reviewer, editor_of):
    editor = editor_of(reviewer, GENRE).type("155", "a", "Fables")
    editor.send("save")
    return editor


def test_each_edit_becomes_a_version_of_the_one_record(editor):
    for heading, version in [("Contes", 2), ("Contes", 2), ("Fables", 3)]:
        assert editor.type("155", "a", heading).send("save").url == "/records/1/"
        record = Record.objects.get()
        assert (record.heading, record.version, record.current.marc.control("001")) == (heading, version, "v0000001")


def test_an_edit_is_not_taken_for_someone_elses(reviewer, editor_of):
    record = publish(reviewer, authority("155 ## $aFables"))
    editor = editor_of(reviewer, record)
    for heading in ("Contes", "Fables"):
        assert editor.type("155", "a", heading).send("save").url == "/records/1/"
        assert Record.objects.get().heading == heading


def test_a_submission_is_revised(cataloguer, editor_of):
    editor = editor_of(cataloguer, GENRE)
    for heading in ("Fables", "Contes", "Légendes", "Légendes"):
        assert editor.type("155", "a", heading).send("save").url == ChangeSet.objects.get().get_absolute_url()
        assert ChangeSet.objects.get().contents().get().heading == heading
    assert ChangeSet.objects.get().version == 3


def test_a_reviewers_correction_is_not_overwritten(cataloguer, reviewer, editor_of):
    editor = editor_of(cataloguer, GENRE).type("155", "a", "Fables")
    editor.send("save")
    save_changes([change_to(authority("155 ## $aApologues"))], user=reviewer, revising=ChangeSet.objects.get())
    address = editor.type("155", "a", "Contes").send("save").url
    assert Record.objects.get().heading == "Apologues"
    assert editor_of(cataloguer, address).subfields("155") == [("a", "Contes")]


def test_work_that_cannot_be_saved_yet_moves_to_the_records_own_page(editor, reviewer, admin, editor_of):
    editor_of(admin, Record.objects.get()).add("680", "  ", ("i", "La leur")).send("save")
    again = editor_of(reviewer, editor.type("155", "a", "Contes").send("save").url)
    assert (again.url, again.subfields("155")) == ("/records/1/edit/", [("a", "Contes")])
    again.send("combine")
    again.send("save")
    assert (Record.objects.get().heading, Record.objects.get().current.marc.first("680").first("i")) == (
        "Contes",
        "La leur",
    )


def test_a_later_draft_belongs_to_the_saved_record(editor):
    editor.keep()
    assert not Draft.objects.exists()
    editor.type("155", "a", "Contes").keep()
    assert Draft.objects.get().address == "/records/1/edit/"


@pytest.mark.parametrize(("heading", "drafts"), [("Fables", []), ("Contes", ["Contes"])])
def test_a_save_that_overlaps_the_first_loses_nothing(editor, monkeypatch, heading, drafts):
    monkeypatch.setattr(resending, "saved_with", lambda token, user: None)
    assert editor.type("155", "a", heading).send("save").status_code == 302
    assert Record.objects.get().heading == "Fables"
    assert [draft.heading for draft in Draft.objects.all()] == drafts


def test_another_tab_on_the_same_draft_does_not_overwrite_the_save(reviewer, editor_of):
    record = publish(reviewer, authority("155 ## $aFables"))
    first = editor_of(reviewer, record)
    first.type("155", "a", "Contes").keep()
    second = editor_of(reviewer, record)
    first.send("save")
    assert second.type("155", "a", "Légendes").send("save").status_code == 409
