from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from uuid import uuid4

import pytest
from django.db import connection

from catalog.batches.imports.actions import start_import
from catalog.batches.imports.uploads import keep_upload
from catalog.batches.options import ImportOptions
from catalog.db import write_lock
from catalog.editor import drafts
from tests.support.batches import counts, file_of, fresh, term, work


@pytest.fixture
def while_another_publishes(transactional_db):
    if connection.vendor != "postgresql":
        pytest.skip("SQLite has one writer")

    def run(action):
        def apart():
            with closing(connection):
                action()

        with ThreadPoolExecutor(1) as other, write_lock():
            other.submit(apart).result(10)

    return run


def test_a_draft_is_kept_while_another_publishes(while_another_publishes, cataloguer):
    work = drafts.Work([], reason="Typed")
    while_another_publishes(lambda: drafts.keep(work, user=cataloguer, token=uuid4(), address="/", heading=""))
    assert drafts.work_of(cataloguer.drafts.get()) == work


def test_a_file_is_staged_while_another_publishes(while_another_publishes, tmp_path):
    (path := tmp_path / "file").write_bytes(file_of(term("1", "Odes")))
    with path.open("rb") as file:
        batch = start_import(keep_upload(file), "", ImportOptions(), user=None)
    while_another_publishes(work)
    assert (fresh(batch).phase, counts(batch)) == ("preview", {"created": 1})
