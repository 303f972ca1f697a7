"""What a harvest has downloaded so far, in a scratch file that outlives an interruption."""

import sqlite3
from collections.abc import Iterator, Sequence

from catalog.batches.models import Batch
from catalog.sources.harvests.oai import Entry

_AT_ONCE = 500


class Received:
    """The last version of each record: one that changes during a harvest comes twice."""

    def __init__(self, name: str) -> None:
        # Among the uploads, where it is swept away if it is abandoned.
        self.path = Batch(upload=name).path
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self._file = sqlite3.connect(self.path)
        self._file.execute("CREATE TABLE IF NOT EXISTS entry (identifier TEXT UNIQUE, is_deleted INTEGER, xml BLOB)")

    def __len__(self) -> int:
        return int(self._file.execute("SELECT COALESCE(MAX(rowid), 0) FROM entry").fetchone()[0])

    def add(self, entries: Sequence[Entry]) -> None:
        with self._file:
            self._file.executemany(
                """INSERT INTO entry VALUES (?, ?, ?) ON CONFLICT (identifier)
                DO UPDATE SET is_deleted = excluded.is_deleted, xml = COALESCE(excluded.xml, xml)""",
                [(entry.identifier, entry.is_deleted, entry.xml) for entry in entries],
            )

    def chunks(self) -> Iterator[list[Entry]]:
        for after in range(0, len(self), _AT_ONCE):
            rows = self._file.execute("SELECT * FROM entry WHERE rowid > ? AND rowid <= ?", (after, after + _AT_ONCE))
            yield [Entry(identifier, bool(is_deleted), xml) for identifier, is_deleted, xml in rows]

    def close(self) -> None:
        self._file.close()
