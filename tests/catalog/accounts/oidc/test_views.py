from urllib.parse import parse_qs, urlsplit

import pytest
from django.contrib.auth import get_user
from django.test import Client

from catalog.accounts.models import User
from catalog.accounts.oidc.models import Identity
from tests.support.records import PASSWORD

START, CALLBACK = "/accounts/login/oidc/", "/accounts/login/oidc/callback/"


def query_of(response):
    return {name: value for name, [value] in parse_qs(urlsplit(response["Location"]).query).items()}


@pytest.mark.django_db
def test_nothing_is_offered_without_the_settings(client):
    assert "sign-in-oidc" not in client.get("/accounts/login/").text
    assert {client.get(path)["Location"] for path in (START, CALLBACK)} == {"/accounts/login/"}


def test_the_request_has_a_state_a_nonce_a_code_challenge_and_the_sites_address(provider, client, settings):
    settings.SITE_URL = "https://vedette.example.org"
    query = query_of(client.get(START))
    assert set(query) == {
        *("client_id", "response_type", "scope", "redirect_uri"),
        *("state", "nonce", "code_challenge", "code_challenge_method"),
    }
    assert (query["redirect_uri"], query["code_challenge_method"]) == (settings.SITE_URL + CALLBACK, "S256")
    assert client.session.get_expiry_age() <= 1800


@pytest.mark.parametrize(
    ("target", "reached"), [("/guide/?q=a", "/guide/?q=a"), ("//example.org/", "/"), ("https://example.org/", "/")]
)
def test_a_sign_in_leads_to_the_page_asked_for_on_this_site_only(provider, target, reached):
    page = provider.sign_in("u1", target, preferred_username="zoe", groups=["staff"])
    assert (page.redirect_chain, get_user(page.client).username) == ([(reached, 302)], "zoe")
    assert 11 * 3600 < page.client.session.get_expiry_age() <= 12 * 3600
    assert "no Vedette password" in page.client.get("/accounts/me/").text


def test_an_answer_serves_once_and_only_in_the_browser_that_asked(provider, client):
    provider.people["u1"] = {"groups": ["staff"]}
    callback, other = provider.callback_for(client, "u1"), Client()
    assert "started in another browser" in other.get(callback, follow=True).text
    client.get(callback)
    assert (get_user(other).is_authenticated, get_user(client).is_authenticated) == (False, True)
    client.post("/accounts/logout/")
    client.get(callback)
    assert not get_user(client).is_authenticated


@pytest.mark.parametrize("query", ["", "code=a", "state=a", "error=%00%0A"])
def test_an_incomplete_answer_gets_a_message(provider, client, query):
    assert 'class="notice error"' in client.get(f"{CALLBACK}?{query}", follow=True).text


@pytest.mark.parametrize(
    ("part", "value", "logged"),
    [
        ("token_claims", {"nonce": "another"}, "nonce"),
        ("token_claims", {"aud": "another"}, "aud"),
        ("token_claims", {"iss": "https://another.example.org"}, "iss"),
        ("token_claims", {"exp": 1}, "expired"),
        ("token_claims", {"sub": ""}, "sub"),
        ("token_claims", {"sub": "another"}, "UserInfo sub"),
        ("signer", "another", "signature"),
        ("answer", {"id_token": "garbled"}, "failed"),
        ("answer", {"id_token": None, "userinfo": {"iss": "any", "sub": "u1"}}, "no ID token"),
    ],
)
def test_a_wrong_token_is_refused_and_the_cause_is_logged(provider, caplog, part, value, logged):
    setattr(provider, part, value)
    assert "expired or invalid" in provider.sign_in("u1", groups=["staff"]).text
    assert logged in caplog.text
    assert (Identity.objects.count(), User.objects.count()) == (0, 0)


def test_a_wrong_client_secret_is_logged_without_the_secret(provider, settings, caplog):
    settings.OIDC = settings.OIDC._replace(client_secret="mistyped")
    assert "expired or invalid" in provider.sign_in("u1").text
    assert ("invalid_client" in caplog.text, "mistyped" in caplog.text) == (True, False)


def test_groups_may_come_in_the_id_token(provider):
    provider.token_claims = {"groups": ["seniors"]}
    assert get_user(provider.sign_in("u1").client).role == "reviewer"


def test_a_cancelled_sign_in_keeps_the_page_asked_for(provider, client):
    page = client.get(provider.callback_for(client, None, "/guide/"), follow=True)
    assert ("was cancelled" in page.text, page.redirect_chain) == (True, [("/accounts/login/?next=/guide/", 302)])


def test_a_password_still_opens_a_full_session_after_an_unfinished_sign_in(provider, client, admin, settings):
    client.get(START)
    client.post("/accounts/login/", {"username": "admin", "password": PASSWORD})
    assert (get_user(client), client.session.get_expiry_age()) == (admin, settings.SESSION_COOKIE_AGE)


def test_after_signing_out_the_provider_must_ask_who_is_there(provider):
    client = provider.sign_in("u1", groups=["staff"]).client
    client.post("/accounts/logout/")
    assert query_of(client.get(START))["prompt"] == "login"
    client.get(provider.callback_for(client, "u1"))
    assert get_user(client).is_authenticated
    assert not client.cookies["vedette_signed_out"].value


def test_going_back_to_the_provider_after_signing_in_is_no_failure(provider, client):
    provider.people["u1"] = {"preferred_username": "zoe", "groups": ["staff"]}
    client.get(callback := provider.callback_for(client, "u1"))
    page = client.get(callback, follow=True)
    assert (page.redirect_chain, list(page.context["messages"])) == ([("/", 302)], [])
    assert get_user(client).username == "zoe"
