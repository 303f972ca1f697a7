"""Look-ups too large for memory, kept in a temporary SQLite file for as long as a job runs."""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any

from catalog.db.rows import in_parts


class Scratch(sqlite3.Connection):
    """Closing it removes the file."""

    def __init__(self, table: str) -> None:
        super().__init__("")
        self.executescript(f"PRAGMA journal_mode=OFF; CREATE TABLE {table}")

    def with_keys(self, table: str, keys: Iterable[Any]) -> Iterator[Any]:
        """The rows that have one of these in their `key` column."""
        for part in in_parts(keys):
            yield from self.execute(f"SELECT * FROM {table} WHERE key IN ({', '.join('?' * len(part))})", part)
