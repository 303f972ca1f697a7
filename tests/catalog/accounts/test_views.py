import pytest
from django.contrib.auth import get_user
from django.test import Client

from catalog.accounts.first_admin import create_first_admin, setup_path
from catalog.accounts.models import Role, User
from catalog.records.models import Record
from tests.support.pages import parse
from tests.support.records import PASSWORD

pytestmark = pytest.mark.django_db
LOGIN = "/accounts/login/"
NEWCOMER = {"username": "zoé", "password1": PASSWORD, "password2": PASSWORD}


def faulty(response):
    return parse(response).xpath("//*[@aria-invalid='true']/@name")


@pytest.mark.parametrize(("wanted", "reached"), [("/records/?q=a", "/records/?q=a"), ("//example.org/", "/")])
def test_signing_in_leads_to_the_page_wanted_if_it_is_ours(client, cataloguer, wanted, reached):
    response = client.post(LOGIN, {"username": "cataloguer", "password": PASSWORD, "next": wanted})
    assert (response.url, get_user(client)) == (reached, cataloguer)


def test_a_wrong_password_an_unknown_name_and_a_deactivated_account_look_alike(client, make_user):
    make_user("here")
    make_user("gone", is_active=False)
    attempts = [("here", "wrong"), ("nobody", PASSWORD), ("gone", PASSWORD)]
    pages = [parse(client.post(LOGIN, {"username": name, "password": password})) for name, password in attempts]
    first, *others = [page.xpath("//main//*[@role='alert']/text()") for page in pages]
    assert len(first) == 1
    assert others == [first, first]
    assert get_user(client).is_anonymous


def test_a_name_signs_in_whatever_its_unicode_form(client, make_user):
    user = make_user("zoé")
    client.post(LOGIN, {"username": "zoe\u0301", "password": PASSWORD})
    assert get_user(client) == user


def test_signing_out_takes_a_post(client_of, cataloguer):
    client = client_of(cataloguer)
    client.get("/accounts/logout/")
    assert get_user(client) == cataloguer
    client.post("/accounts/logout/")
    assert get_user(client).is_anonymous


@pytest.mark.parametrize("key", ["", "?key=", "?key=0123456789abcdef0123456789abcdef", "?key=%C3%A9%00"])
def test_nobody_becomes_the_first_admin_without_the_link(client, key):
    assert client.post(f"/accounts/setup/{key}", NEWCOMER).url == LOGIN
    assert not User.objects.exists()


def test_the_sign_in_page_does_not_give_the_link_away(client):
    assert setup_path().partition("=")[2] not in client.get(LOGIN).text


def test_the_link_differs_between_catalogues(settings):
    before = setup_path()
    settings.SECRET_KEY = "another catalogue"
    assert setup_path() != before


def test_the_set_up_leads_to_the_first_steps_with_the_samples_too(client):
    assert client.post(setup_path(), {**NEWCOMER, "samples": "on"}).url == "/"
    assert Record.objects.exists()


def test_the_link_creates_one_admin_and_signs_them_in(client):
    client.post(setup_path(), NEWCOMER)
    assert (get_user(client).username, get_user(client).role) == ("zoé", Role.ADMIN)
    assert not Record.objects.exists()
    assert Client().post(setup_path(), {**NEWCOMER, "username": "late"}).url == LOGIN
    assert create_first_admin("later", PASSWORD) is None
    assert User.objects.count() == 1


@pytest.mark.parametrize(
    ("typed", "at_fault"),
    [
        ({"username": "CATALOGUER"}, "username"),
        ({"username": "two words"}, "username"),
        ({"username": "a" * 151}, "username"),
        ({"username": "a\0"}, "username"),
        ({"password1": "short", "password2": "short"}, "password1"),
        ({"username": "marguerite", "password1": "marguerite1", "password2": "marguerite1"}, "password1"),
        ({"password2": PASSWORD + " "}, "password2"),
    ],
)
def test_a_refused_account_is_shown_with_the_focus_on_its_fault(client, cataloguer, typed, at_fault):
    response = client.post(setup_path(), NEWCOMER | typed)
    assert faulty(response) == parse(response).xpath("//*[@autofocus]/@name") == [at_fault]
    assert User.objects.count() == 1


@pytest.mark.parametrize("target", ["//example.org/", "/\\example.org", "https://example.org/", "accounts:logout", ""])
def test_switching_language_never_leaves_the_site(client, target):
    assert client.post("/accounts/preferences/", {"language": "fr", "next": target}).url == "/"


def test_a_chosen_language_follows_the_user_to_another_browser(client_of, cataloguer):
    client_of(cataloguer).post("/accounts/preferences/", {"language": "fr"})
    client_of(cataloguer).post("/accounts/preferences/", {"language": "de", "labels": "all"})
    page = client_of(cataloguer).get("/accounts/me/", headers={"Accept-Language": "en"})
    assert (parse(page).get("lang"), page["Content-Language"]) == ("fr", "fr")
    assert User.objects.get().labels == "both"
