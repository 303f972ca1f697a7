"""Tune the connection for a long run of large transactions."""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress

from django.db import Error, connection

from catalog.db import is_postgresql

# Statement journals stay in memory, and the index pages that each chunk dirties are copied out of the log less often.
_PRAGMAS = {"temp_store": "MEMORY", "wal_autocheckpoint": 16_000}
_FILE_WORDS = "SELECT gin_clean_pending_list('records_words_index')"
_SECONDS_BETWEEN_FILINGS = 3


def writing_in_bulk() -> AbstractContextManager[None]:
    return nullcontext() if connection.in_atomic_block else _postgresql() if is_postgresql() else _sqlite()


@contextmanager
def _sqlite() -> Iterator[None]:
    before = {name: _run(f"PRAGMA {name}") for name in _PRAGMAS}
    for name, value in _PRAGMAS.items():
        _run(f"PRAGMA {name} = {value}")
    try:
        yield
    finally:
        with suppress(Error):
            for name, value in before.items():
                _run(f"PRAGMA {name} = {value}")


@contextmanager
def _postgresql() -> Iterator[None]:
    """New words wait in a list that every search reads. Another connection files them, outside the write lock."""
    ended = threading.Event()

    def file_words() -> None:
        while not ended.wait(_SECONDS_BETWEEN_FILINGS):
            with suppress(Error):
                _run(_FILE_WORDS)
        connection.close()

    before = _run("SHOW gin_pending_list_limit")
    _run("SET gin_pending_list_limit = '64MB'")
    filer = threading.Thread(target=file_words, daemon=True)
    filer.start()
    try:
        yield
    finally:
        ended.set()
        with suppress(Error):
            _run(f"SET gin_pending_list_limit = '{before}'")
            _run(_FILE_WORDS)


def _run(statement: str) -> object:
    """The first value that it gives, if any."""
    with connection.cursor() as cursor:
        cursor.execute(statement)
        return cursor.fetchone()[0] if cursor.description else None
