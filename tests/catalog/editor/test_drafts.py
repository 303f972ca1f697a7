import pytest

from catalog.editor.models import Draft
from tests.support.records import authority, publish, submit


@pytest.fixture
def genre(reviewer):
    return publish(reviewer, authority("155 ## $aFables", "670 ## $aUn dictionnaire"))


def test_an_invalid_draft_is_taken_up_again_after_a_new_sign_in(cataloguer, editor_of, genre):
    editor = editor_of(cataloguer, genre).type("155", "a", "").add("755", " 7", ("a", " a\x00b"), ("2", ""))
    editor.values["reason"] = "En cours"
    editor.keep()
    again = editor_of(cataloguer, genre)
    assert (again.subfields("155"), again.subfields("755")) == ([("a", "")], [("a", " a␀b"), ("2", "")])
    assert again.values["reason"] == "En cours"


def test_a_draft_is_private(cataloguer, admin, editor_of, client_of, genre):
    editor_of(cataloguer, genre).type("155", "a", "Secret").keep()
    draft = Draft.objects.get()
    assert editor_of(admin, draft.get_absolute_url()).subfields("155") == [("a", "Fables")]
    client_of(admin).post(f"/drafts/{draft.token}/discard/")
    assert "Secret" not in client_of(admin).get("/").content.decode()
    assert "Secret" in client_of(cataloguer).get("/").content.decode()


def test_two_new_records_from_one_template_have_a_draft_each(cataloguer, editor_of):
    for heading in ("Contes", "Légendes"):
        editor_of(cataloguer, "/records/new/marc21-authority/genre/").type("155", "a", heading).keep()
    resumed = [editor_of(cataloguer, draft.get_absolute_url()) for draft in Draft.objects.order_by("pk")]
    assert [editor.subfields("155")[0][1] for editor in resumed] == ["Contes", "Légendes"]


@pytest.mark.parametrize("action", ["save", "discard"])
def test_a_draft_ends_when_it_is_saved_or_discarded(cataloguer, editor_of, genre, action):
    editor = editor_of(cataloguer, genre).type("670", "a", "Autre")
    editor.keep()
    editor.send(action)
    assert not Draft.objects.exists()


def test_a_form_that_is_back_as_it_was_leaves_no_draft(cataloguer, editor_of, genre):
    editor = editor_of(cataloguer, genre)
    editor.type("155", "a", "Fable").keep()
    editor.type("155", "a", "Fables").keep()
    assert not Draft.objects.exists()


def test_a_draft_keeps_its_base_so_that_it_cannot_overwrite_a_later_version(reviewer, admin, editor_of, genre):
    editor_of(reviewer, genre).type("670", "a", "La mienne").keep()
    editor_of(admin, genre).type("155", "a", "Apologues").send("save")
    editor = editor_of(reviewer, genre)
    assert editor.page.xpath("//dialog//*[@data-action='combine']")
    assert editor.send("save").status_code == 409


def test_a_draft_in_the_text_view_keeps_the_text_as_typed(cataloguer, editor_of, genre):
    editor = editor_of(cataloguer, genre)
    editor.send("view", what="text")
    text = editor.values["text"] = editor.values["text"].lstrip("\n") + "\n\n455 ## $a\nune idée"
    editor.keep()
    assert editor_of(cataloguer, genre).values["text"] == f"\n{text}"


def test_a_script_whose_post_is_refused_leaves_no_draft(cataloguer, editor_of, genre):
    assert editor_of(cataloguer, genre).type("155", "a", "").send("save").status_code == 422
    assert not Draft.objects.exists()


@pytest.mark.parametrize("last_action", ["draft", "save", "discard"])
def test_two_tabs_on_one_draft_do_not_overwrite_each_other(cataloguer, editor_of, genre, last_action):
    first = editor_of(cataloguer, genre)
    first.type("155", "a", "Début").keep()
    second = editor_of(cataloguer, genre)
    for write_lock in "12":
        second.type("155", "a", f"Second {write_lock}").keep()
        first.type("155", "a", f"Premier {write_lock}").keep()
    second.keep() if last_action == "draft" else second.send(last_action)
    kept = ["Premier 2", "Second 2"] if last_action == "draft" else ["Premier 2"]
    assert sorted(draft.heading for draft in Draft.objects.all()) == kept


def test_a_draft_that_is_taken_up_and_saved_leaves_none(cataloguer, editor_of, genre):
    editor_of(cataloguer, genre).type("155", "a", "Début").keep()
    editor_of(cataloguer, genre).type("155", "a", "Fin").send("save")
    assert not Draft.objects.exists()


def test_a_reason_typed_before_any_change_is_kept(cataloguer, editor_of, genre):
    editor = editor_of(cataloguer, genre)
    editor.values["reason"] = "À la demande du service"
    editor.keep()
    assert editor_of(cataloguer, genre).values["reason"] == "À la demande du service"


def test_a_submission_has_a_draft_once_its_reason_is_rewritten(cataloguer, editor_of):
    revision = submit(cataloguer, authority("155 ## $aContes"), reason="Premier jet").contents()[0]
    editor = editor_of(cataloguer, f"/revisions/{revision.pk}/edit/")
    editor.keep()
    assert not Draft.objects.exists()
    editor.values["reason"] = "Avec sa source"
    editor.keep()
    assert editor_of(cataloguer, editor.url).values["reason"] == "Avec sa source"


def test_each_tab_finds_its_own_draft_at_its_address(cataloguer, editor_of, genre):
    first = editor_of(cataloguer, genre)
    first.type("155", "a", "Début").keep()
    second = editor_of(cataloguer, genre)
    second.type("155", "a", "Second").keep()
    first.type("155", "a", "Premier").keep()
    addresses = [f"{tab.url}?draft={tab.values['token']}&tab={tab.values['opened']}" for tab in (first, second)]
    assert [editor_of(cataloguer, address).subfields("155")[0][1] for address in addresses] == ["Premier", "Second"]
