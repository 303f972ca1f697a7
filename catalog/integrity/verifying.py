"""Go through the whole catalogue. Each comparison reads one snapshot, so that a save cannot fall between its sides."""

from collections.abc import Iterator

from django.db import DatabaseError, connection
from django.db.models.functions import Length

from catalog.batches.staging import first_chunk
from catalog.db import is_postgresql
from catalog.db.rows import fetch
from catalog.db.snapshots import snapshot
from catalog.integrity import history, indexes
from catalog.integrity.faults import Fault
from catalog.records.models import Record
from catalog.site.language import bilingual

_AT_ONCE = 500
_WHOLE_CHECKS = (
    history.numbering_faults,
    history.shared_number_faults,
    history.change_set_faults,
    indexes.orphan_faults,
    indexes.tally_faults,
    indexes.use_faults,
    indexes.pending_faults,
)


class Verification:
    def __init__(self) -> None:
        self.records = 0
        """How many have been checked."""

    def faults(self) -> Iterator[Fault]:
        if not is_postgresql():
            # Nothing else that a damaged file says can be trusted.
            if damage := _damage():
                for line in damage:
                    yield Fault(bilingual("The database file is damaged: %(detail)s", detail=line))
                return
            yield from _dangling()
        is_sound = True
        for fault in self._record_faults():
            is_sound = False
            yield fault
        for check in (*_WHOLE_CHECKS, *[indexes.term_faults] * is_sound):
            with snapshot():
                yield from check()

    def _record_faults(self) -> Iterator[Fault]:
        rest = every = Record.objects.annotate(size=Length("current__content")).order_by("pk")
        while True:
            with snapshot():
                records = first_chunk(rest[:_AT_ONCE], lambda record: record.size, _AT_ONCE)
                if not records:
                    return
                yield from history.version_faults(records)
                yield from indexes.entry_faults(records)
            self.records += len(records)
            rest = every.filter(pk__gt=records[-1].pk)


def _damage() -> list[str]:
    """Unlike `quick_check`, this also compares SQLite's own indexes with their tables."""
    try:
        return [line for (text,) in fetch("PRAGMA integrity_check") if text != "ok" for line in text.splitlines()]
    except DatabaseError as error:
        if type(error) is not DatabaseError:
            raise
        return [str(error)]


def _dangling() -> Iterator[Fault]:
    with connection.cursor() as cursor:
        cursor.execute("PRAGMA foreign_key_check")
        for table, row, parent, _ in cursor:
            yield Fault(
                bilingual(
                    "Row %(row)s of the table %(table)s refers to a row of %(parent)s that does not exist.",
                    table=table,
                    row=row,
                    parent=parent,
                )
            )
