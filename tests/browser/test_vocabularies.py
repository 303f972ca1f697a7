import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import barriers
from tests.support.linked import store
from tests.support.records import submit
from tests.support.thesauri import FRENCH, bilingual_terms, fields, genre

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def page(page_of, reviewer):
    pairs = [("Musique", "Music", ""), ("Chansons", "Songs", "Musique"), ("Berceuses", "Lullabies", "Chansons")]
    store(*bilingual_terms(*pairs, ("Poésie", "Poetry", "")), genre("Odes", under=["Poésie"]), genre("Valses"))
    return page_of(reviewer)


def row(page, heading):
    return page.get_by_role("treeitem", name=heading, exact=True)


def expect_rows(page, headings):
    expect(page.get_by_role("treeitem")).to_have_text(headings.split())


def test_the_tree_is_walked_by_keyboard_and_back_keeps_what_was_open(page):
    page.goto(FRENCH)
    row(page, "Musique").press("ArrowRight")
    expect(row(page, "Musique")).to_have_attribute("aria-expanded", "true")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#term th a")).to_have_text(["Chansons", "Songs"])
    row(page, "Valses").click()
    page.locator("#term").get_by_role("link", name="Valses").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Valses")
    page.go_back()
    expect_rows(page, "Musique Chansons Poésie Valses")
    page.go_back()
    expect(page.locator("#term th a")).to_have_text(["Chansons", "Songs"])
    page.get_by_role("searchbox").fill("odes")
    page.locator("#results a").click()
    expect_rows(page, "Musique Chansons Poésie Odes Valses")
    expect(row(page, "Odes")).to_be_focused()


def test_a_branch_is_moved_by_dragging_by_keyboard_and_by_searching(page):
    page.goto(f"{FRENCH}?q=chansons")
    row(page, "Chansons").drag_to(row(page, "Poésie"))
    expect(page.get_by_label("Move “Songs” from “Music” to “Poetry”")).to_be_checked()
    assert barriers(page) == []
    page.keyboard.press("Enter")
    expect_rows(page, "Musique Poésie Chansons Odes Valses")
    expect(row(page, "Chansons")).to_be_focused()
    for key in ("Control+x", "Home", "Control+v"):
        page.keyboard.press(key)
    expect(page.get_by_role("button", name="Save")).to_be_focused()
    page.keyboard.press("Enter")
    expect_rows(page, "Musique Chansons Poésie Odes Valses")
    page.get_by_role("button", name="Add a broader term…").click()
    expect(page.get_by_label("New broader term")).to_be_focused()
    page.keyboard.type("vals\n")
    page.get_by_role("button", name="Save").click()
    expect_rows(page, "Musique Chansons Poésie Odes Valses Chansons")
    expect(row(page, "Chansons").last).to_be_focused()
    page.keyboard.press("Insert")
    expect(page.get_by_label("New term")).to_be_focused()
    page.keyboard.type("Comptines\n")
    expect(row(page, "Comptines")).to_be_focused()


def test_terms_are_translated_one_after_another_without_waiting(page):
    store(genre("Bostons", under=["Valses"]))
    page.goto(f"{FRENCH}translate/")
    page.keyboard.type("Boston waltzes\n$aOdes\nWaltzes\n")
    expect(page.locator(".badge.success")).to_have_count(2)
    expect(page.get_by_role("alert")).to_contain_text("without subfield codes")
    assert "$aWaltzes" in fields("Boston waltzes", "5")[0]
    assert barriers(page) == []


def test_the_main_menu_is_on_one_line_in_french_on_a_laptop(page_of, admin, cataloguer):
    submit(cataloguer, genre("Odes"))
    page = page_of(admin, "fr", viewport={"width": 1366, "height": 768})
    page.goto("/vocabularies/")
    assert len({link.bounding_box()["y"] for link in page.locator(".site nav a").all()}) == 1
