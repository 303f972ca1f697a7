"""The language of cataloguing, wherever a record is made."""

import pytest
from django.test import Client

from catalog.accounts.first_admin import setup_path
from catalog.records.models import Record
from catalog.site.profile import current_profile, replace_profile
from catalog.welcome.samples import load_samples
from tests.support.batches import load
from tests.support.pages import form_values, parse, post
from tests.support.records import AUTHORITY, PASSWORD

PERSON = f"/records/new/{AUTHORITY}/person/"


@pytest.mark.parametrize(("library", "own", "written"), [("", "", None), ("fre", "", "fre"), ("fre", "spa", "spa")])
@pytest.mark.parametrize("interface", ["en", "fr"])
def test_it_is_the_persons_or_the_librarys_and_never_the_interfaces(
    admin, client_of, editor_of, interface, library, own, written
):
    replace_profile(library and f"language: {library}")
    preferences = {"language": interface, "labels": "both", "cataloguing_language": own}
    assert post(client_of(admin), "/accounts/me/", {**preferences, "action": "preferences"}).status_code == 302
    assert dict(editor_of(admin, PERSON).subfields("040")).get("b") == written
    load(b"155$a,455$a\nOdes,Chants\n", user=admin)
    assert Record.objects.get().current.marc.first("040").first("b") == written


def test_a_unimarc_record_without_a_language_says_that_it_is_undetermined(reviewer, editor_of):
    assert dict(editor_of(reviewer, "/records/new/unimarc-authority/person/").subfields("100"))["a"][9:12] == "und"


@pytest.mark.parametrize(("profile", "written"), [("", "XX"), ("country: FR", "FR")])
def test_a_unimarc_record_names_no_country_but_the_librarys(reviewer, editor_of, profile, written):
    replace_profile(profile)
    assert dict(editor_of(reviewer, "/records/new/unimarc-authority/person/").subfields("801"))["a"] == written


def hugo(editor):
    return editor.type("100", "a", "Hugo, Victor,").type("100", "d", "1802-1885")


def test_until_one_is_chosen_a_heading_conflicts_with_those_of_every_language(admin, editor_of):
    load_samples(user=admin)
    editor = hugo(editor_of(admin, PERSON))
    assert editor.send("save").status_code == 409
    assert editor.page.xpath("//*[@data-conflict]")
    assert not editor.page.xpath("//*[@id='same-headings']")


def test_the_same_heading_in_another_language_is_shown_and_offered_as_an_equivalent(admin, editor_of):
    load_samples(user=admin)
    replace_profile("language: eng")
    french = Record.objects.get(heading="Hugo, Victor, 1802-1885")
    editor = hugo(editor_of(admin, PERSON))
    editor.send("check")
    assert editor.page.xpath("//*[@id='same-headings']//a/@href") == [french.get_absolute_url()]
    editor.send("propose", what=editor.page.xpath("//*[@id='same-headings']//button/@value")[0])
    link = dict(editor.subfields("700"))
    assert (link["a"], link["0"]) == ("Hugo, Victor,", f"(Vedette){french.current.marc.control('001')}")
    assert not editor.page.xpath("//*[@id='same-headings']//button")


@pytest.mark.django_db
def test_the_first_start_asks_for_it_and_for_the_agency_and_the_country():
    client = Client()
    account = {"username": "zoé", "password1": PASSWORD, "password2": PASSWORD}
    assert post(client, setup_path(), {**account, "agency": "$?"}).status_code == 200
    post(client, setup_path(), {**account, "agency": "CaQMEX", "cataloguing_language": "fre", "country": "CA"})
    assert (current_profile().agency, current_profile().language, current_profile().country) == ("CaQMEX", "fre", "CA")
    assert form_values(parse(client.get("/settings/")), "settings")["cataloguing_language"] == "fre"
    assert "unset-settings" not in client.get("/records/").text


def test_only_admins_are_told_that_there_is_none(client_of, admin, reviewer):
    told = ["unset-settings" in client_of(user).get("/records/new/").text for user in (admin, reviewer)]
    assert told == [True, False]
