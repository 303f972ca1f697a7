"""SQLite and PostgreSQL, made to behave alike."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

from catalog.db.queueing import queued_transaction

LOCK_TIMEOUT = 20
"""Seconds that a writer waits for its turn."""

_WRITE_LOCK = f"""SELECT set_config('lock_timeout', '{LOCK_TIMEOUT}s', true),
    set_config('idle_in_transaction_session_timeout', '60s', true), pg_advisory_xact_lock(1986356325)"""


def is_postgresql() -> bool:
    return connection.vendor == "postgresql"


@contextmanager
def write_lock() -> Iterator[None]:
    """A transaction that writes. Writers take turns, so what one reads stays true until it commits.

    SQLite has one writer anyway. On PostgreSQL the same rule excludes deadlocks and write skew, and the server ends a
    session that freezes during its turn.
    """
    is_queued = not is_postgresql() and not connection.in_atomic_block
    with queued_transaction(LOCK_TIMEOUT) if is_queued else transaction.atomic():
        if is_postgresql():
            with connection.wrap_database_errors:
                connection.connection.execute(_WRITE_LOCK)
        yield
