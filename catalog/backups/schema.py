"""The migrations that a database or a backup has had, each named `app.name`, and the models as they then stood."""

import sqlite3
from collections.abc import Collection, Iterator
from contextlib import contextmanager

from django.apps.registry import Apps
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from catalog.db.rows import fetch
from catalog.site.language import bilingual
from fieldspecs.text import Refusal

_FIRST = "accounts.0001_initial"


def applied() -> set[str]:
    """The migrations applied, so none in a new database. Refuses one that is unreadable, or another program's."""
    try:
        names = {f"{app}.{name}" for app, name in MigrationRecorder(connection).applied_migrations()}
    except DatabaseError as error:
        if getattr(error.__cause__, "sqlite_errorcode", None) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise Refusal(
                bilingual(
                    "The database %(path)s is damaged. “vedette restore FILE --overwrite” sets it aside and "
                    "restores a backup.",
                    path=connection.settings_dict["NAME"],
                )
            ) from None
        raise
    if _FIRST not in names and unknown(names):
        raise Refusal(
            bilingual(
                "The database %(name)s belongs to another program. Give Vedette a database of its own.",
                name=connection.settings_dict["NAME"],
            )
        )
    return names


def unknown(names: Collection[str]) -> list[str]:
    """The migrations that this release does not have, so a later one applied them."""
    return sorted(set(names) - _known())


def is_behind(names: Collection[str]) -> bool:
    return bool(_known().difference(names))


def models_at(names: Collection[str]) -> Apps:
    return MigrationLoader(None).project_state(_keys(names)).apps


def migrate(names: Collection[str] | None = None) -> None:
    """Migrate up to these migrations, or to the latest. All or nothing."""

    def settle_constraints(action: str, *_: object) -> None:
        """PostgreSQL alters no table that has checks outstanding."""
        if action == "apply_start" and connection.vendor == "postgresql":
            connection.check_constraints()

    with schema_transaction(), _keeping_last_ids():
        executor = MigrationExecutor(connection, settle_constraints)
        plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
        if names is not None:
            wanted = {needed for key in _keys(names) for needed in executor.loader.graph.forwards_plan(key)}
            plan = [step for step in plan if (step[0].app_label, step[0].name) in wanted]
        executor.migrate([], plan)


@contextmanager
def schema_transaction() -> Iterator[None]:
    """SQLite alters tables only with foreign keys off, and cannot turn them off once a transaction has begun."""
    with connection.constraint_checks_disabled(), transaction.atomic():
        yield


@contextmanager
def _keeping_last_ids() -> Iterator[None]:
    """Django alters an SQLite table by copying it. The copy would give the ids of the last deleted rows again."""
    is_numbered = connection.vendor == "sqlite" and fetch("SELECT 1 FROM sqlite_master WHERE name = 'sqlite_sequence'")
    before = fetch("SELECT name, seq FROM sqlite_sequence") if is_numbered else []
    yield
    for table, last in before:
        fetch("UPDATE sqlite_sequence SET seq = MAX(seq, %s) WHERE name = %s", last, table)


def _known() -> set[str]:
    return {f"{app}.{name}" for app, name in MigrationLoader(None).graph.nodes}


def _keys(names: Collection[str]) -> list[tuple[str, str]]:
    return [(app, name) for app, _, name in (each.partition(".") for each in sorted(names))]
