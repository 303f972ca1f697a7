import re

import pytest

from catalog.changes.actions import save_changes
from catalog.changes.change import deletion
from catalog.editor.models import SavedTemplate
from catalog.records.models import ChangeSet, Record
from fieldspecs.notation import field_line, record_lines
from fieldspecs.spec.formats import FORMATS, standard_format
from tests.support.pages import post, text_of
from tests.support.records import authority, publish


@pytest.fixture
def genre(reviewer):
    return publish(reviewer, authority("155 ## $aRomans policiers", "670 ## $aUn dictionnaire", "680 ## $iUne note"))


def stored(record, *tags):
    marc = Record.objects.get(pk=record.pk).current.marc
    return [field_line(field) for field in marc.fields if field.tag in tags]


def test_a_save_changes_only_the_edit_the_time_the_agency_and_the_status(reviewer, editor_of, genre):
    before = record_lines(genre.current.marc).split("\n")
    assert editor_of(reviewer, genre).type("670", "a", "Une encyclopédie").send("save").status_code == 302
    genre.refresh_from_db()
    after = record_lines(genre.current.marc).split("\n")
    assert re.fullmatch(r"005 \d{14}\.\d", after[3])
    assert [new for old, new in zip(before, after, strict=True) if old != new and new[:3] != "005"] == [
        "LDR 00000cz##a2200000n##4500",
        f"{before[5]}$dVedette",
        "670 ## $aUne encyclopédie",
    ]


def test_saving_without_a_change_makes_no_version(reviewer, editor_of, genre):
    assert editor_of(reviewer, genre).send("save").status_code == 302
    assert genre.revisions.count() == 1


def test_a_hand_made_post_is_refused_with_every_problem_and_keeps_its_input(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).type("670", "a", "a\x1fb").type("680", "i", "")
    editor.values[f"{editor.key('155')}-n1-a"] = "Second"
    editor.add("755", " 7", ("a", "Mysteries")).add("123", "  ", ("a", "?")).add(
        "455", "1 ", ("a", "Polars"), ("q", "x")
    )
    assert editor.send("save").status_code == 422
    assert set(editor.problems) >= {
        ("155", "nonrepeatableSubfield"),
        ("670", "controlCharacter"),
        ("680", "emptySubfield"),
        ("755", "missingSubfield"),
        ("123", "undefinedField"),
        ("455", "invalidIndicator"),
        ("455", "undefinedSubfield"),
    }
    assert len(editor.page.xpath("//*[@id='problems']//li")) == len(editor.problems)
    assert editor.subfields("155") == [("a", "Romans policiers"), ("a", "Second")]
    assert editor.subfields("670") == [("a", "a␟b")]
    assert text_of(editor.page.find(".//title")).startswith("Error.")
    assert genre.revisions.count() == 1


def test_a_control_character_shown_as_a_picture_is_still_refused(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).type("670", "a", "a\nb")
    editor.send("save")
    assert editor.send("save").status_code == 422


def test_two_inputs_with_one_name_are_two_subfields(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre)
    pairs = [*editor.values.items(), (editor.name("155", "a"), "Second")]
    assert post(editor.client, editor.url, pairs).status_code == 422


@pytest.mark.parametrize(
    "body", [{}, {"f1-tag": "155"}, {"f0-tag": "LDR", "f0-s0-": "\x00", "f1-ind1": "xyz", "f1-s0-%": "x"}]
)
def test_a_post_that_is_hardly_a_record_is_refused(reviewer, client_of, genre, body):
    response = post(client_of(reviewer), f"/records/{genre.pk}/edit/", {"base": genre.current_id, **body})
    assert response.status_code == 422


def test_a_warning_does_not_block(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).add("455", "  ", ("a", "Polars."), ("z", "France"))
    editor.send("check")
    assert ("455", "subdivisionPunctuation") in editor.problems
    assert editor.send("save").status_code == 302


def asked(editor):
    return text_of(editor.page.get_element_by_id("warnings-title").getparent())


def test_save_stops_once_for_each_warning_that_the_edit_brings(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).type("670", "a", " Une source")
    assert editor.send("save").status_code == 409
    assert "670" in asked(editor)
    assert editor.type("680", "i", " Une note").send("save").status_code == 409
    assert "680" in asked(editor)
    assert "670" not in asked(editor)
    assert genre.revisions.count() == 1
    assert editor.send("save").status_code == 302


def test_a_field_of_a_national_extension_stops_the_save_once(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).add("339", "  ", ("a", "audio"))
    assert editor.send("save").status_code == 409
    assert "extension" in asked(editor)
    assert editor.send("save").status_code == 302


def test_the_warnings_that_a_record_already_had_do_not_stop_a_save(reviewer, editor_of):
    record = publish(reviewer, authority("155 ## $aFables", "555 ## $aInconnu", "670 ## $a Source$bp. 1"))
    editor = editor_of(reviewer, record)
    assert {"555", "670"} <= {tag for tag, _ in editor.problems}
    assert editor.type("670", "b", "p. 2").send("save").status_code == 302
    assert editor_of(reviewer, record).type("555", "a", "Autre inconnu").send("save").status_code == 409


def test_the_values_that_a_template_shows_are_saved(reviewer, editor_of):
    editor = editor_of(reviewer, "/records/new/marc21-bibliographic/book/").type("245", "a", "Essai")
    assert editor.send("save").status_code == 302
    assert stored(Record.objects.get(), "336", "337", "338") == [
        "336 ## $btxt$2rdacontent",
        "337 ## $bn$2rdamedia",
        "338 ## $bnc$2rdacarrier",
    ]


def test_a_saved_templates_part_filled_field_is_saved_and_its_hint_is_not(reviewer, editor_of):
    genre = publish(reviewer, authority("040 ## $aCaQMBN$cCaQMBN$flocal", "155 ## $aOdes", "670 ## $aUn dictionnaire"))
    editor = editor_of(reviewer, genre).add("670", "  ", ("a", "Larousse"), ("b", ""))
    editor.add("755", " 7", ("a", ""), ("2", "lcgft")).send("template", template_name="Genre")
    editor = editor_of(reviewer, f"/templates/{SavedTemplate.objects.get().pk}/").type("155", "a", "Contes")
    assert editor.send("save").status_code == 302
    assert stored(Record.objects.latest("pk"), "670", "755") == ["670 ## $aUn dictionnaire", "670 ## $aLarousse"]


def test_the_space_after_an_open_date_is_kept(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).add("455", "  ", ("a", "Polars"), ("y", "1980- "), ("z", "France"))
    editor.send("check")
    editor.send("save")
    assert stored(genre, "455") == ["455 ## $aPolars$y1980- $zFrance"]


def test_switching_language_keeps_the_input_and_saves_nothing(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).type("155", "a", " à moitié ").add("455", "  ", ("a", ""))
    editor.send("save", language="fr")
    assert editor.page.get("lang") == "fr"
    assert (editor.subfields("155"), editor.subfields("455")) == ([("a", " à moitié ")], [("a", "")])
    assert genre.revisions.count() == 1


@pytest.mark.parametrize(
    ("name", "template"), [(name, key) for name in FORMATS for key in standard_format(name).templates]
)
def test_a_template_needs_only_its_heading_and_drops_its_empty_rows(reviewer, editor_of, name, template):
    editor = editor_of(reviewer, f"/records/new/{name}/{template}/")
    for name_of_input in editor.page.xpath("//fieldset[@data-role='heading']//*[@data-code]/@name"):
        editor.values[name_of_input] = editor.values[name_of_input] or "Essai"
    assert editor.send("save").status_code == 302, editor.problems
    marc = Record.objects.get().current.marc
    assert (marc.control("001"), marc.leader[5]) == ("v0000001", "n")
    assert marc.control("005")
    assert all(subfield.value for field in marc.fields for subfield in field.subfields)


def test_an_empty_heading_is_pointed_out_at_its_input(reviewer, editor_of):
    editor = editor_of(reviewer, "/records/new/marc21-authority/genre/")
    assert editor.send("save").status_code == 422
    assert editor.page.xpath("//*[@aria-invalid='true']/@name") == [editor.name("155", "a")]


def test_a_double_click_creates_one_record(reviewer, editor_of):
    editor = editor_of(reviewer, "/records/new/marc21-authority/genre/").type("155", "a", "Fables")
    assert editor.send("save").url == editor.send("save").url == "/records/1/"
    assert Record.objects.count() == 1


def test_a_double_click_on_an_edit_makes_one_version(reviewer, editor_of, genre):
    editor = editor_of(reviewer, genre).type("670", "a", "Autre")
    assert editor.send("save").status_code == editor.send("save").status_code == 302
    assert genre.revisions.count() == 2


def test_a_cataloguers_save_is_submitted_and_can_be_revised(cataloguer, editor_of, genre):
    editor_of(cataloguer, genre).type("670", "a", "Premier").send("save", reason="Source")
    submission = ChangeSet.objects.get(author=cataloguer)
    editor = editor_of(cataloguer, f"/revisions/{submission.contents()[0].pk}/edit/")
    assert editor.values["reason"] == "Source"
    assert (
        editor.type("670", "a", "Second").send("save").url == editor.send("save").url == submission.get_absolute_url()
    )
    assert submission.contents().get().marc.first("670").values("a") == ["Second"]
    assert stored(genre, "670") == ["670 ## $aUn dictionnaire"]


def test_only_its_author_or_a_reviewer_opens_a_submission(cataloguer, make_user, client_of, editor_of, genre):
    editor_of(cataloguer, genre).type("670", "a", "Premier").send("save")
    url = f"/revisions/{ChangeSet.objects.get(author=cataloguer).contents()[0].pk}/edit/"
    assert client_of(make_user("other")).get(url).status_code == 403


def test_the_editor_says_that_a_colleague_has_a_change_under_review(cataloguer, reviewer, editor_of, genre):
    editor_of(cataloguer, genre).type("670", "a", "Premier").send("save")
    assert "cataloguer has a change" in text_of(editor_of(reviewer, genre).page.find_class("notice")[0])


class TestWhenSomeoneElseSavedFirst:
    @pytest.fixture
    def mine(self, reviewer, admin, editor_of, genre):
        editor = editor_of(reviewer, genre)
        editor_of(admin, genre).type("670", "a", "La leur").send("save")
        return editor

    def test_the_save_is_refused_and_keeps_the_input(self, mine, genre):
        assert mine.type("680", "i", "La mienne").send("save").status_code == 409
        assert mine.subfields("680") == [("i", "La mienne")]
        assert mine.send("save").status_code == 409
        assert stored(genre, "670", "680") == ["670 ## $aLa leur", "680 ## $iUne note"]

    def test_changes_to_different_fields_combine_once_confirmed(self, mine, genre):
        mine.type("680", "i", "La mienne").send("save")
        mine.send("combine")
        assert genre.revisions.count() == 2
        mine.send("save")
        assert stored(genre, "670", "680") == ["670 ## $aLa leur", "680 ## $iLa mienne"]

    @pytest.mark.parametrize(
        ("choice", "kept"), [("mine", ["La mienne"]), ("theirs", ["La leur"]), ("both", ["La leur", "La mienne"])]
    )
    def test_changes_to_the_same_field_need_a_choice(self, mine, choice, kept):
        mine.type("670", "a", "La mienne").send("save")
        assert mine.send("combine").status_code == 409
        (name,) = set(mine.page.xpath("//input[@type='radio']/@name"))
        mine.send("combine", **{name: choice})
        assert [value for _, value in mine.subfields("670")] == kept

    def test_a_version_that_was_not_shown_is_not_combined(self, mine, admin, editor_of, genre):
        mine.type("680", "i", "La mienne").send("save")
        editor_of(admin, genre).type("670", "a", "Encore une autre").send("save")
        assert mine.send("combine").status_code == 409

    def test_a_deleted_record_can_be_brought_back_with_the_work(self, mine, admin, genre):
        save_changes([deletion(Record.objects.get().current)], user=admin)
        assert mine.type("680", "i", "La mienne").send("save").status_code == 409
        assert "deleted while you were working" in text_of(mine.page.get_element_by_id("problems"))
        mine.send("combine")
        mine.send("save")
        assert Record.objects.get().is_live
        assert stored(genre, "680") == ["680 ## $iLa mienne"]
