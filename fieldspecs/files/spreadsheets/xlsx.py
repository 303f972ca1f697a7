"""Write Excel workbooks in which text stays text, and is never a formula, a number or a date."""

from collections.abc import Iterable, Iterator, Sequence
from tempfile import TemporaryDirectory, TemporaryFile
from typing import Any, NamedTuple

from fieldspecs.files.containers import BLOCK

MAX_CELL = 32_767
MAX_ROWS = 1_048_576


Row = Sequence[str | int]


class Sheet(NamedTuple):
    name: str
    """Empty for a numbered one."""
    header: Sequence[str]
    widths: Sequence[int]
    groups: Iterable[Sequence[Row]]
    """A group of rows is never split. When a sheet is full, another starts under the same header."""


def write(header: Sequence[str], widths: Sequence[int], groups: Iterable[Sequence[Row]]) -> Iterator[bytes]:
    return write_sheets([Sheet("", header, widths, groups)])


def write_sheets(sheets: Iterable[Sheet]) -> Iterator[bytes]:
    """Rows wait in temporary files, so memory stays flat, but the first byte comes only after the last row."""
    from xlsxwriter import Workbook  # type: ignore[import-untyped]

    with TemporaryDirectory() as folder, TemporaryFile() as file:
        with Workbook(file, {"constant_memory": True, "tmpdir": folder, "use_zip64": True}) as book:
            text = book.add_format({"num_format": "@"})
            for name, header, widths, groups in sheets:
                sheet, count = _new_sheet(book, name, header, widths, text), 1
                for group in groups:
                    if count > 1 and count + len(group) > MAX_ROWS:
                        sheet, count = _new_sheet(book, name, header, widths, text), 1
                    for cells in group:
                        _write_row(sheet, count, cells, text)
                        count += 1
        file.seek(0)
        while block := file.read(BLOCK):
            yield block


def _new_sheet(book: Any, name: str, header: Sequence[str], widths: Sequence[int], text: Any) -> Any:
    is_free = name and name not in book.sheetnames
    sheet = book.add_worksheet(name if is_free else f"{name or 'Vedette'} {len(book.worksheets()) + 1}")
    sheet.freeze_panes(1, 0)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width, text)
    _write_row(sheet, 0, header, book.add_format({"num_format": "@", "bold": True}))
    return sheet


def _write_row(sheet: Any, row: int, cells: Row, style: Any) -> None:
    for column, cell in enumerate(cells):
        if isinstance(cell, int):
            sheet.write_number(row, column, cell)
        elif cell.startswith("<r>") and cell.endswith("</r>"):
            # XlsxWriter would take it for its own markup of rich text, and not escape it.
            sheet.write_rich_string(row, column, cell[0], cell[1], cell[2:], style)
        elif cell:
            sheet.write_string(row, column, cell, style)
