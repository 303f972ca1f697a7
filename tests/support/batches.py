"""Load files and run jobs in the test's own process."""

from io import BytesIO

import pytest

from catalog.batches import actions
from catalog.batches.imports.actions import start_import
from catalog.batches.imports.uploads import keep_upload
from catalog.batches.models import Batch
from catalog.batches.options import ImportOptions
from catalog.jobs import queue
from catalog.records.models import Record
from fieldspecs.files.writing import write_records
from fieldspecs.notation import field_line
from tests.support.records import authority


def term(number, heading, *lines):
    """A genre term with this 001, or with none."""
    return authority(*([f"001 {number}", "003 XX"] if number else []), f"155 ## $a{heading}", *lines)


def file_of(*records, to="marcxml"):
    return b"".join(write_records(records, to, refused=lambda *why: pytest.fail(str(why))))


def work():
    while queue.run_next():
        pass


def fresh(batch):
    return Batch.objects.get(pk=batch.pk)


def stage(*records, user=None, publish=False, **options):
    """Takes records, or the bytes of a file."""
    content = records[0] if isinstance(records[0], bytes) else file_of(*records)
    upload = keep_upload(BytesIO(content))
    batch = start_import(upload, "monthly.xml", ImportOptions(**options), user=user, publish=publish)
    work()
    return fresh(batch)


def load(*records, **options):
    batch = stage(*records, publish=True, **options)
    assert batch.phase == "published", batch.job.error
    return batch


def publish_staged(batch, user):
    actions.publish(fresh(batch), user=user, previewed=str(fresh(batch).job_id))
    work()
    return fresh(batch)


def counts(batch):
    """Those that are not zero."""
    return {verdict: count for verdict, count in fresh(batch).counts().items() if count}


def live():
    return list(Record.objects.filter(state="live").order_by("pk").values_list("heading", flat=True))


def stored(heading):
    return Record.objects.get(heading=heading)


def lines(heading, tag):
    return [field_line(field) for field in stored(heading).current.marc.tagged(tag)]
