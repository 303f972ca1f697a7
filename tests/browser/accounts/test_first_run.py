"""A newcomer's first hour, against the real server and its worker."""

import difflib
import shutil
import subprocess
from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect

from tests.browser.editing import field, keys, value
from tests.support.corpus import shared_path
from tests.support.records import PASSWORD
from tests.support.server import serving

pytestmark = pytest.mark.exhaustive


def read_by_yaz(path):
    """Without the leader's lengths, which follow the content."""
    lines = subprocess.run(["yaz-marcdump", path], capture_output=True, check=True, text=True).stdout.split("\n")
    return [f"LDR {line[5:12]}{line[17:]}" if line[:5].isdigit() else line for line in lines]


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz-marcdump is not installed")
def test_load_a_national_file_edit_it_in_french_and_export_nothing_but_the_edit(browser, vedette, tmp_path):
    original = shared_path("corpus/marc21-authority/lcgft-and-lcsh-64.mrc")
    with (
        serving([*vedette.command, "start"], vedette.environment) as link,
        browser.new_context(locale="fr-CA") as context,
    ):
        page = context.new_page()
        page.goto(link)
        expect(page.locator("[name=username]")).to_be_focused()
        keys(page, "zoe", ["Tab"], PASSWORD, ["Tab"], PASSWORD)
        page.get_by_role("checkbox").uncheck()
        page.get_by_role("button", name="Créer le compte").click()

        page.get_by_role("link", name="Importations").click()
        page.locator("[type=file]").set_input_files(original)
        page.locator("#upload .primary").click()
        page.locator("[name=publish]").click(timeout=60_000)
        expect(page.locator("a[href$='/undo/']")).to_be_visible(timeout=60_000)

        page.get_by_role("searchbox").fill("railroad fiction")
        page.keyboard.press("Enter")
        page.locator("#results tbody a").first.click()
        page.get_by_role("link", name="Modifier", exact=True).click()
        expect(value(page, "155", "a")).to_be_focused()
        keys(page, ["Control+Enter"], "755", ["Enter"], "Récits ferroviaires", ["Control+s"])
        expect(field(page, "755").locator(".note.error")).to_contain_text("il manque la sous-zone $2")
        value(page, "755", "2").fill("rvmgf")
        page.locator("[data-action=save]").click()
        expect(page.locator(".notice.success")).to_be_visible()

        page.goto(urljoin(link, "/export/"))
        with page.expect_download() as download:
            page.locator("main .primary").click()
        download.value.save_as(tmp_path / "export.mrc")

    changes = [
        line for line in difflib.ndiff(read_by_yaz(original), read_by_yaz(tmp_path / "export.mrc")) if line[0] in "+-"
    ]
    removed, added = ({line[2:5]: line[2:] for line in changes if line[0] == sign} for sign in "-+")
    assert len(changes) == len(removed) + len(added)
    assert added.pop("755") == "755  7 $a Récits ferroviaires $2 rvmgf"
    assert set(added) == set(removed) == {"LDR", "005", "040"}
    assert added["040"].replace(" $d Vedette", "") == removed["040"]
    assert added["LDR"] == removed["LDR"].replace("LDR n", "LDR c")
