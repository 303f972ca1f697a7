"""The look-up with a source that answers only when the test lets it."""

import json
import threading

import pytest
from playwright.sync_api import expect

from catalog.sources.models import Source
from tests.browser.accessibility import barriers
from tests.catalog.sources.conftest import serve  # noqa: F401
from tests.support.records import authority, publish

pytestmark = pytest.mark.exhaustive


def test_local_headings_come_first_and_an_outside_term_is_chosen_by_keyboard(page_of, admin, serve):  # noqa: F811
    may_answer = threading.Event()
    reply = json.dumps({"search": [{"id": "Q6625963", "label": "romancier", "description": "auteur de romans"}]})
    Source.objects.create(name="Wikidata", protocol="wikidata", address=serve(lambda *_: may_answer.wait(20) and reply))
    publish(admin, authority("150 ## $aRomanciers québécois"))
    page = page_of(admin)
    page.goto("/records/new/marc21-authority/person/")
    page.locator("[data-tag='374'] [data-code=a]").focus()
    page.keyboard.type("romanc")
    options = page.locator("#suggestions li")
    expect(options).to_contain_text(["Romanciers québécois", "Searching Wikidata"])
    page.keyboard.press("ArrowDown")
    may_answer.set()
    expect(options.last).to_contain_text("auteur de romans")
    expect(options.first).to_have_attribute("aria-selected", "true")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("[data-tag='374'] [data-code='1']")).to_have_value("http://www.wikidata.org/entity/Q6625963")
    expect(page.locator("[data-tag='374'] [data-code='2']")).to_have_value("wikidata")
    assert not barriers(page)
