from datetime import timedelta

import pytest
from django.db.models import F
from playwright.sync_api import expect

from catalog.records.models import ChangeSet, Record
from tests.browser.editing import tab_to
from tests.support.records import authority, publish, submit

pytestmark = pytest.mark.exhaustive

SOURCE = "fieldset[data-tag='670'] [data-code=a]"
CATS = authority("150 ## $aChats", "670 ## $aRobert")


def heading(page):
    return page.locator("h1")


def test_a_cataloguer_and_a_reviewer_work_together(cataloguer, reviewer, page_of):
    record = publish(reviewer, CATS)
    author, reader = page_of(cataloguer, "fr"), page_of(reviewer)
    author.goto(f"/records/{record.pk}/edit/")
    author.fill(SOURCE, "Petit Robert")
    author.fill("[name=reason]", "Titre exact")
    author.click("[data-action=save]")
    expect(author.locator(".title .badge")).to_have_text("En attente de révision")
    assert Record.objects.get().version == 1

    reader.goto("/")
    reader.get_by_role("link", name="Review 1").click()
    reader.get_by_role("link", name="Chats").click()
    expect(reader.locator("ins")).to_have_text("Petit")
    expect(reader.locator("aside")).to_contain_text("Titre exact")
    reader.locator("[data-diff-tag='670'] summary").click()
    expect(reader.get_by_label("Comment on field 670")).to_be_focused()
    reader.keyboard.type("Which year?")
    reader.get_by_role("button", name="Return to the author").click()
    expect(reader.locator("main")).to_contain_text("Nothing awaits review.")

    author.goto("/")
    expect(author.locator("#returned")).to_contain_text("Which year?")
    author.get_by_role("link", name="Reprendre", exact=True).click()
    author.wait_for_load_state()
    author.fill(SOURCE, "Petit Robert, 2O26")
    author.click("[data-action=save]")
    expect(author.locator(".title .badge")).to_have_text("En attente de révision")

    reader.goto(author.url)
    expect(reader.locator("[data-diff-tag='670']").first).to_contain_text("Which year?")
    reader.get_by_role("link", name="Correct").click()
    reader.wait_for_load_state()
    reader.fill(SOURCE, "Petit Robert, 2026")
    reader.click("[data-action=save]")
    reader.wait_for_url(f"**/records/{record.pk}/")

    author.goto(f"/records/{record.pk}/history/")
    expect(author.locator("#versions tbody tr").first).to_contain_text("correction et approbation : reviewer")
    expect(author.locator("#comparison .diff-new")).to_contain_text("Petit Robert, 2026")


@pytest.mark.parametrize("language", ["fr", "en"])
def test_task_9_clear_the_queue_by_keyboard(cataloguer, reviewer, admin, page_of, language):
    record = publish(admin, CATS)
    for term in ("Ânes", "Bœufs"):
        submit(cataloguer, authority(f"150 ## $a{term}"))
    submit(cataloguer, authority("150 ## $aChats domestiques", "670 ## $aRobert"), replacing=record)
    for term in ("Daims", "Élans"):
        submit(cataloguer, authority(f"150 ## $a{term}"))
    submit(reviewer, authority("150 ## $aFaons"))
    ChangeSet.objects.filter(status="submitted").update(submitted_at=F("submitted_at") - timedelta(days=2))
    submit(cataloguer, authority("150 ## $aGeais"))
    page = page_of(reviewer, language)
    rows = page.locator("tbody tr")

    def keys(*pressed):
        page.wait_for_load_state()
        for key in pressed:
            page.keyboard.press(key)

    page.goto("/review/")
    expect(rows).to_have_count(7)
    expect(rows.filter(has_text="Faons").get_by_role("checkbox")).to_have_count(0)
    assert list(Record.objects.values_list("heading", flat=True)) == ["Chats"]
    tab_to(page, page.locator("[name=author]"))
    keys("c", "Tab", "Tab", "Tab", "ArrowDown", "Tab", "Enter")
    expect(rows).to_have_count(5)
    keys("j", "x", "j", "j", "k", "x", "a", "Enter")
    expect(rows).to_have_count(3)

    keys("j", "Enter")
    expect(page.locator("[data-diff-tag='150'] ins")).to_have_text("domestiques")
    expect(page.locator(".sources")).to_contain_text("Robert")
    expect(page.locator(".findings")).to_contain_text("040")
    tab_to(page, page.locator("[data-diff-tag='150'] summary"))
    keys("Enter")
    expect(page.locator("[data-diff-tag='150'] textarea")).to_be_focused()
    keys(*"source", "Control+Enter")
    expect(page.locator("[data-diff-tag='150'] .remark")).to_contain_text("source")
    keys("j")
    expect(heading(page)).to_have_text("Daims")
    keys("r", *"jamais")
    # As when the reviewer turns to another window.
    page.locator("#comment").dispatch_event("blur")
    keys("Control+Enter")
    expect(heading(page)).to_have_text("Élans")
    keys("c", *"merci", "Control+Enter")
    expect(page.locator("#conversation")).to_contain_text("merci")

    publish(admin, authority("150 ## $aOrignaux", "450 ## $aÉlans"))
    keys("a", "Enter")
    expect(page.locator("main [role=alert]")).to_contain_text("Élans")
    keys("a", "Enter")
    expect(rows).to_have_count(1)
    statuses = ChangeSet.objects.filter(author=cataloguer).order_by("pk").values_list("status", flat=True)
    assert list(statuses) == ["published", "published", "submitted", "returned", "published", "submitted"]

    tab_to(page, page.locator("[data-keys-switch]"))
    keys("Space")
    page.reload()
    keys("j")
    expect(page.locator("[data-open]")).not_to_be_focused()


def test_a_comment_is_not_lost_by_leaving_and_withdrawing_asks_first(cataloguer, page_of):
    page, asked = page_of(cataloguer), []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    page.goto(submit(cataloguer, CATS).get_absolute_url())
    page.click("#comment")
    page.keyboard.type("Doublon")
    page.get_by_role("button", name="Withdraw").click()
    with page.expect_event("dialog"):
        page.get_by_role("link", name="My work").click(no_wait_after=True)
    expect(page.locator("#comment")).to_have_value("Doublon")
    assert (asked, ChangeSet.objects.get().status) == (["confirm", "beforeunload"], "submitted")


def test_a_double_click_on_approve_leaves_the_next_submission_unapproved(cataloguer, reviewer, page_of):
    first, second = (submit(cataloguer, authority(f"150 ## $a{term}")) for term in ("Ânes", "Bœufs"))
    page = page_of(reviewer)
    page.goto(first.get_absolute_url())
    approve = page.locator("[value=approve]")
    approve.click()
    expect(heading(page)).to_have_text("Bœufs")
    page.wait_for_load_state()
    # The button is out of reach for a moment, and after that a second click still does nothing.
    page.evaluate("document.getAnimations().forEach((each) => { each.pause(); each.currentTime = 0 })")
    assert approve.evaluate("(button) => getComputedStyle(button).pointerEvents") == "none"
    page.evaluate("document.getAnimations().forEach((each) => each.finish())")
    approve.hover()
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    page.reload()
    assert ChangeSet.objects.get(pk=second.pk).status == "submitted"
    approve.click()
    expect(page.locator("main")).to_contain_text("Nothing awaits review.")
