"""Search the indexes. Each function makes one query at most, unless it is given many thousands.

Every save makes these searches, most of them more than once. SQL is quicker to build than a queryset.
"""

from collections.abc import Collection, Sequence
from typing import Any

from django.db import connection

from catalog.db.rows import among, fetch, marks, select
from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.models import Record


def categories() -> dict[Category, int]:
    """The number of live records on each category that has any."""
    columns = ", ".join(Category._fields)
    rows = fetch(f"SELECT {columns}, records FROM records_tally WHERE records > 0 ORDER BY {columns}")
    return {Category(*row[:3]): row[3] for row in rows}


def access_points_filed_under(
    sort_keys: Collection[str], formats: Collection[str], *, retired_too: bool = False
) -> list[tuple[int, AccessPoint]]:
    """Each with the id of its record."""
    columns = ", ".join(map(connection.ops.quote_name, AccessPoint._fields))
    names, headings = list(formats) or [""], "records_heading"
    if retired_too:
        part = f"SELECT id, record_id, {columns} FROM"
        headings = f"({part} records_heading UNION ALL {part} records_retiredheading) AS headings"
    statement = f"""SELECT record_id, {columns} FROM {headings}
        WHERE format IN ({marks(names)}) AND sort_key IN ({{}}) ORDER BY sort_key, id"""
    return [(row[0], AccessPoint._make(row[1:])) for row in select(statement, sort_keys, *names)]


def pending_filed_under(sort_keys: Collection[str]) -> list[int]:
    """The ids of the revisions under review that have such a heading or variant."""
    rows = select("SELECT revision_id FROM records_pendingheading WHERE sort_key IN ({})", sort_keys)
    return sorted({pk for (pk,) in rows})


def holders_of(numbers: Collection[str]) -> list[tuple[int, str, str, str, str]]:
    """Record id, tag, number, and the record's format and state."""
    statement = """SELECT i.record_id, i.tag, i.value, r.format, r.state
        FROM records_identifier i JOIN records_record r ON r.id = i.record_id WHERE i.value IN ({})
        ORDER BY i.value, i.id"""
    return list(select(statement, numbers))


def current_versions(record_ids: Collection[int]) -> list[tuple[int, str, int, str, str | None]]:
    """Record id, format, the current revision's id and content, and `Record.errors`."""
    rows = Record.objects.order_by("pk").values_list("pk", "format", "current", "current__content", "errors")
    return list(among(rows, "pk", record_ids))


def citing(checksums: Sequence[Collection[int]], relations: Collection[str], after: int, limit: int) -> list[list[int]]:
    """For each set of checksums, the ids of the first `limit` records past `after` whose links have one, in order."""
    parts: list[str] = []
    values: list[list[Any]] = []
    for rank, wanted in enumerate([*checksums] or [()]):
        citations = f"""SELECT c.id FROM records_citationkey k JOIN records_citation c ON c.id = k.citation_id
            WHERE k.checksum IN ({marks(wanted or [0])}) AND c.relation IN ({marks(relations)})"""
        links = f"""SELECT DISTINCT record_id FROM records_link
            WHERE citation_id IN ({citations}) AND record_id > %s ORDER BY record_id LIMIT %s"""
        parts.append(f"SELECT {rank}, record_id FROM ({links}) AS links_{rank}")
        values.append([*(wanted or [-1]), *relations, after, limit])
    found: list[list[int]] = [[] for _ in checksums]
    # SQLite takes 500 parts in one statement.
    for start in range(0, len(parts), 400):
        chunk = slice(start, start + 400)
        for rank, record_id in fetch(" UNION ALL ".join(parts[chunk]), *(v for row in values[chunk] for v in row)):
            found[rank].append(record_id)
    return [sorted(ids) for ids in found]
