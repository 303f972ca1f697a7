"""Write records as a stream of UTF-8 bytes. A record that does not fit is refused, and the file stays well formed."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, Literal

import msgspec
from msgspec.structs import replace

from fieldspecs.files import iso2709, limits, marcjson, marcxchange, marcxml
from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.marcjson import from_marc_json, to_marc_json
from fieldspecs.files.messages import say
from fieldspecs.files.shape import forbidden_character
from fieldspecs.files.spreadsheets import tables, xlsx
from fieldspecs.files.spreadsheets.columns import model_header
from fieldspecs.files.text import mrk
from fieldspecs.normal_forms import normalize
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Refusal, Text

__all__ = ["OUTPUTS", "Output", "from_marc_json", "model_spreadsheet", "to_marc_json", "write_records"]

Normalisation = Literal["NFC", "NFD"]
Refused = Callable[[int, Record, Text], None]
_BLOCK = 1 << 16


class Output(msgspec.Struct, frozen=True):
    label: Text
    extension: str
    """Without its dot."""
    media_type: str


OUTPUTS = {
    "iso2709": Output(Text("ISO 2709", "ISO 2709"), "mrc", "application/marc"),
    "marcxml": Output(Text("MARCXML", "MARCXML"), "xml", "application/marcxml+xml"),
    "marcxchange": Output(Text("MarcXchange", "MarcXchange"), "xml", "application/xml"),
    "json": Output(Text("MARC-in-JSON", "MARC-in-JSON"), "json", "application/json"),
    "mrk": Output(Text("MarcEdit text (.mrk)", "Texte MarcEdit (.mrk)"), "mrk", "text/plain; charset=utf-8"),
    "xlsx": Output(
        Text("Excel workbook (.xlsx)", "Classeur Excel (.xlsx)"),
        "xlsx",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ),
}

# How to write one record, and what comes before, between and after the records.
_FRAMES: dict[str, tuple[Callable[[Record], bytes], bytes, bytes, bytes]] = {
    "iso2709": (iso2709.write, b"", b"", b""),
    "marcxml": (marcxml.write, marcxml.opening(marcxml.NAMESPACE), b"", marcxml.CLOSING),
    "marcxchange": (marcxchange.write, marcxml.opening(marcxchange.NAMESPACE), b"", marcxml.CLOSING),
    "json": (marcjson.write, b"[\n", b",\n", b"\n]\n"),
    "mrk": (mrk.write, b"", b"", b""),
}


def write_records(
    records: Iterable[Record | bytes], to: str, *, refused: Refused, normalisation: Normalisation | None = None
) -> Iterator[bytes]:
    """The file, in blocks. `refused` gets each record that is left out, its number from 1, and the reason.

    Bytes are a record that is already in that type of file, which cannot be a workbook.
    """
    if to == "xlsx":
        numbered = enumerate(_each(records, _sheet_rows, refused, normalisation), 1)
        groups = ([(str(number), *row) for row in rows] for number, rows in numbered)
        yield from xlsx.write(tables.FIELD_HEADER, (16, 16, 7, 7, 110), groups)
        return
    write, opening, between, closing = _FRAMES[to]
    block, separator = bytearray(opening), b""
    for written in _each(records, write, refused, normalisation):
        block += separator
        block += written
        separator = between
        if len(block) >= _BLOCK:
            yield bytes(block)
            block.clear()
    yield bytes(block + closing)


def is_too_large(record: Record) -> bool:
    """Whether a file that held it would be past the limits of our own readers."""
    values = [part.value for field in record.fields for part in field.subfields]
    if (parts := len(values) + len(record.fields)) > limits.MAX_PARTS:
        return True
    characters = sum(map(len, values)) + sum(len(field.value or "") for field in record.fields)
    # No output spends more than this on a part or on a character.
    if 100 * parts + 8 * characters < limits.MAX_RECORD:
        return False
    files = (b"".join(write_records([record], to, refused=lambda *_: None)) for to in ("marcxml", "json", "mrk"))
    return any(len(file) > limits.MAX_RECORD for file in files)


def model_spreadsheet(spec: FormatSpec, template: Record, language: str) -> bytes:
    """An xlsx file with a column for each subfield that the template leaves to fill in."""
    header = model_header(spec, template, language)
    return b"".join(xlsx.write(header, [max(20, len(name) + 2) for name in header], ()))


def _sheet_rows(record: Record) -> list[tuple[str, str, str, str]]:
    rows = tables.field_rows(record)
    for tag, ind1, ind2, data in rows:
        # Excel counts in UTF-16.
        if (length := len(f"{ind1}{ind2}{data}".encode("utf-16-le")) // 2 - len(ind1 + ind2)) > xlsx.MAX_CELL:
            raise Refusal(say("cellTooLong", tag=tag, length=length))
    return rows


def _each(
    records: Iterable[Record | bytes], write: Callable[[Record], Any], refused: Refused, form: Normalisation | None
) -> Iterator[Any]:
    for number, record in enumerate(records, 1):
        if isinstance(record, bytes):
            yield record
            continue
        try:
            written = write(declaring_unicode(_normalised(record, form) if form else record))
        except Refusal as refusal:
            refused(number, record, refusal.message)
        except UnicodeEncodeError as error:
            refused(number, record, forbidden_character(record, error.object[error.start], "UTF-8").message)
        else:
            yield written


def _normalised(record: Record, form: Normalisation) -> Record:
    def field_in_form(field: Field) -> Field:
        if field.value is not None:
            return replace(field, value=normalize(form, field.value))
        subfields = (Subfield(part.code, normalize(form, part.value)) for part in field.subfields)
        return Field(field.tag, field.ind1, field.ind2, tuple(subfields))

    return Record(record.leader, tuple(map(field_in_form, record.fields)))
