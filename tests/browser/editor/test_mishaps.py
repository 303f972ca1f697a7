"""No character, keystroke or focus is lost when things go wrong or go fast."""

from datetime import datetime, timedelta

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from catalog.editor.drafts import work_of
from catalog.editor.models import Draft
from catalog.records.models import Record
from tests.browser.editing import field, keys, paste, settle, slow_down, subfields, tags, value
from tests.support.records import authority, publish

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def page(page_of, reviewer):
    lines = ["150 ## $aChats", "450 ## $aMinets", "450 ## $aMatous", "670 ## $aUn dictionnaire"]
    topic = publish(reviewer, authority(*lines))
    publish(reviewer, authority("150 ## $aChatons", "550 ## $wg$aChats"))
    page = page_of(reviewer)
    page.goto(f"/records/{topic.pk}/edit/")
    expect(value(page, "150", "a")).to_be_focused()
    return page


def test_repairs_and_their_undoing_keep_the_cursor_in_its_subfield(page):
    keys(page, ["Enter", "Home"], " ", ["End", "Shift+F8"], " gris")
    expect(value(page, "450", "a")).to_have_value("Minets gris")
    keys(page, ["Control+z", "Control+z"])
    expect(value(page, "450", "a")).to_have_value(" Minets")
    expect(value(page, "450", "a")).to_be_focused()
    expect(page.locator("#problems")).not_to_contain_text("Repaired")
    keys(page, ["Control+y", "Control+y"], "!")
    expect(value(page, "450", "a")).to_have_value("Minets gris!")


def test_held_keys_move_select_paste_and_choose_as_they_would_have(page):
    slow_down(page, 300)
    keys(page, ["Control+Enter"], "750", ["Enter"], "Dogs", ["Control+a"])
    paste(page, "Cats")
    keys(
        page, ["Shift+Tab"], "0", ["F2", "ArrowUp", "End", "Enter"], "680 ## $iNote", ["Home", "Shift+ArrowRight"], "6"
    )
    expect(page.locator("#marc-lines div").last).to_have_text("750 #0 $aCats$2")
    settle(page)
    assert page.locator("#marc-text").input_value().endswith("Un dictionnaire\n680 ## $iNote\n750 #0 $aCats$2")


def test_undo_works_in_the_text_view_and_a_stay_there_is_one_step_of_the_form(page):
    keys(page, ["F2"], " noirs ", ["Shift+F8"])
    line = page.locator("#marc-lines div", has_text="150")
    expect(page.locator("#problems")).to_contain_text("Repaired")
    settle(page)
    keys(page, ["Control+z"], "et gris")
    expect(line).to_have_text("150 ## $aChats noirs et gris")
    keys(page, ["F2"])
    expect(value(page, "150", "a")).to_be_focused()
    keys(page, ["Control+z"])
    expect(value(page, "150", "a")).to_have_value("Chats")


def test_what_is_typed_behind_a_save_that_stops_is_shown_and_stays_out_of_the_record(page):
    slow_down(page, 700)
    keys(page, " noirs", ["Control+s", "Control+s"], "Hugo")
    expect(page.get_by_label("Typed while waiting")).to_have_value("Hugo")
    expect(page.locator(".asking")).to_be_visible()
    value(page, "450", "a").click()
    keys(page, ["Control+d"], "xMœurs")
    expect(value(page, "450", "x")).to_have_value("Mœurs")
    assert subfields(page, "150") == "$aChats noirs"


def test_putting_off_a_merge_gives_the_cursor_back(page, admin):
    publish(admin, authority("150 ## $aChats"), replacing=Record.objects.earliest("pk"))
    keys(page, " noirs", ["Control+s"])
    expect(page.get_by_role("button", name="Not now")).to_be_visible()
    keys(page, ["Escape"], " et gris")
    expect(value(page, "150", "a")).to_have_value("Chats noirs et gris")


def test_a_double_click_adds_or_removes_one_row(page):
    slow_down(page, 200)
    field(page, "150").locator("[data-action=add-subfield][data-subfield=x]").dblclick()
    expect(value(page, "150", "x")).to_be_focused()
    assert subfields(page, "150") == "$aChats$x"
    field(page, "450").locator("[data-action=remove-field]").dblclick()
    assert tags(page).count("450") == 1


def test_a_change_of_language_loses_nothing_to_a_reload_or_an_expired_sign_in(page):
    keys(page, " noirs")
    page.get_by_role("button", name="Français").click()
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    expect(value(page, "150", "a")).to_be_focused()
    with page.expect_response(lambda response: "action=draft" in (response.request.post_data or "")):
        keys(page, " et gris")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(value(page, "150", "a")).to_have_value("Chats noirs et gris")
    Session.objects.all().delete()
    value(page, "450", "a").fill("Félins")
    page.get_by_role("button", name="English").click()
    expect(page.get_by_role("link", name="Reconnectez-vous")).to_be_visible()
    expect(value(page, "450", "a")).to_have_value("Félins")


def test_an_880_takes_its_labels_from_its_6_while_typing_goes_on(page):
    keys(page, ["Control+Enter"], "880", ["Enter"])
    expect(value(page, "880", "6")).to_be_focused()
    slow_down(page, 200)
    keys(page, "450-00", ["Control+d"], "xMœurs", ["Control+d"], "zParis")
    expect(value(page, "880", "z")).to_have_value("Paris")
    expect(field(page, "880")).to_contain_text("Geographic subdivision")
    assert subfields(page, "880").replace("$a", "") == "$6450-00$xMœurs$zParis"


def test_a_local_fields_indicators_are_typed_and_years_are_not_tags(page):
    keys(page, ["Control+Enter"], "999", ["Enter"])
    expect(value(page, "999", "a")).to_be_focused()
    paste(page, "1990 né\n2020 mort")
    expect(value(page, "999", "a")).to_have_value("1990 né 2020 mort")
    indicators = field(page, "999").locator("[data-blank]")
    indicators.first.click()
    indicators.first.click()
    keys(page, "12", ["Tab"], "3", ["Backspace"])
    assert [indicator.input_value() for indicator in indicators.all()] == ["2", " "]


def test_problems_and_questions_are_not_printed(page):
    keys(page, " noirs ", ["Control+d"], "qx", ["Control+s"])
    expect(page.locator(".refused")).to_be_focused()
    page.set_viewport_size({"width": 720, "height": 1000})
    page.emulate_media(media="print")
    expect(page.locator("#problems:visible, #help:visible, .editor button:visible")).to_have_count(0)


def test_the_palette_types_into_the_reason_when_it_was_opened_from_there(page):
    page.locator("[name=reason]").focus()
    keys(page, "Gr", ["F9", "ArrowRight", "Enter"], "ce")
    expect(page.locator("[name=reason]")).to_have_value("Grâce")
    expect(value(page, "150", "a")).to_have_value("Chats")


def test_a_paste_in_the_text_view_replaces_the_selected_text(page):
    box = page.locator("#marc-text")
    keys(page, ["F2"])
    expect(box).to_be_focused()
    keys(page, ["Control+a"])
    paste(page, "150 ## $aChiens\n450 ## $aToutous")
    expect(page.locator("#marc-lines div").last).to_have_text("450 ## $aToutous")
    assert box.input_value().splitlines() == ["150 ## $aChiens", "450 ## $aToutous"]


def test_a_reason_that_is_too_long_is_named_and_stays_on_the_page(page):
    page.locator("[name=reason]").fill("x" * 10_001)
    expect(page.locator("#failure")).to_contain_text("at most 10,000 characters. Shorten it")
    page.locator("[name=reason]").press("Backspace")
    expect(page.locator("#failure")).to_be_hidden()
    assert work_of(Draft.objects.get()).reason == "x" * 10_000


def test_the_last_keystrokes_are_kept_on_leaving_after_a_sign_in_in_another_tab(page):
    (cookie,) = (each for each in page.context.cookies() if each["name"] == "csrftoken")
    page.context.add_cookies([{**cookie, "value": "n" * 32}])
    page.clock.install()
    page.clock.pause_at(datetime.now() + timedelta(minutes=1))
    keys(page, " gris")
    with page.expect_response(lambda response: response.request.resource_type == "ping") as beacon:
        page.evaluate("dispatchEvent(new Event('pagehide'))")
    assert beacon.value.status == 200
    assert Draft.objects.get().heading == "Chats gris"
