import re

import pytest
from playwright.sync_api import expect

from catalog.jobs.queue import run_next
from catalog.links.successors import successors
from catalog.records.models import Record
from tests.browser.accessibility import barriers
from tests.browser.editing import tab_to
from tests.support.linked import book, lines_of, store, term

pytestmark = pytest.mark.exhaustive

NARROW = {"viewport": {"width": 720, "height": 900}, "color_scheme": "dark"}


@pytest.fixture
def records(live_server):
    return store(
        term("155 ## $aRomans policiers", "455 ## $aPolars", "555 ## $wg$aRomans", "670 ## $aLarousse", number="a"),
        term(
            *("035 ## $a(OCoLC)123", "155 ## $aRoman policier", "455 ## $apolars", "455 ## $aRomans de détection"),
            *("555 ## $aRomans policiers", "555 ## $wg$aRomans", "670 ## $aDictionnaire des genres, 2019$b(p. 12) "),
            number="b",
        ),
        term("155 ## $aRomans", number="c"),
        book("655 #7 $aRoman policier$zQuébec$2local", title="Meurtre au parc"),
        book("655 #7 $aPolars$2local", "655 #7 $aWesterns$2local", title="Le chien jaune"),
    )


def follow(page, link):
    tab_to(page, page.locator(link).first)
    with page.expect_navigation():
        page.keyboard.press("Enter")


@pytest.mark.parametrize(("language", "options"), [("fr", {}), ("en", NARROW)])
def test_task_10_merge_duplicates_then_trace_and_undo_the_merge(page_of, reviewer, records, language, options):
    survivor, duplicate, _, linked, _ = records
    before = [lines_of(record, "035", "1", "4", "5", "6") for record in records]
    page = page_of(reviewer, language, **options)
    page.goto(f"/records/{survivor.pk}/merge/")
    expect(page.locator("main [name=q]")).to_be_focused()
    page.keyboard.type("detection")
    expect(page.locator("tbody a")).to_have_text([duplicate.heading])
    assert not barriers(page)
    follow(page, "tbody a")
    follow(page, "[data-action=swap]")
    tab_to(page, page.get_by_role("checkbox", name="Larousse"))
    page.keyboard.press("Space")
    assert not barriers(page)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert not barriers(page)
    tab_to(page, page.locator("[name=reason]"))
    page.keyboard.type("Doublon\n")
    expect(page.get_by_role("heading", level=1)).to_have_text(survivor.heading)
    assert lines_of(survivor, "6") == lines_of(duplicate, "670")
    assert "035 ## $z(Test)b" in lines_of(survivor, "035")
    assert "455 ## $wnne$aRoman policier" in lines_of(survivor, "455")
    assert lines_of(survivor, "555") == ["555 ## $wg$aRomans"]
    assert lines_of(linked, "655") == ["655 #7 $aRomans policiers$zQuébec$2local"]
    page.goto(duplicate.get_absolute_url())
    expect(page.get_by_role("heading", level=1)).to_have_text(survivor.heading)

    follow(page, "a[href$='/history/']")
    follow(page, "a[href$='/history/fields/']")
    expect(page.get_by_role("row", name="Dictionnaire des genres")).to_contain_text(
        re.compile("reviewer.*Doublon", re.S)
    )
    page.go_back()
    follow(page, "#versions a[href^='/change-sets/']")
    follow(page, "a[href$='/undo/']")
    expect(page.locator("[name=reason]")).to_be_focused()
    page.keyboard.type("Deux genres distincts\n")
    expect(page.locator(".notice.success")).to_be_visible()
    assert [lines_of(record, "035", "1", "4", "5", "6") for record in records] == before
    page.goto(duplicate.get_absolute_url())
    expect(page.get_by_role("heading", level=1)).to_have_text(duplicate.heading)
    expect(page.locator("aside")).to_contain_text("Deux genres distincts")


@pytest.mark.parametrize(("language", "options"), [("fr", {}), ("en", NARROW)])
def test_a_record_is_split_by_keyboard(page_of, reviewer, records, language, options):
    _, old, _, linked, _ = records
    page = page_of(reviewer, language, **options)
    page.goto(f"/records/{old.pk}/split/")
    expect(page.locator("[name=heading]").first).to_be_focused()
    page.keyboard.press("End")
    page.keyboard.type(" historique")
    page.keyboard.press("Tab")
    page.keyboard.type("$aRoman noir")
    expect(page.locator("#links-2")).to_have_text("Roman noir")
    assert not barriers(page)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert not barriers(page)
    with page.expect_navigation():
        page.locator("[value=confirm]").press("Enter")
    page.goto(old.get_absolute_url())
    follow(page, ".notice a[href$='/split/']")
    tab_to(page, page.locator("[data-tick-all]").last)
    page.keyboard.press("Space")
    assert not barriers(page)
    for step in ("preview", "confirm"):
        with page.expect_navigation():
            page.locator(f"button[value={step}]").press("Enter")
    heirs = successors(Record.objects.get(pk=old.pk))
    assert [heir.heading for heir in heirs] == ["Roman policier historique", "Roman noir"]
    assert lines_of(linked, "6")[0].startswith("655 #7 $aRoman noir$zQuébec$2")


@pytest.mark.parametrize(("language", "options"), [("fr", {}), ("en", NARROW)])
def test_the_quality_page_follows_its_job_and_leads_to_a_merge(page_of, admin, records, language, options):
    page = page_of(admin, language, **options)
    page.goto("/quality/")
    page.locator("[name=run]").press("Enter")
    expect(page.get_by_role("progressbar")).to_be_visible()
    run_next()
    duplicates = page.locator("[data-figure=duplicates] a")
    duplicates.wait_for()
    assert not barriers(page)
    with page.expect_navigation():
        duplicates.press("Enter")
    assert not barriers(page)
    page.locator("tbody .button").press("Enter")
    expect(page.locator(".name")).to_have_text(["Romans policiers", "Roman policier"])
