import zlib

import pytest

from catalog.batches.imports import uploads
from catalog.batches.models import Batch
from catalog.site.form_limits import LARGEST_UPLOAD
from tests.support.batches import file_of, term, work

CONTENT = file_of(term(1, "Comédies"), term(2, "Odes"), to="iso2709")
FILE = {"size": len(CONTENT), "checksum": zlib.crc32(CONTENT)}


@pytest.fixture
def client(admin, client_of, settings, tmp_path):
    settings.DATA_DIR = tmp_path
    return client_of(admin)


def post(client, offset, piece, **values):
    query = {**FILE, "offset": offset, **values}
    return client.post("/batches/pieces/", piece, "application/octet-stream", query_params=query)


def send(client, offset, piece, **values):
    return post(client, offset, piece, **values).json()["received"]


def finish(client, **values):
    return client.post("/batches/", {**FILE, "name": "é.mrc", **values})


def test_pieces_that_are_repeated_or_out_of_place_still_make_the_file(client):
    pieces = [(0, b""), (0, CONTENT[:50]), (0, CONTENT[:50]), (90, CONTENT[90:]), (50, CONTENT), (0, b"")]
    assert [send(client, *piece) for piece in pieces] == [0, 50, 50, 50, 50, 50]
    assert send(client, 50, CONTENT[50:]) == len(CONTENT)
    assert [finish(client).status_code for _ in range(2)] == [302, 422]
    work()
    batch = Batch.objects.get()
    assert (batch.name, batch.read, batch.path.read_bytes()) == ("é.mrc", 2, CONTENT)
    assert list(batch.path.parent.iterdir()) == [batch.path]


def test_another_file_of_the_same_size_starts_from_nothing(client):
    send(client, 0, CONTENT[:50])
    assert send(client, 0, b"", checksum=1) == 0


@pytest.mark.parametrize("arrived", [CONTENT[:-1], CONTENT.replace(b"Odes", b"Ode!")])
def test_a_file_that_is_short_or_altered_is_not_imported_and_can_be_sent_again(client, arrived):
    send(client, 0, arrived)
    assert "did not arrive whole" in finish(client).text
    assert (Batch.objects.count(), send(client, 0, b"")) == (0, 0)


def test_a_wrong_option_does_not_cost_the_pieces(client):
    send(client, 0, CONTENT)
    assert [finish(client, keep=keep).status_code for keep in ("9X", "9XX")] == [422, 302]


@pytest.mark.parametrize(("size", "status"), [(LARGEST_UPLOAD, 200), (LARGEST_UPLOAD + 1, 400), ("../a", 400)])
def test_the_size_has_a_limit(client, size, status):
    assert post(client, 0, b"a", size=size).status_code == status


def test_abandoned_pieces_are_removed_after_a_day(client, monkeypatch):
    send(client, 0, CONTENT[:50])
    uploads.remove_orphans()
    assert send(client, 0, b"") == 50
    monkeypatch.setattr(uploads, "_SECONDS_SPARED", -60)
    uploads.remove_orphans()
    assert send(client, 0, b"") == 0
