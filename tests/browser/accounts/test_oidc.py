"""Signing in through a mock provider on loopback."""

import re
import time
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from catalog.accounts.oidc.models import Identity
from tests.browser.accessibility import barriers
from tests.support import oidc
from tests.support.records import PASSWORD

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def provider(settings, monkeypatch):
    with oidc.running(settings, monkeypatch) as provider:
        provider.people["u1"] = {"name": "Zoé Lévesque", "preferred_username": "zlevesque", "email": "zoe@example.org"}
        yield provider


def go_to_provider(page):
    page.goto("/guide/")
    expect(page.locator("[data-action=sign-in-oidc]")).to_be_focused()
    page.keyboard.press("Enter")


def answer_provider(page):
    page.locator("input[name=sub]").fill("u1")
    page.get_by_role("button", name="Authorize").click()


def assert_refused(page, words):
    expect(page.locator(".notice.error")).to_contain_text(words)
    assert "/accounts/login/" in page.url
    assert page.request.get("/guide/", max_redirects=0).status == 302


@pytest.mark.parametrize(("language", "no_access"), [("en", "no access"), ("fr", "pas encore accès")])
def test_someone_unknown_waits_until_an_administrator_gives_a_role(provider, page_of, admin, language, no_access):
    go_to_provider(page := page_of(None, language))
    answer_provider(page)
    assert_refused(page, no_access)
    assert barriers(page) == []

    desk = page_of(admin, language)
    desk.goto("/accounts/people/")
    assert barriers(desk) == []
    desk.get_by_role("link", name="Zoé Lévesque").click()
    desk.locator("[name=username]").press("Enter")
    desk.get_by_role("link", name="zlevesque").click()
    expect(desk.locator(".identity")).to_contain_text("u1")
    assert barriers(desk) == []

    go_to_provider(page)
    answer_provider(page)
    page.wait_for_url(re.compile(r":\d+/guide/$"))
    expect(page.locator("header.site")).to_contain_text("zlevesque")


def test_a_wrong_state_is_refused(provider, page_of):
    go_to_provider(page := page_of(None))
    page.wait_for_url("**/authorize?*")
    page.goto(page.url.replace("state=", "state=wrong"))
    answer_provider(page)
    assert_refused(page, "started in another browser")
    assert not Identity.objects.exists()


def test_an_expired_token_is_refused(provider, page_of, caplog):
    provider.token_claims = {"iat": int(time.time()) - 900, "exp": int(time.time()) - 600}
    go_to_provider(page := page_of(None))
    answer_provider(page)
    assert_refused(page, "expired or invalid")
    assert ("expired" in caplog.text, Identity.objects.count()) == (True, 0)


def test_while_the_provider_is_down_a_password_still_works(provider, page_of, admin):
    go_to_provider(page := page_of(None))
    page.wait_for_url("**/authorize?*")
    callback = provider.authorize(dict(parse_qsl(urlsplit(page.url).query)), "u1")
    provider.stop()
    page.goto(callback)
    assert_refused(page, "does not answer")
    go_to_provider(page)
    assert_refused(page, "does not answer")
    page.locator("[name=username]").fill("admin")
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.wait_for_url(re.compile(r":\d+/guide/$"))
