import re
import threading
from datetime import timedelta
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.db import connection
from django.utils import timezone
from playwright.sync_api import expect

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.jobs import queue
from catalog.records.models import Record, Revision
from fieldspecs.files.reading import read_records
from fieldspecs.stamps import with_status
from tests.browser.accessibility import barriers
from tests.support.batches import file_of, lines, live, load, stored, term
from tests.support.records import publish

pytestmark = pytest.mark.exhaustive

DROP = """async text => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "mensuel.xml"));
  document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture
def worker(live_server):
    """Runs jobs while it is set."""
    allowed, ended = threading.Event(), threading.Event()

    def work():
        while not ended.wait(0.05):
            if allowed.is_set():
                queue.run_next()
        connection.close()

    thread = threading.Thread(target=work)
    thread.start()
    yield allowed
    ended.set()
    thread.join()


def press(page, name, role="button"):
    page.get_by_role(role, name=name).first.press("Enter")


def downloaded(page, name, role="button"):
    with page.expect_download() as download:
        press(page, name, role)
    return Path(download.value.path()).read_bytes()


def test_task_7_load_the_monthly_file(page_of, admin, worker):
    usual = [term(number, f"Élégies {number}") for number in range(100, 300)]
    numbers = ["010 ## $agf2014026001", "016 7# $a040000001$2DE-101", "035 ## $a(OCoLC)123"]
    renumbered = [(f"Ancien {line[:3]}", line) for line in numbers]
    load(term(1, "Odes"), term(2, "Fables"), term(3, "Lais"), term(4, "Sonnets", "990 ## $aCote locale"), *usual)
    load(*(term(f"old{at}", name, line) for at, (name, line) in enumerate(renumbered)))
    publish(admin, term(2, "Fables", "667 ## $aNote locale"), replacing=stored("Fables"))
    file = file_of(
        term(1, "Odes", "455 ## $aChants lyriques"),
        term(2, "Fables et apologues"),
        with_status(term(3, "Lais"), "d"),
        term(4, "Sonnets", "455 ## $aQuatorzains"),
        term(5, "Épopées", "123 ## $aZone maison"),
        term(6, "Ballades", "755 #7 $aBallads"),
        *(term(f"new{at}", f"{name} revu", line) for at, (name, line) in enumerate(renumbered)),
        *usual,
        *(term(number, f"Églogues {number}") for number in range(300, 400)),
    )
    page = page_of(admin, "fr")
    page.goto("/batches/")
    page.locator(".options summary").press("Enter")
    page.fill("[name=keep]", "9XX")
    assert not barriers(page)
    page.evaluate(DROP, file.decode())
    expect(page.locator("progress")).to_have_attribute("aria-label", "Progression")
    press(page, "Arrêter")
    press(page, "Reprendre")
    expect(page.get_by_role("button", name="Arrêter")).to_be_visible()
    assert not barriers(page)
    address = page.url
    page.close()
    worker.set()

    page = page_of(admin, "fr")
    page.goto(address)
    # In all, then new, changed, unchanged, deleted, rejected and held.
    expect(page.locator(".tiles b")).to_have_text(["309", "100", "5", "200", "1", "2", "1"])
    expect(page.locator(".facts")).to_contain_text(re.compile("MARCXML.*UTF-8.*MARC 21", re.S))
    press(page, "Accepter toutes")
    expect(page.locator("[data-verdict=created] b")).to_have_text("101")
    page.locator("[data-verdict=updated]").press("Enter")
    expect(page.locator(".diff [data-status=added]").first).to_contain_text("Chants lyriques")
    page.locator("[data-verdict=held]").press("Enter")
    press(page, "Comparer et décider", "link")
    press(page, "Remplacer la notice du catalogue")
    press(page, "Publier 108 modifications")
    expect(page.get_by_role("link", name="Tout annuler")).to_be_visible()
    headings = live()
    assert len(headings) == 307
    assert {"Fables et apologues", "Épopées", "Églogues 399", "Ancien 016 revu"} <= set(headings)
    assert lines("Sonnets", "455") + lines("Sonnets", "990") == ["455 ## $aQuatorzains", "990 ## $aCote locale"]
    with ZipFile(BytesIO(downloaded(page, "Télécharger les notices rejetées", "link"))) as rejects:
        assert [b"Ballades" in rejects.read(name) for name in rejects.namelist()] == [True, True]

    page.goto("/batches/")
    page.evaluate(DROP, file.decode())
    expect(page.locator("[data-verdict=created] b")).to_have_text("0")


def test_task_8_correct_in_bulk_undo_and_export_the_changes(page_of, admin, reviewer, worker):
    odes = [term(at, f"{kind} odes", f"755 #7 $aOdes {at}$2rvm") for at, kind in enumerate(["War", "Choral"], 1)]
    long_note = "670 ## $a" + "long " * 2100 + "note"
    load(*odes, term(3, "Fables", long_note, "755 #7 $aFables$2rvm"), term(4, "Lays"))
    last_month = timezone.now() - timedelta(days=30)
    Record.objects.update(updated_at=last_month)
    Revision.objects.update(published_at=last_month)
    worker.set()
    page = page_of(admin, color_scheme="dark")
    page.goto("/records/?q=odes")
    page.locator("a[href^='/batches/edit/']").press("Enter")
    expect(page.locator("[name=new_tag]")).to_be_hidden()
    page.select_option("[name=test]", "equals")
    for name, value in {"tag": "755", "code": "2", "value": "rvmgf", "test_code": "2"}.items():
        page.fill(f"[name={name}]", value)
    page.keyboard.press("Enter")
    expect(page.locator("[name=test_text]")).to_have_attribute("aria-invalid", "true")
    assert not barriers(page)
    page.fill("[name=test_text]", "rvm")
    page.keyboard.press("Enter")
    expect(page.locator(".diff ins")).to_have_text(["rvmgf", "rvmgf"])
    assert not barriers(page)
    assert lines("War odes", "755") == ["755 #7 $aOdes 1$2rvm"]
    press(page, "Publish 2 changes")
    expect(page.get_by_role("link", name="Undo all")).to_be_visible()
    assert lines("War odes", "755") + lines("Fables", "755") == ["755 #7 $aOdes 1$2rvmgf", "755 #7 $aFables$2rvm"]

    publish(reviewer, term(2, "Choral odes", "755 #7 $aOdes chorales$2rvmgf"), replacing=stored("Choral odes"))
    publish_changes([deletion(stored("Lays").current)], user=reviewer)
    press(page, "Undo all", "link")
    press(page, "Undo the changes")
    expect(page.locator("[data-verdict=skipped] b")).to_have_text("1")
    expect(page.locator("#records article")).to_contain_text("Choral odes")
    assert not barriers(page)
    assert lines("War odes", "755") == ["755 #7 $aOdes 1$2rvm"]
    assert lines("Choral odes", "755") == ["755 #7 $aOdes chorales$2rvmgf"]

    page.goto("/export/")
    assert b"War odes" in downloaded(page, "Download")
    expect(page.locator("article a")).to_have_text("Fables")
    assert not barriers(page)
    page.fill("[name=since]", str(timezone.localdate() - timedelta(days=4)))
    changes = [reading.record for reading in read_records(BytesIO(downloaded(page, "Download")))]
    deleted = {record.control("001"): record.leader[5] == "d" for record in changes}
    assert deleted == {"1": False, "2": False, "4": True}
    expect(page.locator("article").first).to_contain_text(re.compile(r"\d records? w(as|ere) written"))
