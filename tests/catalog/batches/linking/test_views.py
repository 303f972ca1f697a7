from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from catalog.batches.linking.jobs import kept_path
from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.jobs.models import Job
from catalog.records.models import Record
from fieldspecs.files.reading import read_records
from fieldspecs.notation import field_line, parse_field
from tests.catalog.batches.linking.test_linker import lc
from tests.support.batches import counts, file_of, load, publish_staged, work
from tests.support.linked import book, lines_of, store
from tests.support.pages import parse, text_of
from tests.support.records import publish

pytestmark = pytest.mark.django_db


@pytest.fixture
def client(client_of, admin):
    store(lc("1", "150 ## $aCooking", "450 ## $aCookery"), lc("2", "150 ## $aTea"), lc("3", "150 ## $aUnused"))
    return client_of(admin)


def previewed(client, query=""):
    address = client.post(f"/batches/link/?{query}").url
    work()
    return Batch.objects.latest("pk"), parse(client.get(address))


def downloaded(client, address):
    return BytesIO(b"".join(client.get(address).streaming_content))


def exported(client, query):
    records = [reading.record for reading in read_records(downloaded(client, f"/export/?to=marcxml&{query}"))]
    return [(record.first("245") or record.first("150")).first("a") for record in records]


def test_everything_is_previewed_published_exported_and_undone(client, admin):
    first, _ = store(book("650 #0 $aCookery.", title="One"), book("650 #0 $aTea$zChina.", title="Two"))
    [narrower] = store(lc("4", "150 ## $aBaking", "550 ## $wg$aCookery", "550 ## $aTea"))
    batch, page = previewed(client)
    assert counts(batch) == {"updated": 2, "unchanged": 4}
    assert text_of(page.find(".//*[@data-status='partial']")) == "Match in part 1"
    assert lines_of(first, "650") == ["650 #0 $aCookery."]
    publish_staged(batch, admin)
    assert lines_of(first, "650") == ["650 #0 $aCooking.$0(Test)1"]
    assert lines_of(narrower, "550") == ["550 ## $wg$aCooking$0(Test)1", "550 ## $aTea"]
    assert exported(client, f"batch={batch.pk}") == ["One", "Baking"]
    assert exported(client, f"batch={batch.pk}&authorities=on") == ["Cooking"]
    assert exported(client, "authorities=on") == ["Cooking", "Tea"]
    assert counts(previewed(client)[0]) == {"unchanged": 6}
    undo(batch.change_set, user=admin)
    work()
    assert lines_of(first, "650") == ["650 #0 $aCookery."]


def test_a_search_or_an_import_limits_it_and_a_later_edit_is_not_overwritten(client, admin):
    [stored] = store(book("650 #0 $aTea.", title="Stored"))
    imported = load(book("001 b1", "650 #0 $aTea.", title="Imported"))
    assert counts(previewed(client, f"batch={imported.pk}")[0]) == {"updated": 1}
    batch, _ = previewed(client, "q=stored")
    publish(admin, book("650 #0 $aUnused.", title="Stored"), replacing=stored)
    assert counts(publish_staged(batch, admin)) == {"skipped": 1}
    assert client.get("/batches/link/?batch=999").status_code == 404


def sent(client, content):
    address = client.post("/batches/link/file/", {"file": SimpleUploadedFile("books.mrc", content)}).url
    work()
    return address


def test_a_file_comes_back_with_its_report_and_nothing_is_stored(client):
    store(lc("5", "150 ## $aMate"), lc("6", "150 ## $aMate"))
    books = [
        book("001 b1", "650 #0 $aCookery.", "650 #0 $a=Rare", "650 #0 $aCommon.", "650 #0 $aMate."),
        book("650 #0 $aCookery.", "650 #0 $aCommon", "650 #0 $aTea$zChina.", "650 #0 $aOther.$0(Test)2"),
    ]
    address = sent(client, file_of(*books, to="iso2709"))
    assert Record.objects.count() == 5
    readings = list(read_records(downloaded(client, f"{address}?download=records")))
    assert [field_line(each.record.first("650")) for each in readings] == ["650 #0 $aCooking.$0(Test)1"] * 2
    assert readings[0].serialisation == "iso2709"
    sheets = {
        sheet.title: list(sheet.values)[1:] for sheet in load_workbook(downloaded(client, f"{address}?download=report"))
    }
    assert list(sheets) == ["Changed", "Ambiguous", "Unsafe", "Deleted", "Unmatched", "Partial"]
    assert sheets["Changed"] == [(2, "650 #0 $aCookery.", "650 #0 $aCooking.$0(Test)1", "b1")]
    assert [row[:3] for row in sheets["Unmatched"]] == [(2, "650", "Common"), (1, "650", "=Rare")]
    assert [sheets[name][0][2] for name in ("Ambiguous", "Unsafe", "Partial")] == ["Mate", "Other", "Tea-China"]
    assert len(list(read_records(downloaded(client, f"{address}?download=authorities")))) == 2
    kept_path(Job.objects.get().cursor["files"]["records"]).unlink()
    assert "Send the file again" in text_of(parse(client.get(f"{address}?download=records")))


def test_a_record_that_its_links_would_make_too_long_comes_back_as_it_was(client):
    long = book("650 #0 $aTea.", *[f"500 ## $a{'x' * 9000}"] * 10)
    room = 99_999 - len(file_of(long, to="iso2709")) - 20
    content = file_of(long.with_field(parse_field(f"500 ## $a{'x' * room}")), to="iso2709")
    address = sent(client, content)
    assert downloaded(client, f"{address}?download=records").read() == content
    assert "Record 1 is written as it came" in text_of(parse(client.get(address)))


def test_what_is_no_file_of_records_is_refused_with_its_cause(client):
    assert client.post("/batches/link/file/").status_code == 422
    assert parse(client.get(sent(client, b"\x00\x01 not records"))).find(".//*[@role='alert']") is not None
