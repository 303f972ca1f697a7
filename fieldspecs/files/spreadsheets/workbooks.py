"""Read Excel workbooks."""

import warnings
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from types import SimpleNamespace
from typing import Any
from zipfile import ZipFile

from fieldspecs.files import limits
from fieldspecs.files.containers import Stream
from fieldspecs.files.encodings.charsets import UTF8
from fieldspecs.files.messages import say
from fieldspecs.files.source import (
    NotMarc,
    Place,
    Reading,
    ReadOptions,
    Source,
    record_too_large,
    warning,
    with_skipped,
)
from fieldspecs.files.spreadsheets.tables import Row, read_rows
from fieldspecs.files.spreadsheets.workbook_parts import Parts
from fieldspecs.text import Refusal

# What openpyxl and its XML parsers raise on a file that is not as it should be.
_DAMAGE = (SyntaxError, ValueError, LookupError, TypeError, AttributeError, ArithmeticError, OSError, RuntimeError)
_MOST_ZEROS = 255


def is_workbook(archive: ZipFile) -> bool:
    return "xl/workbook.xml" in archive.namelist()


def read(archive: ZipFile, stream: Stream, options: ReadOptions, part: str) -> Iterator[Reading]:
    """Every sheet that has a header, in order."""
    try:
        book = _Book(archive, stream)
    except _DAMAGE:
        raise Refusal(say("damagedWorkbook")) from None
    source = Source(iter(()), options, "xlsx", part)

    def readings(name: str, path: str) -> Iterator[Reading]:
        label = ", ".join(filter(None, [part, name if len(book.sheets) > 1 else ""]))
        yield from read_rows(source, book.rows(path, label))

    sheets = ((name, readings(name, path)) for path, name in book.sheets.items())
    return with_skipped(sheets, "skippedSheet", NotMarc(say("noHeadingColumn")))


class _Book:
    """openpyxl's own loops have no limits, keep a trace of every row, and show a formula never calculated as empty."""

    def __init__(self, archive: ZipFile, stream: Stream) -> None:
        from openpyxl.reader.excel import ExcelReader
        from openpyxl.styles.stylesheet import apply_stylesheet
        from openpyxl.xml.constants import SHARED_STRINGS

        assert archive.fp is not None
        reader: Any = ExcelReader(archive.fp, read_only=True, keep_links=False)
        self._stream = stream
        self._parts = reader.archive = Parts(archive, stream)
        with warnings.catch_warnings():
            # They are about styles and extensions, which hold no data.
            warnings.simplefilter("ignore")
            reader.read_manifest()
            reader.read_workbook()
            apply_stylesheet(reader.archive, reader.wb)
            self.sheets: dict[str, str] = {
                relation.target: sheet.name
                for sheet, relation in reader.parser.find_sheets()
                if sheet.state == "visible" and "chartsheet" not in relation.Type
            }
        self._workbook = reader.wb
        shared = reader.package.find(SHARED_STRINGS)
        self._strings = list(self._shared_strings(shared.PartName[1:])) if shared is not None else []

    def _shared_strings(self, path: str) -> Iterator[str]:
        self._parts.hold(path)
        for element in self._parts.elements(path, "si"):
            # A phonetic guide is not part of the text.
            runs = [element, *element.iterchildren("{*}r")]
            yield "".join([text.text or "" for run in runs for text in run.iterchildren("{*}t")])

    def rows(self, path: str, label: str) -> Iterator[Row]:
        from openpyxl.cell.read_only import ReadOnlyCell
        from openpyxl.worksheet._reader import WorkSheetParser

        book = self._workbook
        sheet: Any = SimpleNamespace(parent=book)
        parser: Any = WorkSheetParser(path, self._strings, True, book.epoch, book._date_formats)
        try:
            for element in self._parts.elements(path, "row"):
                number, cells = parser.parse_row(element)
                for cell, written in zip(cells, element, strict=True):
                    if cell["value"] is None and written.get("t") != "str" and (formula := written.findtext("{*}f")):
                        cell.update(value=f"={formula}", data_type="f")
                place = Place("row", number, label)
                # A few bytes of a sheet can stand for a long shared string, again and again.
                if sum([len(cell["value"]) for cell in cells if isinstance(cell["value"], str)]) > limits.MAX_RECORD:
                    raise record_too_large(place)
                row = _row(place, [ReadOnlyCell(sheet, **cell) for cell in cells])
                self._stream.count_unpacked(len(row.raw))
                yield row
                parser.row_dimensions.clear()
        except _DAMAGE:
            raise Refusal(say("damagedWorkbook")) from None


def _row(place: Place, cells: list[Any]) -> Row:
    by_column = {cell.column: _text(cell) for cell in cells if cell.value is not None}
    texts = [by_column.get(column, "") for column in range(1, max(by_column, default=0) + 1)]
    row = Row(place, texts, "\t".join(texts).encode(errors="backslashreplace") + b"\n", UTF8)
    for cell in cells:
        text = by_column.get(cell.column, "")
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
