"""An empty database to restore into, which takes the old one's place only if all goes well."""

import os
from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from django.db import connection, transaction
from django.utils import timezone

from catalog.backups import folder, schema, tables
from catalog.backups.writing import write_archive
from catalog.db import is_postgresql
from catalog.db.rows import fetch, select

# Each gives a statement that drops, and one that creates again. Foreign keys go first and come back last.
_SQLITE_INDEXES = """SELECT 'DROP INDEX "' || name || '"', sql FROM sqlite_master
    WHERE type = 'index' AND sql IS NOT NULL AND tbl_name IN ({})"""
_POSTGRESQL_KEYS = """SELECT concat('ALTER TABLE ', conrelid::regclass, ' DROP CONSTRAINT ', quote_ident(conname)),
    concat('ALTER TABLE ', conrelid::regclass, ' ADD CONSTRAINT ', quote_ident(conname), ' ', pg_get_constraintdef(oid))
    FROM pg_constraint WHERE contype IN ('f', 'p', 'u') AND conrelid::regclass::text IN ({}) ORDER BY contype"""
_POSTGRESQL_INDEXES = """SELECT concat('DROP INDEX ', indexrelid::regclass), pg_get_indexdef(indexrelid) FROM pg_index
    WHERE indrelid::regclass::text IN ({}) AND indexrelid NOT IN (SELECT conindid FROM pg_constraint)"""
_POSTGRESQL_TUNING = """SET LOCAL maintenance_work_mem = '256MB';
    SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0"""


def new_database(building: Path) -> AbstractContextManager[None]:
    """Leaving the block without an error commits the restore, files included."""
    return _postgresql() if is_postgresql() else _sqlite(building / folder.DATABASE)


@contextmanager
def without_indexes(names: Collection[str]) -> Iterator[None]:
    """An index is built far quicker from a full table than row by row. Foreign keys are checked at the end."""
    queries = (_POSTGRESQL_KEYS, _POSTGRESQL_INDEXES) if is_postgresql() else (_SQLITE_INDEXES,)
    statements = [pair for query in queries for pair in select(query, names)]
    with connection.cursor() as cursor:
        for drop, _ in statements:
            cursor.execute(drop)
        yield
        for _, create in reversed(statements):
            cursor.execute(create)
    connection.check_constraints()


@contextmanager
def _sqlite(path: Path) -> Iterator[None]:
    """Builds a new file, so the old one need not be readable."""
    connection.close()
    usual, connection.settings_dict["NAME"] = connection.settings_dict["NAME"], path
    try:
        # With a write-ahead log, every page would be written twice.
        fetch("PRAGMA journal_mode = DELETE")
        with schema.schema_transaction():
            yield
        fetch("PRAGMA journal_mode = WAL")
    finally:
        connection.close()
        connection.settings_dict["NAME"] = usual
    with path.open("r+b") as file:
        os.fsync(file.fileno())
    folder.commit()


@contextmanager
def _postgresql() -> Iterator[None]:
    """One transaction. Tables that are not Vedette's stay, and the old catalogue is kept as a backup."""
    applied = schema.applied()
    is_newer = bool(schema.unknown(applied))
    if not is_newer and not tables.are_empty(applied):
        write_archive(folder.copy_of_replaced())
    with transaction.atomic():
        fetch(_POSTGRESQL_TUNING)
        if is_newer:
            _set_tables_aside()
        elif old := _own_tables():
            fetch(f"DROP TABLE {', '.join(old)}")
        yield
        fetch(f"ANALYZE {', '.join(_own_tables())}")
        folder.commit()


def _set_tables_aside() -> None:
    """For those of a newer release, which this one cannot back up."""
    aside = f"replaced_{timezone.localtime():%Y%m%d_%H%M%S}"
    fetch(f"CREATE SCHEMA {aside}")
    for name in _own_tables():
        fetch(f"ALTER TABLE {name} SET SCHEMA {aside}")


def _own_tables() -> list[str]:
    """Found by their app label and not by their models, since a later release may have created some."""
    applications = {"django", *(name.partition(".")[0] for name in schema.applied())}
    names = (name for name in connection.introspection.table_names() if name.partition("_")[0] in applications)
    return list(map(connection.ops.quote_name, names))
