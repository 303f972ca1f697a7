import pytest

from catalog.records.models import Record
from tests.support.records import authority, publish


@pytest.fixture
def editor(reviewer, editor_of):
    return editor_of(reviewer, publish(reviewer, authority("155 ## $aFilms", "667 ## $aVoir ǂa Cinéma")))


def retype(editor, old, new):
    editor.send("view", what="text")
    assert old in editor.values["text"]
    editor.values["text"] = editor.values["text"].replace(old, new)
    return editor


def repair(editor):
    editor.send("repair", what=editor.page.xpath("//*[@data-action='repair']/@value")[0])


def test_a_delimiter_in_a_heading_is_refused_until_it_is_split(editor):
    editor.type("155", "a", "Films policiers ‡y 21e siècle")
    assert editor.send("save").status_code == editor.send("save").status_code == 422
    repair(editor)
    assert editor.subfields("155") == [("a", "Films policiers"), ("y", "21e siècle")]


def test_a_doubtful_sign_is_asked_about_once(editor):
    assert editor.type("155", "a", "Mon$xtre").send("save").status_code == 409
    assert editor.send("save").status_code == 302
    assert Record.objects.get().heading == "Mon$xtre"


def test_a_delimiter_that_a_note_already_quoted_is_left_alone(editor):
    assert editor.type("667", "a", "Voir aussi ǂa Cinéma").send("save").status_code == 302


@pytest.mark.parametrize(
    ("old", "new"), [("001 v0000001", "001 v0000001x"), ("003 Vedette", "003 Vedett"), ("003 Vedette", "")]
)
def test_the_number_cannot_be_changed_in_the_text_view(editor, old, new):
    assert retype(editor, old, new).send("save").status_code == editor.send("save").status_code == 422
    repair(editor)
    assert "\n001 v0000001\n003 Vedette\n" in editor.values["text"]


def test_a_number_whose_line_is_deleted_is_kept(editor):
    assert retype(editor, "001 v0000001", "").send("save").status_code == 302
    assert Record.objects.get().current.marc.control("001") == "v0000001"


def test_a_number_typed_in_a_new_record_is_asked_about(reviewer, editor_of):
    editor = editor_of(reviewer, "/records/new/marc21-authority/genre/").type("155", "a", "Fables")
    assert retype(editor, "\n008", "\n001 gf1\n003 DLC\n008").send("save").status_code == 409
    repair(editor)
    assert "\n035 ## $a(DLC)gf1\n" in editor.values["text"]
    assert "\n001" not in editor.values["text"]


@pytest.mark.parametrize("line", ["4O0 1# $aHugo", "4O0 1# $a Hugo", "4O01 Hugo, ǂd 1802", "40 1# $aHugo"])
def test_a_mistyped_tag_is_an_error_on_its_own_line(editor, line):
    number = retype(editor, "\n667", f"\n{line}\n667").values["text"].split("\n").index(line) + 1
    assert editor.send("save").status_code == 422
    assert set(editor.page.xpath("//*[@data-severity='error']/@data-line")) == {str(number)}
