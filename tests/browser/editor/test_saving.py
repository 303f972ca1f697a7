"""What the page shows is what is saved, and what was typed is not lost."""

import pytest
from playwright.sync_api import expect

from catalog.records.models import Record
from tests.browser.editing import field, keys, paste, settle, stored, subfields, value
from tests.support.records import authority, publish

pytestmark = pytest.mark.exhaustive
GENRE = "/records/new/marc21-authority/genre/"


@pytest.fixture
def genre(reviewer):
    lines = ["155 ## $aFables", "670 ## $aUne source", "680 ## $iUne note", "755 #7 $aTales$0(DLC)gf1$2lcgft"]
    return publish(reviewer, authority(*lines))


@pytest.fixture
def page(page_of, reviewer, genre):
    page = page_of(reviewer)
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(f"/records/{genre.pk}/edit/")
    expect(value(page, "155", "a")).to_be_focused()
    return page


def test_a_hint_is_marked_until_its_field_is_filled_in(page):
    page.goto(GENRE)
    expect(field(page, "555")).to_have_attribute("data-hint", "Not saved unless you fill it in")
    keys(page, ["F2"])
    expect(page.locator("#marc-lines [data-hint]")).to_have_text("555 ## $wg$a")
    settle(page)
    keys(page, ["F2"])
    value(page, "555", "a").fill("Contes")
    expect(page.locator("[data-hint]")).to_have_count(0)


def test_save_stops_once_for_a_retyped_link_and_a_new_warning(page, genre):
    value(page, "755", "a").fill("Legends")
    value(page, "670", "a").fill(" Une source")
    keys(page, ["Control+s"])
    expect(page.locator(".asking")).to_be_focused()
    expect(page.locator(".asking")).to_contain_text("(DLC)gf1")
    assert subfields(page, "755") == "$aLegends$2lcgft"
    keys(page, ["Control+z"])
    expect(value(page, "755", "0")).to_have_value("(DLC)gf1")
    keys(page, ["Control+y", "Control+s"])
    expect(page.locator(".notice.success")).to_be_visible()
    assert stored(genre, "670", "755") == ["670 ## $a Une source", "755 #7 $aLegends$2lcgft"]


@pytest.mark.parametrize("prose", ["Paru en\n155 pages, puis\n100 $5.00", "155 Pages de fables\n100 exemplaires"])
def test_prose_stays_in_its_note(page, prose):
    value(page, "680", "i").fill("")
    paste(page, prose)
    expect(value(page, "680", "i")).to_have_value(prose.replace("\n", " "))
    assert subfields(page, "155") == "$aFables"


def test_a_line_is_cut_and_pasted_at_the_caret(page):
    keys(page, ["F2"])
    box = page.locator("#marc-text")
    expect(box).to_be_focused()
    keys(page, ["ArrowDown", "Home", "Shift+ArrowDown", "Control+x", "ArrowDown", "Control+v", "Control+v"])
    assert "$aFables\n680 ## $iUne note\n670 ## $aUne source\n670 ## $aUne source\n755" in box.input_value()


def test_a_save_whose_answer_is_lost_makes_one_record(page):
    def lose_the_answer(route):
        response = route.fetch()
        route.abort() if "action=save" in (route.request.post_data or "") else route.fulfill(response=response)

    page.route(f"**{GENRE}", lose_the_answer)
    page.goto(GENRE)
    expect(value(page, "155", "a")).to_be_focused()
    keys(page, "Contes")
    keys(page, ["Control+s"])
    expect(page.locator("#failure")).to_be_visible()
    page.unroute_all(behavior="wait")
    value(page, "155", "a").fill("Contes de fées")
    keys(page, ["Control+s"])
    expect(page.locator("h1")).to_contain_text("Contes de fées")
    assert [record.heading for record in Record.objects.order_by("pk")] == ["Fables", "Contes de fées"]


def test_a_reload_brings_back_that_tabs_work_to_the_last_keystroke(page, genre):
    keys(page, " en vers")
    expect(page.locator("#status")).to_contain_text("Draft kept")
    other = page.context.new_page()
    other.goto(f"/records/{genre.pk}/edit/")
    expect(value(other, "155", "a")).to_be_focused()
    with other.expect_response(lambda response: "action=draft" in (response.request.post_data or "")):
        value(other, "155", "a").fill("Fables en prose")
    page.reload()
    expect(value(page, "155", "a")).to_have_value("Fables en vers")
    settle(page)
    value(page, "670", "a").fill("Tapé à l’instant")
    page.reload()
    expect(value(page, "670", "a")).to_have_value("Tapé à l’instant")
    other.reload()
    expect(value(other, "155", "a")).to_have_value("Fables en prose")


def switch_to_french(page):
    page.get_by_role("button", name="Français").click()
    expect(page.locator("html")).to_have_attribute("lang", "fr")


def test_switching_language_keeps_the_paste_box_and_its_file_even_after_a_refusal(page):
    page.goto("/records/new/")
    page.locator("#pasted").fill("bonjour")
    page.get_by_role("button", name="Open in the editor").click()
    expect(page.locator("#refusal")).to_be_visible()
    page.locator("#file").set_input_files({"name": "une.mrk", "mimeType": "text/plain", "buffer": b"155 ## $aOdes"})
    switch_to_french(page)
    expect(page.locator("#pasted")).to_have_value("bonjour")
    assert page.locator("#file").evaluate("input => input.files[0].text()") == "155 ## $aOdes"


def test_switching_language_keeps_the_batch_form(page_of, admin, genre):
    page = page_of(admin)
    page.goto("/batches/edit/")
    (chosen,) = page.locator("main [name=action]").select_option(index=2)
    page.locator("[name=reason]").fill("Harmonisation")
    switch_to_french(page)
    expect(page.locator("[name=reason]")).to_have_value("Harmonisation")
    expect(page.locator("main [name=action]")).to_have_value(chosen)


def test_switching_language_keeps_no_password(page_of, reviewer):
    page = page_of(None)
    page.goto("/accounts/login/")
    page.locator("[name=username]").fill("marie")
    page.locator("[name=password]").fill("secret")
    switch_to_french(page)
    expect(page.locator("[name=username]")).to_have_value("marie")
    expect(page.locator("[name=password]")).to_have_value("")
