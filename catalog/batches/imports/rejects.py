"""The records that a batch rejected, in an archive with the report."""

from collections.abc import Iterable
from tempfile import TemporaryFile
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

import msgspec

from catalog.batches.models import Batch, Verdict
from catalog.batches.reports import describe
from fieldspecs.files.writing import OUTPUTS, to_marc_json, write_records
from fieldspecs.record import Record
from fieldspecs.text import Text


def write_rejects(batch: Batch, file: IO[bytes]) -> None:
    """In the type of file that they came in where it can hold them, as JSON otherwise, and unreadable ones as bytes."""
    rejected = batch.items.filter(verdict=Verdict.REJECTED).order_by("number")
    came_as = next(iter(batch.report.serialisations), "")
    to = came_as if came_as in OUTPUTS else "mrk"
    with ZipFile(file, "w", ZIP_DEFLATED) as archive, TemporaryFile() as others:

        def refused(_number: int, record: Record, _reason: Text) -> None:
            others.write(msgspec.json.encode(to_marc_json(record)) + b"\n")

        def add(name: str, blocks: Iterable[bytes]) -> None:
            with archive.open(name, "w", force_zip64=True) as member:
                member.writelines(blocks)

        add("report.txt", (f"{describe(item)}\n\n".encode() for item in rejected.iterator(100)))
        readable, unreadable = rejected.exclude(content=""), rejected.exclude(raw=None)
        if readable.exists():
            records = (item.marc for item in readable.iterator(100) if item.marc)
            add(f"rejected.{OUTPUTS[to].extension}", write_records(records, to, refused=refused))
        if others.tell():
            others.seek(0)
            add("rejected-others.json", others)
        if unreadable.exists():
            name = f"unreadable.{OUTPUTS[to].extension if came_as == 'iso2709' else 'txt'}"
            add(name, (bytes(item.raw or b"") for item in unreadable.iterator(100)))
