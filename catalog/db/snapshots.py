"""Several queries that see one moment of the catalogue, without holding up those who write."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

from catalog.db import is_postgresql


@contextmanager
def snapshot() -> Iterator[None]:
    """Keep it short: SQLite's log grows, and PostgreSQL keeps dead rows, for as long as it lasts."""
    if connection.in_atomic_block:
        yield
    elif is_postgresql():
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
    else:
        # `atomic` would begin by taking the write lock.
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                connection.rollback()
