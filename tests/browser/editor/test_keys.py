"""The editor for someone who never leaves the keyboard."""

import pytest
from playwright.sync_api import expect

from catalog.editor.aids.commands import command_groups
from tests.browser.editing import field, keys, paste, settle, slow_down, stored, subfields, tags, value
from tests.support.records import authority, publish

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def topic(reviewer):
    return publish(reviewer, authority("150 ## $aChats", "450 ## $aMinets$zFrance", "670 ## $aUn dictionnaire"))


@pytest.fixture
def page(page_of, reviewer, topic):
    page = page_of(reviewer)
    page.goto(f"/records/{topic.pk}/edit/")
    expect(value(page, "150", "a")).to_be_focused()
    return page


def test_no_key_is_one_that_a_browser_keeps_or_that_altgr_sends():
    kept = {"F5", "F6", "F7", "F10", "F11", "F12", "Alt+F4", "Control+Shift+Delete", "Alt+ArrowLeft", "Alt+ArrowRight"}
    kept |= {f"Control+{letter}" for letter in "ACFLNPRTVWX"}
    used = [key for group in command_groups().values() for command in group for key in command.keys.split()]
    assert len(used) == len(set(used))
    assert not kept & set(used)
    assert not [key for key in used if "Alt" in key and ("Control" in key or len(key.rpartition("+")[2]) == 1)]


def test_typing_fast_over_a_slow_connection_loses_no_keystroke(page, topic):
    slow_down(page)
    keys(page, ["Control+d"], "xMœurs", ["Control+d"], "zQuébex", ["Backspace"], "c")
    keys(page, ["Control+Enter"], "450", ["Enter"], "Félins", ["Shift+Enter"], "Matous", ["F8"], " gris", ["Control+s"])
    expect(page.locator(".notice.success")).to_be_visible(timeout=30_000)
    assert stored(topic, "150", "450") == [
        "150 ## $aChats$xMœurs$zQuébec",
        "450 ## $aMinets$zFrance",
        "450 ## $aFélins",
        "450 ## $aMatous gris",
    ]


def test_a_dead_key_that_is_pending_when_the_row_arrives_still_composes(page):
    slow_down(page, 200)
    session = page.context.new_cdp_session(page)
    keys(page, ["Control+d"], "xF")
    session.send("Input.imeSetComposition", {"text": "^", "selectionStart": 1, "selectionEnd": 1})
    expect(value(page, "150", "x")).to_be_attached()
    session.send("Input.insertText", {"text": "ê"})
    keys(page, "tes")
    expect(value(page, "150", "x")).to_have_value("Fêtes")


def test_altgr_types_its_character_and_runs_no_command(page):
    event = "new KeyboardEvent('keydown', {key, ctrlKey: true, altKey: true, bubbles: true, cancelable: true})"
    pressed = f"key => document.activeElement.dispatchEvent({event})"
    assert all(page.evaluate(pressed, key) for key in "sdzy?@")
    keys(page, "?")
    expect(value(page, "150", "a")).to_have_value("Chats?")


def test_text_typed_for_a_row_that_is_refused_is_shown_and_goes_nowhere(page):
    slow_down(page)
    keys(page, ["Control+d"], "aChiens")
    expect(page.locator("#notice")).to_contain_text("not repeatable")
    expect(page.get_by_label("Typed while waiting")).to_have_value("Chiens")
    assert subfields(page, "150") == "$aChats"


def test_asking_for_a_subfield_that_waits_empty_and_cannot_repeat_goes_to_it(page):
    slow_down(page)
    keys(page, ["Control+Enter"], "670", ["Enter"], "Larousse", ["Control+d"], "bpage 12")
    expect(value(page, "670", "b", 1)).to_have_value("page 12")
    assert subfields(page, "670", 1) == "$aLarousse$bpage 12"


def test_undo_and_redo_cover_typing_moving_and_removing(page):
    before = tags(page)
    keys(page, " noirs", ["Enter", "Alt+ArrowDown"])
    assert subfields(page, "450") == "$zFrance$aMinets"
    keys(page, ["Alt+Shift+ArrowDown", "Alt+Delete", "Alt+Shift+Delete"])
    assert "450" not in tags(page)
    keys(page, ["Control+z"] * 5)
    assert (tags(page), subfields(page, "150"), subfields(page, "450")) == (before, "$aChats", "$aMinets$zFrance")
    keys(page, ["Control+Shift+z"] * 4)
    assert (tags(page)[-1], subfields(page, "150"), subfields(page, "450")) == ("450", "$aChats noirs", "$zFrance")


def test_the_text_view_keeps_the_place_points_at_lines_and_follows_with_help(page):
    keys(page, ["F2"], "$qx")
    text = page.get_by_role("textbox", name="MARC text")
    expect(text).to_be_focused()
    assert "\n150 ## $aChats$qx\n" in text.input_value()
    keys(page, ["ArrowDown", "F8"])
    expect(page.locator("#help h2")).to_have_text("Help · 450 $z")
    expect(page.locator("#marc-lines .error")).to_have_text("150 ## $aChats$qx")
    keys(page, ["F4", "Enter", "F2"])
    expect(value(page, "150", "a")).to_be_focused()
    assert subfields(page, "150") == "$aChats$qx"


def test_pasted_fields_become_fields_and_can_be_undone(page):
    before = tags(page)
    paste(page, "450  Félins ǂx Mœurs\n550  ǂw g ǂa Félidés\n")
    expect(field(page, "550")).to_be_visible()
    assert (subfields(page, "450", 1), subfields(page, "550")) == ("$aFélins$xMœurs", "$wg$aFélidés")
    settle(page)
    keys(page, ["Control+z"])
    assert tags(page) == before


def test_pasted_subfields_stay_text_until_the_offer_to_split_is_taken(page):
    keys(page, ["Control+a"])
    paste(page, "$aFoo$xBar")
    offer = page.get_by_role("button", name="Split it into")
    expect(offer).to_be_visible()
    assert value(page, "150", "a").input_value() == "$aFoo$xBar"
    keys(page, ["Tab", "Tab", "Enter"])
    expect(value(page, "150", "x")).to_have_value("Bar")
    expect(value(page, "150", "a")).to_have_value("Foo")


def test_prose_with_numbers_prices_and_line_breaks_stays_in_its_subfield(page):
    value(page, "670", "a").fill("")
    paste(page, "100 ans de chats,\nvendu 5 $ (US$4)\n")
    expect(value(page, "670", "a")).to_have_value("100 ans de chats, vendu 5 $ (US$4)")


def test_one_key_copies_the_record_as_text(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    keys(page, " noirs", ["Shift+F2"])
    expect(page.locator("#announcer")).to_contain_text("copied")
    assert "\n150 ## $aChats noirs\n450 ## $aMinets$zFrance\n" in page.evaluate("navigator.clipboard.readText()")


def test_the_palette_types_at_the_cursor(page):
    keys(page, ["ArrowLeft", "ArrowLeft", "F9", "ArrowRight", "Enter"])
    expect(value(page, "150", "a")).to_have_value("Chaâts")
    expect(value(page, "150", "a")).to_be_focused()


def test_a_question_mark_lists_the_commands_and_each_can_be_run_from_there(page):
    keys(page, ["Escape", "?"])
    page.get_by_role("button", name="Save as a template…").click()
    keys(page, "Animal", ["Enter"])
    expect(page.locator("#problems")).to_contain_text("“Animal”")


def test_one_key_adds_a_parallel_880_that_takes_right_to_left_text(page, topic):
    keys(page, ["Shift+F9"], "قطط")
    expect(value(page, "880", "a")).to_have_value("قطط")
    assert value(page, "880", "a").evaluate("input => getComputedStyle(input).direction") == "rtl"
    expect(field(page, "880")).to_contain_text("Topical term")
    keys(page, ["Control+s"])
    expect(page.locator(".notice.success")).to_be_visible()
    assert stored(topic, "150", "880") == ["150 ## $6880-01$aChats", "880 ## $6150-01$aقطط"]
