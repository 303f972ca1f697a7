"""SQLite and PostgreSQL, made to behave alike."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from datetime import timedelta
from zlib import crc32

from django.db import connection, transaction

from catalog.db.sqlite import queued_transaction

LOCK_TIMEOUT = 20
"""Seconds that a writer waits for the write lock."""

# A table can grow from nothing within one transaction, and the plans that check foreign keys are cached: one made
# for the empty table would scan the full one for every row. So writers always use indexes.
_LOCK = f"""SELECT set_config('lock_timeout', '{LOCK_TIMEOUT}s', true), set_config('enable_seqscan', 'off', true),
    set_config('idle_in_transaction_session_timeout', '60s', true), pg_advisory_xact_lock(%s::bigint)"""
_WRITE_LOCK = 1986356325
_HELD_FOR = f"""SELECT coalesce(max(clock_timestamp() - a.xact_start), interval '0') FROM pg_locks l
    JOIN pg_stat_activity a USING (pid) WHERE l.locktype = 'advisory' AND l.granted AND l.classid = 0
    AND l.objid = {_WRITE_LOCK} AND a.datname = current_database() AND pid <> pg_backend_pid()"""


def is_postgresql() -> bool:
    return connection.vendor == "postgresql"


@contextmanager
def write_lock() -> Iterator[None]:
    """A transaction during which nobody else writes, so what it reads stays true until it commits.

    SQLite has one writer anyway. On PostgreSQL the same rule excludes deadlocks and write skew, and the server ends a
    session that freezes while it holds the lock.
    """
    with _lock(_WRITE_LOCK):
        yield


def own_lock(name: str) -> AbstractContextManager[None]:
    """For rows that change nothing in the catalogue and have one owner, such as a person's drafts.

    On PostgreSQL it waits only for those with the same name. Take no `write_lock` inside it.
    """
    return _lock(1 << 32 | crc32(name.encode()))


def write_lock_age() -> timedelta:
    """On PostgreSQL, how long ago the transaction of whoever else has the write lock began. Otherwise nothing."""
    if not is_postgresql():
        return timedelta()
    with connection.cursor() as cursor:
        cursor.execute(_HELD_FOR)
        age: timedelta = cursor.fetchone()[0]
    return age


@contextmanager
def _lock(key: int) -> Iterator[None]:
    with transaction.atomic() if is_postgresql() else queued_transaction(LOCK_TIMEOUT):
        if is_postgresql():
            with connection.wrap_database_errors:
                connection.connection.execute(_LOCK, [key])
        yield
