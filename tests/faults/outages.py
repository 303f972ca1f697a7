"""Real errors of the database, made in the test's own process."""

import sqlite3
from contextlib import closing, contextmanager

from django.db import connection


def fill_the_disk():
    """Raises what the engine raises when it has no room."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("DO $$ BEGIN RAISE disk_full; END $$")
    with connection.wrap_database_errors, closing(sqlite3.connect(":memory:")) as small:
        small.executescript("PRAGMA max_page_count = 1; CREATE TABLE t (c)")


def lose_the_connection():
    """For a test that commits."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_terminate_backend(pg_backend_pid())")
    with connection.wrap_database_errors:
        sqlite3.connect(f"{connection.settings_dict['NAME']}/gone")


def wait_too_long():
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("DO $$ BEGIN RAISE lock_not_available; END $$")
    path = f"{connection.settings_dict['NAME']}.busy"
    with closing(sqlite3.connect(path)) as holder, closing(sqlite3.connect(path, timeout=0)) as waiter:
        holder.execute("BEGIN EXCLUSIVE")
        with connection.wrap_database_errors:
            waiter.execute("BEGIN EXCLUSIVE")


@contextmanager
def at_statement(words, outage):
    """Each statement of this thread that holds these words meets the outage."""

    def wrapper(execute, statement, *more):
        if words in statement:
            outage()
        return execute(statement, *more)

    with connection.execute_wrapper(wrapper):
        yield
