"""Tune a connection for a long run of large transactions."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from django.db import Error, connection

# What is done before and after. SQLite's statement journals stay in memory, and the index pages that each chunk
# dirties are copied out of the log less often. PostgreSQL gathers new words in a list that every search must read.
_TUNING = {
    "sqlite": (
        ["PRAGMA temp_store = MEMORY", "PRAGMA wal_autocheckpoint = 16000"],
        ["PRAGMA temp_store = DEFAULT", "PRAGMA wal_autocheckpoint = 1000"],
    ),
    "postgresql": (
        ["SET gin_pending_list_limit = '4MB'"],
        ["SET gin_pending_list_limit = '128kB'", "SELECT gin_clean_pending_list('records_words_index')"],
    ),
}


@contextmanager
def writing_in_bulk() -> Iterator[None]:
    before, after = ([], []) if connection.in_atomic_block else _TUNING[connection.vendor]
    thresholds, interval = gc.get_threshold(), sys.getswitchinterval()
    _run(before)
    # More objects than two chunks hold, so that the collector does not walk what is about to be freed anyway.
    gc.set_threshold(200_000)
    # After each statement, the writer waits this long for Python's lock if another thread is preparing a chunk.
    sys.setswitchinterval(0.0005)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        sys.setswitchinterval(interval)
        # The work is done, or has its own error to tell.
        with suppress(Error):
            _run(after)


def _run(statements: list[str]) -> None:
    for statement in statements:
        with connection.cursor() as cursor:
            cursor.execute(statement)
