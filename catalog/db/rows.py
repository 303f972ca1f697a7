"""Read and write many rows at once. The ORM would spend longer building objects than the database spends on them."""

from array import array
from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import datetime
from itertools import chain
from typing import Any, TypeVar

from django.db import connection
from django.db.models import Field, Model, QuerySet

from catalog.db import is_postgresql

Row = Sequence[Any]
_Row = TypeVar("_Row")

_MOST_PARAMETERS = 1000
_MOST_VALUES = 10_000


def fetch(statement: str, *values: Any) -> list[Any]:
    """The statement's rows, if it gives any."""
    with connection.cursor() as cursor:
        cursor.execute(statement, values)
        return list(cursor.fetchall()) if cursor.description else []


def select(statement: str, values: Iterable[Any], *before: Any) -> Iterator[Any]:
    """The rows of a statement in which `{}` stands for a list of values. `before` fills any earlier `%s`.

    Makes one query, even for no values, unless there are many thousands.
    """
    for part in in_parts(list(values) or [None]):
        yield from fetch(statement.format(marks(part)), *before, *part)


def in_parts(values: Iterable[Any]) -> Iterator[list[Any]]:
    """Lists short enough for an `IN (…)`, since SQLite limits the parameters of a statement."""
    every = list(values)
    return (every[start : start + _MOST_VALUES] for start in range(0, len(every), _MOST_VALUES))


def among(rows: "QuerySet[Any, _Row]", field: str, values: Iterable[Any]) -> Iterator[_Row]:
    """`rows.filter(field__in=values)`, for any number of values."""
    for part in in_parts(values):
        yield from rows.filter(**{f"{field}__in": part})


def in_chunks(rows: "QuerySet[Any, Any]", size: int, after: int = -1) -> Iterator[list[Any]]:
    """For a `values_list` that starts with the id. Each chunk is a query of its own, so none stays open."""
    while chunk := list(rows.filter(pk__gt=after).order_by("pk")[:size]):
        after = chunk[-1][0]
        yield chunk


def marks(values: Collection[Any]) -> str:
    return ", ".join(["%s"] * len(values))


def insert_rows(model: type[Model], columns: str, rows: Iterable[Row]) -> None:
    """`columns` are database column names with spaces between them."""
    names, every = [connection.ops.quote_name(name) for name in columns.split()], list(rows)
    if is_postgresql():
        copy_rows(model._meta.db_table, names, every)
        return
    start, row = f"INSERT INTO {model._meta.db_table} ({', '.join(names)}) VALUES ", f"({marks(names)})"
    # Many rows a statement, since SQLite updates its table of sequences at the end of each one.
    size = _MOST_PARAMETERS // len(names)
    whole = len(every) - len(every) % size
    groups = (list(chain.from_iterable(every[at : at + size])) for at in range(0, whole, size))
    execute_many(start + ", ".join([row] * size), groups)
    execute_many(start + row, every[whole:])


def copy_rows(table: str, columns: Sequence[str], rows: Sequence[Row]) -> None:
    """PostgreSQL's quick way to insert."""
    from catalog.db.postgresql import nulls

    if rows:
        statement = f"COPY {table} ({', '.join(columns)}) FROM STDIN"
        with connection.cursor() as cursor, connection.wrap_database_errors:
            nulls.skip_escaping_if_unneeded(cursor.adapters, rows)
            with cursor.copy(statement) as copy:
                for row in rows:
                    copy.write_row(row)


def update_rows(model: type[Model], columns: str, rows: Iterable[Row]) -> None:
    """Each row is the values of `columns`, then the id."""
    table, names = model._meta.db_table, columns.split()
    if not is_postgresql():
        execute_many(f"UPDATE {table} SET {', '.join(f'{name} = %s' for name in names)} WHERE id = %s", rows)
    elif lists := list(zip(*rows, strict=True)):
        fields: dict[str | None, Field[Any, Any]] = {field.column: field for field in model._meta.fields}
        # A value that every row has is sent once.
        shared = {name: values[0] for name, values in zip(names, lists, strict=False) if len(set(values)) == 1}
        own = {name: list(values) for name, values in zip([*names, "id"], lists, strict=True) if name not in shared}
        arrays = (f"%s::{fields[name].db_type(connection)}[]" for name in own)
        settings = ", ".join(f"{name} = {'%s' if name in shared else f'given.{name}'}" for name in names)
        given = f"unnest({', '.join(arrays)}) AS given ({', '.join(own)})"
        # The last condition keeps the planner from walking the whole table in order to join it.
        where = f"{table}.id = given.id AND {table}.id = ANY(%s)"
        fetch(f"UPDATE {table} SET {settings} FROM {given} WHERE {where}", *shared.values(), *own.values(), own["id"])


def delete_rows(model: type[Model], column: str, values: Iterable[Any]) -> None:
    if wanted := list(values):
        list(select(f"DELETE FROM {model._meta.db_table} WHERE {column} IN ({{}})", wanted))


def execute_many(statement: str, rows: Iterable[Row]) -> None:
    if batch := list(rows):
        with connection.cursor() as cursor:
            cursor.executemany(statement, batch)


def stored_time(time: datetime) -> Any:
    return connection.ops.adapt_datetimefield_value(time)


def ids_of(records: QuerySet[Any]) -> Sequence[int]:
    """In order, at eight bytes each. The search runs once, and no query stays open while the records are handled."""
    return array("q", records.order_by("pk").values_list("pk", flat=True).iterator())
