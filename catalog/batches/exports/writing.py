"""Published records as a file, read a chunk at a time."""

from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Literal

from django.db.models import Exists, OuterRef, Q, QuerySet

from catalog.db.rows import ids_of, select
from catalog.records.models import ChangeSet, Record, Revision, State, decode
from fieldspecs import record as marc
from fieldspecs.files.writing import write_records
from fieldspecs.text import Text

_CHUNK = 200
_CONTENTS = (
    f"SELECT r.id, v.content FROM {Record._meta.db_table} r JOIN {Revision._meta.db_table} v ON v.id = r.current_id "
    "WHERE r.id IN ({}) ORDER BY r.id"
)


def everything(format_name: str | None) -> QuerySet[Record]:
    """Live records, those retired by a merge or a split, and those that came already deleted and were never live."""
    retired = ChangeSet.objects.filter(origin__in=(ChangeSet.Origin.MERGE, ChangeSet.Origin.SPLIT))
    was_live = Exists(Revision.objects.published().filter(record=OuterRef("pk"), state=State.LIVE))
    return _exportable(format_name).filter(Q(state=State.LIVE) | ~was_live | Q(current__in=retired.values("revisions")))


def changed_since(time: datetime, format_name: str | None) -> QuerySet[Record]:
    """Deleted records too, which say so in their leader."""
    return _exportable(format_name).filter(updated_at__gte=time)


def _exportable(format_name: str | None) -> QuerySet[Record]:
    """Without the deletion notices of an import that was undone, which would delete records in another catalogue."""
    withdrawn = Revision.objects.filter(
        pk=OuterRef("current"), change_set__origin=ChangeSet.Origin.IMPORT, change_set__status=ChangeSet.Status.UNDONE
    )
    records = Record.objects.filter(Q(state=State.LIVE) | ~Exists(withdrawn))
    return records.filter(format=format_name) if format_name else records


def export(
    records: QuerySet[Record],
    to: str,
    *,
    refused: Callable[[Record, Text], None],
    normalisation: Literal["NFC", "NFD"] | None = None,
    counted: Callable[[int], None] = lambda _: None,
) -> Iterator[bytes]:
    """In the order of their ids.

    `refused` gets each record that this kind of file cannot hold, and the reason. `counted` gets the number written.
    """
    latest = written = 0

    def decoded() -> Iterator[marc.Record]:
        nonlocal latest, written
        ids = ids_of(records)
        for start in range(0, len(ids), _CHUNK):
            for record_id, content in select(_CONTENTS, ids[start : start + _CHUNK]):
                latest, written = record_id, written + 1
                yield decode(content)

    def report(_number: int, _record: marc.Record, reason: Text) -> None:
        nonlocal written
        written -= 1
        refused(Record.objects.get(pk=latest), reason)

    yield from write_records(decoded(), to, refused=report, normalisation=normalisation)
    counted(written)
