import pytest
from playwright.sync_api import expect

from catalog.records.models import Record
from catalog.welcome.samples import load_samples

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def novels(live_server, admin):
    load_samples(user=admin)
    return Record.objects.get(heading="Romans policiers")


def test_a_search_follows_the_keyboard_and_its_filters(page_of, cataloguer, novels):
    page = page_of(cataloguer, "fr")
    page.goto("/records/")
    page.keyboard.type("polras")
    page.get_by_role("link", name="polars").click()
    expect(page.locator("tbody td").first).to_have_text("Polars → Romans policiers")
    page.get_by_role("searchbox").fill("")
    page.get_by_label("Vocabulaire").select_option(label="Vocabulaire local (anglais)")
    page.locator("[name=kind]").select_option("place")
    expect(page.locator("tbody a")).to_have_text(["Bytown (Ont.)", "Ottawa (Ont.)"])


def test_browsing_goes_to_what_is_typed_and_pages_both_ways(page_of, cataloguer, novels):
    page = page_of(cataloguer, "fr")
    page.goto("/browse/")
    page.keyboard.type("bnf")
    expect(page.locator("tr[aria-current]")).to_contain_text("voir Bibliothèque nationale de France")
    first = page.locator("tbody td").first.inner_text()
    page.locator("[rel=next]").press("Enter")
    expect(page.locator("tr[aria-current]")).to_have_count(0)
    page.locator("[rel=prev]").press("Enter")
    expect(page.locator("tbody td").first).to_have_text(first, use_inner_text=True)


def test_the_diagram_leads_to_an_equivalent(page_of, cataloguer, novels):
    page = page_of(cataloguer)
    page.goto(novels.get_absolute_url())
    page.get_by_role("link", name="Links", exact=True).click()
    page.get_by_role("region", name="Equivalents").get_by_role("link").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Detective novels")
