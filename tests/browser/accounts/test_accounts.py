import re

import pytest
from playwright.sync_api import expect

from catalog.accounts.first_admin import setup_path
from catalog.accounts.models import Token, User
from tests.support.records import PASSWORD

pytestmark = pytest.mark.exhaustive

MARKUP = '"><img src=x id=injected>'


def type_in(page, *values):
    """Fill a form from the focus onwards and send it, by keyboard alone."""
    expect(page.locator("main :focus")).to_be_visible()
    for number, value in enumerate(values, 1):
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(value)
        page.keyboard.press("Enter" if number == len(values) else "Tab")


def test_a_newcomer_switches_to_french_and_creates_the_first_admin(page_of):
    page = page_of(None)
    page.goto(setup_path())
    page.get_by_role("button", name="Français").click()
    expect(page.locator("h1")).to_have_text("Bienvenue dans Vedette")
    type_in(page, MARKUP, PASSWORD, PASSWORD)
    expect(page.locator("[name=username][aria-invalid]")).to_have_value(MARKUP)
    expect(page.locator("#injected")).to_have_count(0)
    type_in(page, "zoé", PASSWORD, PASSWORD)
    expect(page.locator("h1")).to_have_text("Mon travail")
    expect(page.get_by_role("link", name="Charger votre fichier")).to_be_visible()
    assert User.objects.get().is_admin


def test_switching_language_after_a_failed_sign_in_keeps_the_page_wanted(page_of, cataloguer):
    page = page_of(None, "fr")
    page.goto("/accounts/me/")
    type_in(page, MARKUP, "faux")
    expect(page.locator("main [role=alert]")).to_contain_text("mot de passe")
    expect(page.locator("#injected")).to_have_count(0)
    page.get_by_role("button", name="English").click()
    expect(page.locator("h1")).to_have_text("Sign in")
    type_in(page, "cataloguer", PASSWORD)
    expect(page.locator("h1")).to_have_text("My account")
    page.locator("header summary").click()
    page.get_by_role("button", name="Sign out").click()
    expect(page.locator("h1")).to_have_text("Sign in")


def test_a_token_is_created_copied_and_revoked_by_keyboard(page_of, cataloguer):
    page = page_of(cataloguer, "fr")
    page.goto("/accounts/me/")
    page.get_by_label("Usage du jeton").focus()
    type_in(page, MARKUP)
    expect(page.locator("#secret")).to_be_focused()
    assert re.fullmatch(r"vdt_\w{64}", page.evaluate("getSelection().toString()"))
    expect(page.locator("tbody th")).to_have_text(MARKUP)
    questions = []
    page.on("dialog", lambda dialog: (questions.append(dialog.message), dialog.accept()))
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("main").get_by_text("Le jeton a été révoqué.")).to_be_focused()
    assert MARKUP in questions[0]
    assert not Token.objects.exists()


def test_an_admin_adds_a_person_and_later_deactivates_them(page_of, admin):
    page = page_of(admin)
    page.goto("/accounts/people/")
    page.get_by_role("link", name="Add a person").click()
    type_in(page, "zoé", "Rev", "zoe@example.org", "Fr", PASSWORD, PASSWORD)
    expect(page.get_by_role("row", name="zoé")).to_contain_text("Reviewer")
    theirs = page_of(User.objects.get(username="zoé"))
    theirs.goto("/accounts/me/")
    expect(theirs.locator("h1")).to_have_text("Mon compte")
    page.get_by_role("link", name="zoé").click()
    page.get_by_role("button", name="Deactivate the account").click()
    expect(page.get_by_role("row", name="zoé")).to_contain_text("Deactivated")
    theirs.reload()
    expect(theirs.locator("h1")).to_have_text("Sign in")
