"""Write Excel workbooks in which every cell is text, so that none is ever a formula, a number or a date.

openpyxl gives its first byte only once the last row is in, which an export of any size cannot wait for.
"""

import io
from collections.abc import Iterable, Iterator, Sequence
from zipfile import ZIP_DEFLATED, ZipFile

from fieldspecs.files.marcxml import escape

MAX_CELL = 32_767
MAX_ROWS = 1_048_576
_MAX_SHEET_BYTES = 1 << 30  # past 2 GB a member needs zip64, which Excel takes badly

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
# Style 1 is text (number format 49), and style 2 is bold text.
_STYLES = (
    f"<styleSheet {_MAIN}>"
    '<fonts><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
    "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>"
    '<cellXfs><xf xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/>'
    '<xf numFmtId="49" fontId="1" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>'
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


class _Outlet(io.RawIOBase):
    """Where the zip is written, to be handed on as it comes."""

    def __init__(self) -> None:
        self._parts: list[bytes] = []

    def write(self, block: object) -> int:
        self._parts.append(bytes(block))  # type: ignore[call-overload]
        return len(self._parts[-1])

    def drain(self) -> bytes:
        block, self._parts = b"".join(self._parts), []
        return block


def write(header: Sequence[str], widths: Sequence[int], groups: Iterable[Sequence[Sequence[str]]]) -> Iterator[bytes]:
    """A group of rows is never split. When a sheet is full, another starts under the same header."""
    outlet, remaining, sheets = _Outlet(), iter(groups), 0
    group = next(remaining, None)
    with ZipFile(outlet, "w", ZIP_DEFLATED, compresslevel=3) as archive:
        while group is not None or not sheets:
            sheets += 1
            with archive.open(f"xl/worksheets/sheet{sheets}.xml", "w") as sheet:
                count, size = 1, sheet.write((_sheet_start(widths) + _row(1, header, style=2)).encode())
                while group is not None and (
                    count == 1 or (count + len(group) <= MAX_ROWS and size < _MAX_SHEET_BYTES)
                ):
                    size += sheet.write("".join([_row(*row) for row in enumerate(group, count + 1)]).encode())
                    count, group = count + len(group), next(remaining, None)
                    if block := outlet.drain():
                        yield block
                sheet.write(b"</sheetData></worksheet>")
        for name, content in _package(range(1, sheets + 1)).items():
            archive.writestr(name, _DECLARATION + content)
    yield outlet.drain()


def _sheet_start(widths: Sequence[int]) -> str:
    columns = (
        f'<col min="{n}" max="{n}" width="{width}" style="1" customWidth="1"/>' for n, width in enumerate(widths, 1)
    )
    return (
        f'{_DECLARATION}<worksheet {_MAIN}><dimension ref="A1"/><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{''.join(columns)}</cols><sheetData>"
    )


def _row(number: int, cells: Sequence[str], style: int = 1) -> str:
    start = f'<c s="{style}" t="inlineStr"><is><t xml:space="preserve">'
    written = [f"{start}{escape(cell)}</t></is></c>" if cell else '<c s="1"/>' for cell in cells]
    return f'<row r="{number}">{"".join(written)}</row>'


def _package(numbers: range) -> dict[str, str]:
    sheets = "".join(f'<sheet name="Vedette {n}" sheetId="{n}" r:id="rId{n}"/>' for n in numbers)
    parts = [(f"worksheets/sheet{n}.xml", "worksheet") for n in numbers] + [("styles.xml", "styles")]
    types = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPE}.{kind}+xml"/>'
        for name, kind in [*parts, ("workbook.xml", "sheet.main")]
    )
    return {
        "xl/styles.xml": _STYLES,
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><sheets>{sheets}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relationships(parts),
        "_rels/.rels": _relationships([("xl/workbook.xml", "officeDocument")]),
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
    }


def _relationships(parts: Iterable[tuple[str, str]]) -> str:
    links = (
        f'<Relationship Id="rId{n}" Type="{_RELATION}/{kind}" Target="{name}"/>'
        for n, (name, kind) in enumerate(parts, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(links)}</Relationships>'
