"""Which tables a backup contains, and their rows in a form that is the same on both engines."""

from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import UTC
from typing import Any

from django.apps.registry import Apps
from django.db import connection
from django.db.models import AutoField, Field, Max, Model

from catalog.backups import schema
from catalog.backups.archive import Kind
from catalog.db import is_postgresql
from catalog.db.postgresql.escapes import escape_json
from catalog.db.rows import fetch, insert_rows
from catalog.records.index import fulltext

LEFT_OUT = ("auth", "contenttypes", "sessions")
"""Django's own applications. Vedette uses no permission or content type, and a session ends with its secret key."""

WORDS = "records_words"
"""The word index, which has no model."""
WORD_COLUMNS: dict[str, Kind] = {"id": "integer", "words": "text"}

_CHUNK = 500
_KINDS: dict[str, Kind] = {
    **dict.fromkeys(["AutoField", "BigAutoField", "IntegerField", "BigIntegerField"], "integer"),
    **dict.fromkeys(["PositiveIntegerField", "SmallIntegerField", "PositiveSmallIntegerField"], "integer"),
    **dict.fromkeys(["CharField", "TextField"], "text"),
    "FloatField": "float",
    "BooleanField": "boolean",
    "JSONField": "json",
    "DateTimeField": "time",
    "UUIDField": "uuid",
    "BinaryField": "bytes",
}
_TO_SQLITE: dict[Kind, Callable[[Any], Any]] = {
    "time": lambda time: time.astimezone(UTC).isoformat(" ").removesuffix("+00:00"),
    "uuid": lambda uuid: uuid.hex,
}
_TO_POSTGRESQL: dict[Kind, Callable[[Any], Any]] = {"json": escape_json}


def carried(apps: Apps) -> dict[str, type[Model]]:
    models = (model for model in apps.get_models(include_auto_created=True) if model._meta.app_label not in LEFT_OUT)
    return dict(sorted((model._meta.db_table, model) for model in models))


def are_empty(migrations: Collection[str]) -> bool:
    """Whether a database that has had these migrations holds nothing to back up."""
    return not any(fetch(f"SELECT 1 FROM {name} LIMIT 1") for name in carried(schema.models_at(migrations)))


def columns_of(model: type[Model]) -> dict[str, Kind]:
    return {str(field.column): _kind(field) for field in model._meta.local_fields}


def read(model: type[Model]) -> Iterator[list[Any]]:
    """In chunks, and in the order of their keys."""
    quote = connection.ops.quote_name
    values = (
        f"replace({quote(name)}, ' ', 'T') || 'Z'" if kind == "time" and not is_postgresql() else quote(name)
        for name, kind in columns_of(model).items()
    )
    return _chunks(f"SELECT {', '.join(values)} FROM {model._meta.db_table} ORDER BY {model._meta.pk.column}")


def read_words() -> Iterator[list[Any]]:
    for ids in _chunks("SELECT id FROM records_record ORDER BY id"):
        yield [(pk, " ".join(sorted(words))) for pk, words in sorted(fulltext.stored(pk for (pk,) in ids).items())]


def write(model: type[Model], columns: dict[str, Kind], chunks: Iterable[list[Any]]) -> None:
    by_kind = _TO_POSTGRESQL if is_postgresql() else _TO_SQLITE
    conversions = [(at, by_kind[kind]) for at, kind in enumerate(columns.values()) if kind in by_kind]
    for chunk in chunks:
        rows = list(map(list, chunk)) if conversions else chunk
        for at, convert in conversions:
            for row in rows:
                if row[at] is not None:
                    row[at] = convert(row[at])
        insert_rows(model, " ".join(columns), rows)


def last_id(model: type[Model]) -> int:
    table, key = model._meta.db_table, model._meta.pk
    if not isinstance(key, AutoField):
        return 0
    if is_postgresql():
        given = fetch("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", table, key.column)
    else:
        given = fetch("SELECT MAX(seq) FROM sqlite_sequence WHERE name = %s", table)
    return int(max(given[0][0] or 0, model._base_manager.aggregate(last=Max("pk"))["last"] or 0))


def number_after(model: type[Model], last: int) -> None:
    """Start the table's next id after `last`, so that the URL of a deleted row never leads to a new one."""
    table = model._meta.db_table
    if last and is_postgresql():
        fetch("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", table, model._meta.pk.column, last)
    elif last:
        fetch("DELETE FROM sqlite_sequence WHERE name = %s", table)
        fetch("INSERT INTO sqlite_sequence (name, seq) VALUES (%s, %s)", table, last)


def _kind(field: "Field[Any, Any]") -> Kind:
    target = getattr(field, "target_field", None)
    return _kind(target) if target else _KINDS[field.get_internal_type()]


def _chunks(statement: str) -> Iterator[list[Any]]:
    with connection.chunked_cursor() as cursor:
        cursor.execute(statement)
        while rows := cursor.fetchmany(_CHUNK):
            yield rows
