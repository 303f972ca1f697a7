import pytest

from catalog.editor.form.pasting import mistyped_lines

GENRE = "/records/new/marc21-authority/genre/"
MISTYPED = "155 ## $aFables\n4S5 ## $aApologues\n670 ## $aUne source"


@pytest.mark.parametrize("line", ["4O0 1# $aHugo", "4O01 Hugo", "=l00  1\\$aHugo", "40 1# $aHugo"])
def test_a_mistyped_tag_is_found(line):
    assert mistyped_lines(f"100 1# $aHugo\n{line}") == [line]


@pytest.mark.parametrize("line", ["400 1# $aHugo", "1er tirage", "20 $5.00", "Ill 2", "Z30 ## $aLocal", "1950 à Paris"])
def test_other_lines_are_left_to_the_reader(line):
    assert mistyped_lines(line) == []


def test_a_pasted_line_with_a_mistyped_tag_is_an_error_of_its_own(reviewer, editor_of):
    editor = editor_of(reviewer, GENRE)
    editor.send("paste", pasted=MISTYPED)
    assert editor.subfields("155") == [("a", "Fables")]
    assert ("", "invalidTag") in editor.problems


def test_the_paste_box_names_such_a_line(reviewer, client_of):
    response = client_of(reviewer).post("/records/new/", {"pasted": MISTYPED})
    assert response.status_code == 422
    assert "three digits: 4S5" in response.content.decode()


def test_a_pasted_field_takes_the_place_of_the_templates(reviewer, editor_of):
    editor = editor_of(reviewer, "/records/new/marc21-bibliographic/book/")
    editor.send("paste", pasted="245 00 $aEssai\n336 ## $atexte$2rdacontent\n337 ## $bn$2rdamedia")
    assert editor.subfields("336") == [("a", "texte"), ("2", "rdacontent")]
    assert [tag for tag in editor.tags if tag[:2] == "33"] == ["336", "337", "338"]
