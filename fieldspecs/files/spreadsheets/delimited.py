"""CSV and TSV, with whichever separator makes the best header."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from fieldspecs.files import limits
from fieldspecs.files.messages import say
from fieldspecs.files.source import NotMarc, Reading, ReadOptions, Source, Unreadable, record_too_large
from fieldspecs.files.spreadsheets.columns import Table, tags_named
from fieldspecs.files.spreadsheets.tables import HEADER_ROWS, Row, find_header, no_heading_column, read_rows
from fieldspecs.text import Refusal

# With one column there is no separator to find. The tab comes first, so that commas are then text.
_SEPARATORS = "\t;,|"
_MOST_REREADINGS = 50
_BINARY = re.compile(rb"[\x00-\x08\x0e-\x19]")
_TAG = re.compile(r"\d{3}(\s+[\d#_\\]{1,2})?")
_NAMES_COLUMN = re.compile(r"\d{3}.{0,12}|\$\w|.*\[\d{3}.*\]")


def find_separator(head: bytes, options: ReadOptions, *, unless_fields: bool = False) -> str | None:
    """None when no separator gives a header, or, with `unless_fields`, none but a row that starts with its tag."""
    if head.count(0) * 50 > len(head):  # not text
        return None
    lines = list(enumerate(head.splitlines(keepends=True), 1))
    best, most = None, 0
    for separator in _SEPARATORS:
        if separator == _SEPARATORS[0] or separator.encode() in head:
            source = Source(iter(()), options, "csv")
            filled = (row.cells for row in _rows(source, lines, separator) if any(map(str.strip, row.cells)))
            found = find_header(top := list(islice(filled, HEADER_ROWS)), options)
            if found and found[0] > most and not (unless_fields and _is_field(top[found[1]], found[2])):
                best, most = separator, found[0]
    return best


def without_heading(head: bytes) -> NotMarc | None:
    """The refusal of a table that has no heading column, or None when this is no table at all."""
    rows = _top_rows(head)
    is_table = len(rows) > 1 and max(map(len, rows)) > 1 and not _BINARY.search(head)
    return no_heading_column(rows) if is_table else None


def names_subfields(head: bytes) -> bool:
    """Whether a row near the top is a header such as `455$a,680$i`, which could pass for a field."""
    return any(len(tags_named([cell for cell in row if "$" in cell])) > 1 for row in _top_rows(head))


def _top_rows(head: bytes) -> list[list[str]]:
    lines = [line[:2000] for line in head.decode(errors="replace").splitlines() if line.strip()][:HEADER_ROWS]
    separator = max(_SEPARATORS, key="".join(lines).count)
    return [_loose_cells(line, separator) for line in lines]


def _is_field(cells: list[str], table: Table | None) -> bool:
    """A field copied from a grid has its tag in one cell, then indicators or text, which name no other field."""
    first, *others = filter(None, map(str.strip, cells))
    if table is None or not (match := _TAG.fullmatch(first)):
        return False
    return bool(match[1] or others) and not any(_NAMES_COLUMN.fullmatch(cell) for cell in others)


def read(source: Source) -> Iterator[Reading]:
    head = next(source.blocks)
    source.blocks = chain([head], source.blocks)
    if not (separator := find_separator(head, source.options)):
        raise without_heading(head) or NotMarc(say("notMarc"))
    return read_rows(source, _rows(source, source.lines(), separator))


def _rows(source: Source, lines: Iterable[tuple[int, bytes]], separator: str) -> Iterator[Row]:
    for number, raw, cells, closed in _split(source, iter(lines), separator):
        row = Row(source.at_line(number), cells, raw, source.text.encoding)
        try:
            _, row.encoding, row.problems = source.decode(raw)
            row.cells = [source.decode(cell.encode("latin-1"))[0].lstrip("\ufeff").rstrip("\x1a") for cell in cells]
        except Unreadable as error:
            row.fault = error.message
        if not closed:
            row.fault = say("openQuote")
        yield row


def _split(
    source: Source, lines: Iterator[tuple[int, bytes]], separator: str
) -> Iterator[tuple[int, bytes, list[str], bool]]:
    """Each row's line, bytes and cells (as Latin-1), and whether its quotation marks are paired."""
    taken: list[tuple[int, bytes]] = []
    returned: deque[tuple[int, bytes]] = deque()
    size = read_again = 0

    def feed() -> Iterator[str]:
        nonlocal size
        while line := returned.popleft() if returned else next(lines, None):
            size = len(line[1]) + (size if taken else 0)
            taken.append(line)
            if size > limits.MAX_RECORD or len(taken) > 4 * limits.MAX_PARTS:
                raise record_too_large(source.at_line(taken[0][0]))
            yield line[1].decode("latin-1")

    while True:
        try:
            for cells in csv.reader(feed(), delimiter=separator, strict=True, skipinitialspace=True):
                yield taken[0][0], b"".join(line for _, line in taken), cells, True
                taken.clear()
            return
        except csv.Error:
            # Quotation marks that do not enclose a cell are text, as in "Weird Al" Yankovic. They swallow no other row.
            (number, raw), *others = taken
            if (read_again := read_again + len(others)) > _MOST_REREADINGS * taken[-1][0]:
                raise Refusal(say("tooManyOpenQuotes", place=source.at_line(number).text)) from None
            returned.extendleft(reversed(others))
            taken.clear()
            yield number, raw, _loose_cells(raw.decode("latin-1").rstrip("\r\n"), separator), raw.count(b'"') % 2 == 0


def _loose_cells(line: str, separator: str) -> list[str]:
    """Only a cell that is wholly within quotation marks loses them."""
    sign = re.escape(separator)
    cells = re.finditer(rf'(?: *+"((?:[^"]++|"")*+)" *+|([^{sign}]*+)){sign}', line + separator)
    return [cell[2] if cell[1] is None else cell[1].replace('""', '"') for cell in cells]
