"""SQLite and PostgreSQL, made to behave alike."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

PATIENCE = 20
"""Seconds that a writer waits for its turn."""

_TURN = f"""SELECT set_config('lock_timeout', '{PATIENCE}s', true),
    set_config('idle_in_transaction_session_timeout', '60s', true), pg_advisory_xact_lock(1986356325)"""


def is_postgresql() -> bool:
    return connection.vendor == "postgresql"


@contextmanager
def turn() -> Iterator[None]:
    """A transaction that writes. Writers take turns, so what one reads stays true until it commits.

    SQLite has one writer anyway. On PostgreSQL the same rule excludes deadlocks and write skew, and the server ends a
    session that freezes during its turn.
    """
    with transaction.atomic():
        if is_postgresql():
            with connection.wrap_database_errors:
                connection.connection.execute(_TURN)
        yield
