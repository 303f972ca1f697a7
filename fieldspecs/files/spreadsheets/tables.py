"""Rows of a CSV file or a sheet, as records: a term a row, or a field a row as in our own export."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, islice

import msgspec

from fieldspecs.files import limits
from fieldspecs.files.encodings.mnemonics import escape
from fieldspecs.files.messages import say
from fieldspecs.files.shape import padded_leader, reads_as_control, well_shaped
from fieldspecs.files.source import (
    NotMarc,
    Place,
    Reading,
    ReadOptions,
    Source,
    Unreadable,
    record_too_large,
    require_few_delimiters,
    warning,
)
from fieldspecs.files.spreadsheets.columns import Table, tags_named, understand
from fieldspecs.files.text import mrk
from fieldspecs.keys import fold
from fieldspecs.problem import Problem
from fieldspecs.record import LEADER, Record
from fieldspecs.text import Text

FIELD_HEADER = ("Record / Notice", "Tag / Étiquette", "Ind. 1", "Ind. 2", "Data / Données")
HEADER_ROWS = 30
"""How far down the header may be."""
# An empty row, a line of dashes under the header, or a Markdown fence.
_RULE = re.compile(r"[\s=_:–—-]*|```\w*\s*")


class Row(msgspec.Struct, gc=False):
    place: Place
    cells: list[str]
    raw: bytes
    encoding: str
    problems: tuple[Problem, ...] = ()
    fault: Text | None = None


def find_header(rows: Sequence[Sequence[str]], options: ReadOptions) -> tuple[int, int, Table | None] | None:
    """How many columns are understood, the header's index, and its table (None for a field a row).

    A title such as "Genre/form term" can pass for a header, so the row with the most columns wins.
    """
    stripped = [[cell.strip().strip("\ufeff") for cell in row[:1000]] for row in rows]
    for index, row in enumerate(stripped):
        if [fold(cell) for cell in row if cell] == list(map(fold, FIELD_HEADER)):
            return len(FIELD_HEADER), index, None
    for by_label in (False, True):
        tables = enumerate(understand(row, options, by_label=by_label) for row in stripped)
        if found := {index: table for index, table in tables if table and (not by_label or _is_plain(table))}:
            index, table = max(found.items(), key=lambda each: _weight(each[1]))
            if any(name and not column for name, column in zip(table.header, table.columns, strict=True)):
                return _weight(table), index, understand(table.header, options, by_label=True)
            return _weight(table), index, table
    return None


def _is_plain(table: Table) -> bool:
    """One everyday word such as "Name", among columns that mean nothing, does not make a table of terms."""
    known = [name for name, column in zip(table.header, table.columns, strict=True) if column]
    return len(known) * 2 > len(list(filter(None, table.header))) or any(len(fold(name).split()) > 1 for name in known)


def _weight(table: Table) -> int:
    """A bare number in a row of data is a weaker sign than 150$a."""
    return sum(1 if name.isdigit() else 2 for name, column in zip(table.header, table.columns, strict=True) if column)


def no_heading_column(rows: Sequence[Sequence[str]]) -> NotMarc:
    """Names the columns of the row that is most like a header, and the heading that its tracings call for."""
    header = max(rows, key=lambda row: (len(tags_named(row)), len(list(filter(None, row)))), default=())
    seen = ", ".join([name.strip()[:40] for name in header if name.strip()][:20])
    tracing = next((tag for tag in tags_named(header) if tag[0] in "45"), "450")
    return NotMarc(say("noHeadingColumn", seen=seen or "–", marc21=f"1{tracing[1:]}$a"))


def read_rows(source: Source, rows: Iterator[Row]) -> Iterator[Reading]:
    """Raises NotMarc when no row near the top is a header."""
    filled = (row for row in rows if row.fault or not _RULE.fullmatch("".join(row.cells)))
    top = list(islice(filled, HEADER_ROWS))
    if not (found := find_header([row.cells for row in top], source.options)):
        raise no_heading_column([row.cells for row in top])
    _, index, table = found
    header = top[index].cells
    # Joined files repeat their header.
    body = (row for row in chain(top[index + 1 :], filled) if row.cells != header)
    if table is None:
        margin = next(index for index, cell in enumerate(header) if cell.strip())
        return _read_fields(source, body, margin)
    return (_read_term(source, table, row) for row in body)


def _read_term(source: Source, table: Table, row: Row) -> Reading:
    cells = [cell.strip() for cell in row.cells]
    if row.fault:
        return source.unreadable(row.place, row.raw, row.fault)
    # In CSV, that is the mark of a separator in a cell without quotation marks, which shifts the cells after it.
    if row.place.unit == "line" and (extra := next(filter(None, cells[len(table.header) :]), None)):
        return source.unreadable(row.place, row.raw, say("extraCells", text=extra[:60]))
    try:
        require_few_delimiters("\n".join(cells))
        record, problems = table.fill(cells)
    except Unreadable as error:
        return source.unreadable(row.place, row.raw, *error.reasons)
    if (first := next(filter(None, cells))).lower().rstrip(" :") in ("total", "totaux", "grand total", "total général"):
        problems += (warning("totalRow", text=first),)
    reading = source.reading(row.place, record, row.encoding, row.problems + problems)
    reading.format = table.spec.name
    return reading


def _read_fields(source: Source, rows: Iterable[Row], margin: int) -> Iterator[Reading]:
    for _, group in groupby(rows, lambda row: [cell.strip() for cell in row.cells[margin : margin + 1]]):
        members, size = [], 0
        for row in group:
            members.append(row)
            if (size := size + len(row.raw)) > limits.MAX_RECORD:
                raise record_too_large(members[0].place)
        problems = tuple(dict.fromkeys(problem for row in members for problem in row.problems))
        encoding = next((row.encoding for row in members if row.problems), members[0].encoding)
        try:
            yield source.reading(members[0].place, source.with_leader(_record(members, margin)), encoding, problems)
        except Unreadable as error:
            yield source.unreadable(members[0].place, b"".join(row.raw for row in members), *error.reasons)


def _record(rows: Iterable[Row], margin: int) -> Record:
    leader, fields = None, []
    for row in rows:
        if row.fault:
            raise Unreadable(row.fault)
        _, tag, ind1, ind2, data, *extra = [*row.cells[margin:], *[""] * len(FIELD_HEADER)]
        if any(extra):
            raise Unreadable(say("extraCells", text="".join(extra)[:60]))
        is_data = not reads_as_control(tag, "$" in data)
        if tag == LEADER and leader is None:
            leader = padded_leader(mrk.read_fixed(data))
        elif tag != LEADER and (field := mrk.read_field(tag, f"{ind1:1}{ind2:1}{data}" if is_data else data)):
            fields.append(field)
        else:
            raise Unreadable(say("badLine", line=row.place.number, text=f"{tag} {data}"[:60]))
    return well_shaped(leader or "", fields)


def field_rows(record: Record) -> list[tuple[str, str, str, str]]:
    """The cells that follow the record's number. Raises Refusal."""
    rows = [(LEADER, "", "", escape(record.leader).replace(" ", "\\"))]
    for field in record.fields:
        content = mrk.field_content(field, "Excel")
        if field.value is None:
            rows.append((field.tag, field.ind1.strip(" "), field.ind2.strip(" "), content[2:]))
        else:
            rows.append((field.tag, "", "", content))
    return rows
