"""Tune the connection for a long run of large transactions."""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress

from django.db import Error, connection

from catalog.db import is_postgresql
from catalog.db.rows import fetch

_FLUSH_WORDS = "SELECT gin_clean_pending_list('records_words_index')"
_SECONDS_BETWEEN_FLUSHES = 3
# Our tables that have grown by a tenth since PostgreSQL last measured them.
_GROWN_TABLES = """SELECT oid::regclass::text FROM pg_class
    WHERE relkind = 'r' AND pg_table_is_visible(oid) AND relname ~ '^(records|batches|quality)_'
    AND pg_relation_size(oid) / current_setting('block_size')::int > relpages * 1.1 + 10"""


def writing_in_bulk() -> AbstractContextManager[None]:
    return nullcontext() if connection.in_atomic_block else _postgresql() if is_postgresql() else _sqlite()


@contextmanager
def _sqlite() -> Iterator[None]:
    """Statement journals stay in memory."""
    fetch("PRAGMA temp_store = MEMORY")
    try:
        yield
    finally:
        with suppress(Error):
            fetch("PRAGMA temp_store = DEFAULT")


@contextmanager
def _postgresql() -> Iterator[None]:
    """The planner's statistics lag behind a job, so the job always uses indexes, and updates them when it ends.

    New words wait in the word index's pending list, which every search reads. Another connection flushes that list,
    outside the write lock.
    """
    ended = threading.Event()

    def flush_words() -> None:
        while not ended.wait(_SECONDS_BETWEEN_FLUSHES):
            with suppress(Error):
                fetch(_FLUSH_WORDS)
        connection.close()

    [(before,)] = fetch("SHOW gin_pending_list_limit")
    fetch("SET gin_pending_list_limit = '64MB'; SET enable_seqscan = off")
    threading.Thread(target=flush_words, daemon=True).start()
    try:
        yield
    finally:
        ended.set()
        with suppress(Error):
            fetch(f"SET gin_pending_list_limit = '{before}'; RESET enable_seqscan")
            fetch(_FLUSH_WORDS)
            for (table,) in fetch(_GROWN_TABLES):
                fetch(f"ANALYZE (SKIP_LOCKED) {table}")
