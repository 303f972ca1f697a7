import pytest
from playwright.sync_api import expect

from catalog.sources.models import Source
from catalog.welcome.samples import load_samples

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def own_source(live_server, admin, settings, monkeypatch):
    """The catalogue is public, and is its own source."""
    monkeypatch.setenv("no_proxy", "*")
    settings.PUBLIC = True
    load_samples(user=admin)
    return Source.objects.create(name="Voisin", address=f"{live_server.url}/sru")


def test_a_cataloguer_searches_reads_and_opens_a_record_by_keyboard(page_of, cataloguer, own_source):
    page = page_of(cataloguer, "fr")
    page.goto("/copy/?q=polars")
    expect(page.locator("[name=q]")).to_be_focused()
    expect(page.locator("#announcer")).to_have_text("1 notice")
    expect(page.locator(".hits .marc")).to_contain_text("Romans de détection")
    expect(page.locator("[data-duplicate]")).to_contain_text("Même numéro")
    for _ in range(5):
        page.keyboard.press("Tab")
    expect(page.get_by_role("button", name="Ouvrir dans l’éditeur")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("fieldset[data-tag='035'] [data-code=a]")).to_have_value("(Vedette)sample003")


def test_an_admin_adds_a_source_and_is_told_while_it_works_and_when_it_fails(page_of, admin, live_server, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    page = page_of(admin)
    page.goto("/sources/")
    page.get_by_role("link", name="Add a source").click()
    page.get_by_label("Name").fill("Private")
    page.get_by_label("SRU address").fill(f"{live_server.url}/sru")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Try it").click()
    # Until its scripts have run, the page would send the search as a plain form.
    page.wait_for_load_state()
    held = []
    page.route("**/copy/?q=*", lambda route: held.append(route))
    page.locator("[name=q]").fill("chats")
    with page.expect_request("**/copy/?q=*"):
        page.keyboard.press("Enter")
    expect(page.get_by_text("Waiting for the source")).to_be_visible()
    held[0].continue_()
    expect(page.locator("#found")).to_contain_text("refused access")
    expect(page.get_by_text("Waiting for the source")).to_be_hidden()


def test_a_visitor_finds_a_term_and_walks_its_hierarchy(page_of, own_source):
    page = page_of(None, "fr")
    page.goto("/catalogue/")
    page.locator("[name=q]").press_sequentially("polars")
    expect(page.locator("tbody tr")).to_have_count(1)
    page.get_by_role("link", name="Romans policiers").click()
    page.get_by_role("link", name="Romans", exact=True).click()
    expect(page.locator(".summary div", has_text="Termes spécifiques")).to_contain_text("Romans historiques")
