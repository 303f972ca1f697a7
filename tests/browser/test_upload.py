"""A file that is too large to go with its form."""

import re

import pytest
from playwright.sync_api import expect

from catalog.batches.models import Batch
from tests.browser.accessibility import barriers

pytestmark = pytest.mark.exhaustive
PIECE = 4 << 20


@pytest.mark.parametrize(("language", "waiting"), [("en", "resume by itself"), ("fr", "reprendra de lui-même")])
def test_an_upload_resumes_after_a_dropped_connection_and_a_reload(page_of, admin, tmp_path, language, waiting):
    content = bytes(range(251)) * (2 * PIECE // 251 + 1000)
    (path := tmp_path / "gros fichier é.mrc").write_bytes(content)
    page, sent, dropped = page_of(admin, language), [], {PIECE}

    def network(route):
        offset = int(re.search(r"offset=(\d+)", route.request.url)[1])
        if offset in dropped:
            return route.abort()
        sent.append(offset)
        return route.continue_()

    def choose():
        page.goto("/batches/")
        page.locator("#upload [type=file]").set_input_files(path)
        page.locator("#upload .primary").press("Enter")

    page.route("**/pieces/*", network)
    choose()
    expect(page.locator("#upload-status")).to_contain_text(waiting)
    assert barriers(page) == []
    dropped = {2 * PIECE}
    with page.expect_request(f"**/*offset={2 * PIECE}"):
        pass
    page.goto("about:blank")
    dropped = set()
    choose()
    page.wait_for_url(re.compile(r"/batches/\d+/"))
    # Each start asks with an empty piece at 0 where to go on from.
    assert sent == [0, 0, PIECE, 0, 2 * PIECE]
    batch = Batch.objects.get()
    assert (batch.name, batch.path.read_bytes() == content) == (path.name, True)
