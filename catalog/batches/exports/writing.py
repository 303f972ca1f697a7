"""Published records as a file, read a chunk at a time."""

from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Literal

from django.db.models import Exists, OuterRef, Q, QuerySet

from catalog.batches.undo import undone_with
from catalog.db.rows import ids_of
from catalog.records.index.models import Link
from catalog.records.models import ChangeSet, Record, Revision, State, decode
from fieldspecs import record as marc
from fieldspecs.files.writing import write_records
from fieldspecs.headings.conventions import is_authority
from fieldspecs.spec.formats import FORMATS
from fieldspecs.text import Text

USES = ("linked", "partial", "variant", "outdated")
"""The statuses of a link that uses its target."""
_CHUNK = 200


def everything(format_name: str | None) -> QuerySet[Record]:
    """Live records, those retired by a merge or a split, and those that came already deleted and were never live."""
    retired = ChangeSet.objects.filter(origin__in=(ChangeSet.Origin.MERGE, ChangeSet.Origin.SPLIT))
    was_live = Exists(Revision.objects.published().filter(record=OuterRef("pk"), state=State.LIVE))
    return _exportable(format_name).filter(Q(state=State.LIVE) | ~was_live | Q(current__in=retired.values("revisions")))


def changed_since(time: datetime, format_name: str | None) -> QuerySet[Record]:
    """Deleted records too, which say so in their leader."""
    return _exportable(format_name).filter(updated_at__gte=time)


def changed_by(change_set: ChangeSet) -> QuerySet[Record]:
    """As they are now, with those whose links followed."""
    return _exportable(None).filter(pk__in=undone_with(change_set).values("record"))


def authorities_used_by(records: QuerySet[Record]) -> QuerySet[Record]:
    """Those that the bibliographic records among these point to, in whole or in part."""
    books = records.filter(format__in=[name for name in FORMATS if not is_authority(name)])
    links = Link.objects.filter(record__in=books.values("pk"), citation__status__in=USES)
    return Record.objects.filter(pk__in=links.values("citation__target"))


def _exportable(format_name: str | None) -> QuerySet[Record]:
    """Without the deletion notices of an import that was undone, which would delete records in another catalogue."""
    withdrawn = Revision.objects.filter(
        pk=OuterRef("current"), change_set__origin=ChangeSet.Origin.IMPORT, change_set__status=ChangeSet.Status.UNDONE
    )
    records = Record.objects.filter(Q(state=State.LIVE) | ~Exists(withdrawn))
    return records.filter(format=format_name) if format_name else records


def export(
    records: QuerySet[Record] | list[int],
    to: str,
    *,
    refused: Callable[[Record, Text], None],
    normalisation: Literal["NFC", "NFD"] | None = None,
    counted: Callable[[int], None] = lambda _: None,
) -> Iterator[bytes]:
    """In the order of their ids, which may be given in their place.

    `refused` gets each record that this kind of file cannot hold, and the reason. `counted` gets the number written.
    """
    latest = written = 0

    def decoded() -> Iterator[marc.Record]:
        nonlocal latest, written
        ids = records if isinstance(records, list) else ids_of(records)
        contents = Record.objects.order_by("pk").values_list("pk", "current__content")
        for start in range(0, len(ids), _CHUNK):
            for record_id, content in contents.filter(pk__in=ids[start : start + _CHUNK]):
                latest, written = record_id, written + 1
                yield decode(content)

    def report(_number: int, _record: marc.Record, reason: Text) -> None:
        nonlocal written
        written -= 1
        refused(Record.objects.get(pk=latest), reason)

    yield from write_records(decoded(), to, refused=report, normalisation=normalisation)
    counted(written)
