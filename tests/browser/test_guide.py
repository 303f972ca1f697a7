import re

import pytest
from playwright.sync_api import expect

from catalog.site.profile import current_profile

pytestmark = pytest.mark.exhaustive


def test_a_subfield_is_found_and_reached_by_keyboard_in_french(page_of, cataloguer):
    page = page_of(cataloguer, "fr")
    page.goto("/guide/")
    page.keyboard.type("046 birth date")
    expect(page.locator(".fields > li")).to_have_count(1)
    expect(page.locator("#announcer")).to_contain_text("1 zone")
    link = page.get_by_role("link", name="$f Date de naissance")
    for _ in range(5):
        if not link.evaluate("link => link === document.activeElement"):
            page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("#subfield-f")).to_be_focused()
    expect(page.locator("#subfield-f")).to_be_in_viewport()


def test_the_arrow_keys_switch_format_and_keep_the_search(page_of, cataloguer):
    page = page_of(cataloguer)
    page.goto("/guide/?q=608")
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("ArrowRight")
    expect(page).to_have_url(re.compile("format=unimarc-authority&q=608"))
    expect(page.locator(".fields .tag")).to_have_text(["608"])


def test_a_mistake_leads_to_its_line_and_the_text_survives_a_change_of_language(page_of, admin):
    page = page_of(admin)
    page.goto("/guide/profile/")
    page.locator("#text").fill("agency: CaQMEX\n" + "# A comment\n" * 80 + "country: Canada\n")
    page.get_by_role("button", name="Français").click()
    expect(page.locator("#outcome")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Ligne 82")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator(".gutter .wrong")).to_be_in_viewport()
    page.keyboard.type("country: FR")
    page.get_by_role("button", name="Remplacer le profil").click()
    expect(page.locator("#preview")).to_be_focused()
    page.get_by_role("button", name="Confirmer la modification").click()
    expect(page.get_by_role("status")).to_contain_text("en vigueur")
    assert (current_profile().agency, current_profile().country) == ("CaQMEX", "FR")
