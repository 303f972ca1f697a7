import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html

from catalog.site.profile import current_profile, profile_path, profile_text, replace_profile
from fieldspecs.spec.profile import read_profile
from fieldspecs.spec.templates import new_record
from fieldspecs.validation import validate
from tests.support.pages import confirmation
from tests.support.records import AUTHORITY

PAGE = "/guide/profile/"


@pytest.fixture
def client(client_of, admin):
    return client_of(admin)


def shown(response):
    """The form's values, as a browser would post them, and the lines named as wrong."""
    page = html.fromstring(response.content.decode())
    form = {"text": page.get_element_by_id("text").text[1:], "version": page.xpath("//*[@name='version']/@value")[0]}
    return form, page.xpath("//@data-line")


def confirmed(client, asked):
    return client.post(PAGE, {**shown(asked)[0], **confirmation(asked)})


@pytest.mark.parametrize("address", [PAGE, PAGE + "download/"])
def test_only_an_admin_reaches_the_profile(client_of, reviewer, address):
    assert client_of(reviewer).get(address).status_code == 403
    assert client_of(reviewer).post(address, {"text": "agency: A", "action": "replace"}).status_code == 403


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_example_changes_nothing_and_is_valid_once_uncommented(client, language):
    example = shown(client.get(PAGE, headers={"Accept-Language": language}))[0]["text"]
    assert read_profile(example).formats == {}
    spec = read_profile(re.sub("(?m)^# ", "", example)).spec(AUTHORITY)
    assert spec.field("090").label.fr == "Cote locale"
    problems = validate(new_record(spec, "local_genre"), spec)
    assert {problem.code for problem in problems} == {"emptySubfield"}


def test_checking_puts_nothing_in_force(client):
    response = client.post(PAGE, {"text": "agency: A", "action": "check"})
    assert (response.status_code, shown(response)[0]["text"]) == (200, "agency: A")
    assert not profile_path().exists()


def test_a_replaced_profile_is_in_force_and_downloads_as_written(client):
    form, _ = shown(client.get(PAGE))
    asked = client.post(PAGE, {**form, "text": "# Été\r\nagency: A\r\n", "action": "replace"})
    assert not profile_path().exists()
    assert confirmed(client, asked).status_code == 302
    assert current_profile().agency == "A"
    download = client.get(PAGE + "download/")
    assert download.content.decode() == "# Été\nagency: A\n"
    assert download["Content-Disposition"] == 'attachment; filename="profile.yaml"'


def test_mistakes_are_shown_by_line_and_the_input_is_kept(client):
    replace_profile("agency: A")
    text = "\nagence: </textarea>\ncountry: Canada\n"
    response = client.post(PAGE, {"text": text, "action": "replace"})
    form, lines = shown(response)
    assert (response.status_code, form["text"], lines) == (422, text, ["2", "3"])
    assert current_profile().agency == "A"


def test_a_file_takes_the_place_of_the_text(client):
    file = SimpleUploadedFile("profile.yaml", "agency: Éole\r\n".encode("utf-16"))
    confirmed(client, client.post(PAGE, {"text": "agency: A", "file": file, "action": "replace"}))
    assert current_profile().agency == "Éole"


@pytest.mark.parametrize("content", [b"\x89PNG\xff", b"#" * 600_000], ids=["binary", "huge"])
def test_a_file_that_cannot_be_read_leaves_the_typed_text(client, content):
    response = client.post(PAGE, {"text": "agency: A", "file": SimpleUploadedFile("x", content), "action": "replace"})
    assert (response.status_code, shown(response)[0]["text"], profile_text()) == (422, "agency: A", "")


def test_a_profile_changed_meanwhile_is_overwritten_only_after_a_warning(client):
    form, _ = shown(client.get(PAGE))
    replace_profile("agency: Theirs")
    form, _ = shown(client.post(PAGE, {**form, "text": "agency: Mine", "action": "check"}))
    response = client.post(PAGE, {**form, "action": "replace"})
    assert ("has changed since" in response.text, current_profile().agency) == (True, "Theirs")
    confirmed(client, response)
    assert current_profile().agency == "Mine"


def test_an_empty_file_shows_what_it_would_remove_and_asks(client):
    replace_profile("agency: A")
    response = client.post(PAGE, {"file": SimpleUploadedFile("profile.yaml", b""), "action": "replace"})
    assert html.fromstring(response.text).xpath("//del/text()") == ["− agency: A"]
    assert ("goes back to its default" in response.text, current_profile().agency) == (True, "A")


def test_a_file_that_is_not_text_can_be_replaced(client):
    profile_path().write_bytes(b"\xff")
    confirmed(client, client.post(PAGE, {"text": "agency: A", "action": "replace"}))
    assert profile_text() == "agency: A"


def test_a_file_broken_by_hand_is_shown_with_its_mistakes(client):
    replace_profile("agency: A")
    profile_path().write_text("agency: A\ncolour: red\n")
    form, lines = shown(client.get(PAGE))
    assert (form["text"], lines) == ("agency: A\ncolour: red\n", ["2"])
