"""Read Excel workbooks."""

import warnings
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from fieldspecs.files import containers, limits
from fieldspecs.files.containers import Stream
from fieldspecs.files.encodings.charsets import UTF8
from fieldspecs.files.messages import say
from fieldspecs.files.source import Place, Reading, ReadOptions, Source, record_too_large, warning, with_skipped
from fieldspecs.files.spreadsheets.tables import Row, read_rows
from fieldspecs.files.spreadsheets.xlsx import MAX_ROWS
from fieldspecs.text import Refusal

# What openpyxl and its XML parsers raise on a file that is not as it should be.
_DAMAGE = (SyntaxError, ValueError, LookupError, TypeError, AttributeError, ArithmeticError, OSError, RuntimeError)
# openpyxl makes an object of each of their elements.
_LISTS = ("xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml")
_MOST_ZEROS = 255


def is_workbook(archive: ZipFile) -> bool:
    return "xl/workbook.xml" in archive.namelist()


def read(archive: ZipFile, stream: Stream, options: ReadOptions, part: str) -> Iterator[Reading]:
    """Every visible sheet that has a header, in order."""
    from openpyxl import load_workbook

    def visible_sheets(*, results: bool) -> list[Any]:
        assert archive.fp is not None
        book = load_workbook(archive.fp, read_only=True, data_only=results, keep_links=False)
        return [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]

    # They are about styles and extensions, which hold no data.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        has_formulas = _check_limits(archive, stream)
        sheets = visible_sheets(results=True)
        # Among the results, a formula that was never calculated looks like an empty cell.
        formulas = visible_sheets(results=False) if has_formulas else repeat(None)
    except _DAMAGE:
        raise Refusal(say("damagedWorkbook")) from None
    source = Source(iter(()), options, "xlsx", part)

    def readings(sheet: Any, typed: Any) -> Iterator[Reading]:
        label = ", ".join(filter(None, [part, sheet.title if len(sheets) > 1 else ""]))
        yield from read_rows(source, _rows(sheet, typed, label, stream))

    named = ((sheet.title, readings(sheet, typed)) for sheet, typed in zip(sheets, formulas, strict=False))
    return with_skipped(named, "skippedSheet", None)


def _check_limits(archive: ZipFile, stream: Stream) -> bool:
    """openpyxl has no limits of its own, so every part is measured first. Returns whether any cell is a formula."""
    from lxml.etree import XMLPullParser

    held, marks, has_formulas = 0, 0, False
    for entry in archive.infolist():
        part = containers.member(archive, entry, stream)
        parser = XMLPullParser(["start"], resolve_entities=False, recover=True)
        parser.feed(part.head)
        root = next((element for _, element in parser.read_events()), None)
        # A comment as long as the whole head could hide a DTD.
        if part.head.startswith((b"<?", b"<!")) if root is None else root.getroottree().docinfo.doctype:
            raise Refusal(say("entities"))
        if root is not None and str(root.tag).endswith("}worksheet") and entry.filename not in _LISTS:
            has_formulas |= _check_sheet(part)
        elif (held := held + entry.file_size) > limits.MAX_SHARED_STRINGS:
            raise Refusal(say("workbookTooLarge", limit=limits.MAX_SHARED_STRINGS // limits.MEGABYTE))
        else:
            # Reading to the end verifies the zip's checksum.
            found = sum(block.count(b"<") + block.count(b"=") for block in part.blocks())
            if (marks := marks + found * (entry.filename in _LISTS)) > limits.MAX_WORKBOOK_MARKUP:
                raise Refusal(say("tooManyStyles"))
    return has_formulas


def _check_sheet(part: Stream) -> bool:
    from lxml.etree import XMLPullParser

    parser = XMLPullParser(tag=("{*}row", "{*}f"), resolve_entities=False)
    size, marks, has_formulas, rows = 0, 0, False, None
    for block in part.blocks():
        size, marks = size + len(block), marks + block.count(b"<")
        # What follows the rows, such as a hyperlink for each, can be long.
        is_past_rows = rows is not None and rows.getnext() is not None
        most_bytes = limits.MAX_SHARED_STRINGS if is_past_rows else limits.MAX_RECORD
        if size > most_bytes or marks > (MAX_ROWS if is_past_rows else limits.MAX_WORKBOOK_MARKUP):
            raise Refusal(say("rowTooLarge", limit=most_bytes // limits.MEGABYTE))
        if is_past_rows:
            continue
        parser.feed(block)
        for _, element in parser.read_events():
            parent = element.getparent()
            if str(element.tag).endswith("f"):
                has_formulas = True
            elif parent is None or not str(parent.tag).endswith("}sheetData"):
                raise ValueError("a row out of place")
            else:
                del parent[: parent.index(element)]
                size, marks, rows = 0, 0, parent
    return has_formulas


def _rows(sheet: Any, typed: Any, label: str, stream: Stream) -> Iterator[Row]:
    """`typed` is the same sheet with its formulas instead of their results, or None."""
    for each in filter(None, (sheet, typed)):
        # Some programs state a wrong size, at which openpyxl would stop.
        each.reset_dimensions()
    try:
        for number, (cells, formulas) in enumerate(zip(sheet.rows, typed.rows if typed else repeat(())), 1):  # noqa: B905
            place = Place("row", number, label)
            if number > MAX_ROWS:
                raise ValueError("more rows than a sheet holds")
            filled = [cell for cell in cells if cell.value is not None]
            for cell, formula in zip(cells, formulas, strict=False):
                if formula.data_type == "f" and cell.value is None and cell.data_type != "str":
                    filled.append(formula)
            # A few bytes of a sheet can stand for a long shared string, again and again.
            if sum([len(cell.value) for cell in filled if isinstance(cell.value, str)]) > limits.MAX_RECORD:
                raise record_too_large(place)
            if filled:
                row = _row(place, filled)
                stream.count_unpacked(len(row.raw))
                yield row
    except _DAMAGE:
        raise Refusal(say("damagedWorkbook")) from None


def _row(place: Place, cells: list[Any]) -> Row:
    by_column = {cell.column: _text(cell) for cell in cells}
    texts = [by_column.get(column, "") for column in range(1, max(by_column, default=0) + 1)]
    row = Row(place, texts, "\t".join(texts).encode(errors="backslashreplace") + b"\n", UTF8)
    for cell in cells:
        text = by_column[cell.column]
        if cell.data_type in ("e", "f"):
            row.fault = say("errorCell", column=cell.column_letter, text=text[:60])
        elif isinstance(cell.value, date | time | timedelta):
            row.problems += (warning("dateCell", column=cell.column_letter, text=text),)
    return row


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, str):
        return _unescaped(value) if "_x" in value else value
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        # A format such as 000000 is how a spreadsheet keeps leading zeros.
        zeros = cell.number_format if set(cell.number_format) == {"0"} else ""
        return str(int(value)).zfill(len(zeros[:_MOST_ZEROS]))
    return str(value)


def _unescaped(text: str) -> str:
    """`_x000D_` stands for a unit of UTF-16, which may be half of a character."""
    from openpyxl.utils.escape import unescape

    return unescape(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
