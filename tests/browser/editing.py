"""Steps that the browser tests share."""

from playwright.sync_api import expect

from catalog.records.models import Record
from fieldspecs.notation import field_line


def field(page, tag, occurrence=0):
    return page.locator(f"fieldset[data-tag='{tag}']").nth(occurrence)


def value(page, tag, code, occurrence=0):
    return field(page, tag, occurrence).locator(f"[data-code='{code}']").first


def subfields(page, tag, occurrence=0):
    inputs = field(page, tag, occurrence).locator("[data-code]")
    return inputs.evaluate_all("inputs => inputs.map(input => '$' + input.dataset.code + input.value).join('')")


def tags(page):
    return page.locator("fieldset[data-tag]").evaluate_all("fields => fields.map(field => field.dataset.tag)")


def settle(page):
    """Wait until every keystroke that was held during a request has been typed again."""
    expect(page.locator("#catcher")).not_to_be_focused(timeout=20_000)


def keys(page, *strokes):
    """A string is typed. A list names keys to press."""
    for stroke in strokes:
        if isinstance(stroke, str):
            page.keyboard.type(stroke)
        else:
            for key in stroke:
                page.keyboard.press(key)


def tab_to(page, target, key="Tab"):
    for _ in range(80):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press(key)
    raise AssertionError("the keyboard does not reach it")


def paste(page, text):
    if page.context.browser.browser_type.name == "chromium":
        page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("Control+v")


def slow_down(page, milliseconds=400):
    session = page.context.new_cdp_session(page)
    session.send("Network.enable")
    conditions = {"offline": False, "latency": milliseconds, "downloadThroughput": -1, "uploadThroughput": -1}
    session.send("Network.emulateNetworkConditions", conditions)


def stored(record, *wanted):
    marc = Record.objects.get(pk=record.pk).current.marc
    return [field_line(found) for found in marc.fields if found.tag in wanted]


def unfold(page):
    """Open the control data, which holds the leader and the 0XX."""
    page.locator("#control-data").evaluate("fold => fold.open = true")
