import pytest
from playwright.sync_api import expect

from catalog.records import publishing
from tests.faults.outages import fill_the_disk
from tests.support.batches import live, term
from tests.support.records import publish


@pytest.mark.parametrize(("language", "cause"), [("en", "disk is full"), ("fr", "disque du serveur est plein")])
def test_the_editor_says_that_the_disk_is_full_and_keeps_what_was_typed(
    page_of, reviewer, monkeypatch, language, cause
):
    record = publish(reviewer, term(1, "Westerns"))
    page = page_of(reviewer, language)
    page.goto(f"/records/{record.pk}/edit/")
    heading = page.locator("fieldset[data-tag='155'] [data-code=a]")
    heading.fill("Odes")
    with monkeypatch.context() as full:
        full.setattr(publishing, "write_entries", lambda *_, **__: fill_the_disk())
        page.click("[data-action=save]")
        expect(page.locator("#failure p:visible")).to_contain_text(cause)
    expect(heading).to_have_value("Odes")
    assert live() == ["Westerns"]
    page.click("[data-action=save]")
    page.wait_for_url(f"/records/{record.pk}/")
    assert live() == ["Odes"]
