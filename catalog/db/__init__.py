"""SQLite and PostgreSQL, made to behave alike."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

from catalog.db.sqlite import queued_transaction

LOCK_TIMEOUT = 20
"""Seconds that a writer waits for the write lock."""

# A table can grow from nothing within one transaction, and the plans that check foreign keys are cached: one made
# for the empty table would scan the full one for every row. So writers always use indexes.
_WRITE_LOCK = f"""SELECT set_config('lock_timeout', '{LOCK_TIMEOUT}s', true), set_config('enable_seqscan', 'off', true),
    set_config('idle_in_transaction_session_timeout', '60s', true), pg_advisory_xact_lock(1986356325)"""


def is_postgresql() -> bool:
    return connection.vendor == "postgresql"


@contextmanager
def write_lock() -> Iterator[None]:
    """A transaction during which nobody else writes, so what it reads stays true until it commits.

    SQLite has one writer anyway. On PostgreSQL the same rule excludes deadlocks and write skew, and the server ends a
    session that freezes while it holds the lock.
    """
    with transaction.atomic() if is_postgresql() else queued_transaction(LOCK_TIMEOUT):
        if is_postgresql():
            with connection.wrap_database_errors:
                connection.connection.execute(_WRITE_LOCK)
        yield
