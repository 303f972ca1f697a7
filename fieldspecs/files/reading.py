"""Read records from any file: the container, serialisation, encoding and format are found from the content."""

import codecs
import re
from collections.abc import Callable, Iterator
from itertools import chain
from typing import IO

from msgspec.structs import replace

from fieldspecs.files import containers, iso2709, limits, marcjson, marcxml
from fieldspecs.files.containers import Stream
from fieldspecs.files.encodings.charsets import standard_name
from fieldspecs.files.encodings.text_files import TextFile
from fieldspecs.files.messages import say
from fieldspecs.files.skos import rdf
from fieldspecs.files.skos import reading as skos
from fieldspecs.files.source import NotMarc, Place, Reading, ReadOptions, Source, with_skipped
from fieldspecs.files.spreadsheets import delimited, workbooks
from fieldspecs.files.text import aleph, mrk, pasted
from fieldspecs.text import Refusal, Text

__all__ = ["SERIALISATIONS", "Place", "ReadOptions", "Reading", "read_records"]

SERIALISATIONS = {
    "iso2709": Text("ISO 2709", "ISO 2709"),
    "marcxml": Text("MARCXML or MarcXchange", "MARCXML ou MarcXchange"),
    "json": Text("MARC-in-JSON", "MARC-in-JSON"),
    "mrk": Text("MarcEdit text (.mrk)", "Texte MarcEdit (.mrk)"),
    "aleph": Text("Aleph sequential", "Aleph séquentiel"),
    "text": Text("MARC text, one field a line", "Texte MARC, une zone par ligne"),
    "csv": Text("CSV or TSV", "CSV ou TSV"),
    "xlsx": Text("Excel workbook (.xlsx)", "Classeur Excel (.xlsx)"),
    "turtle": Text("SKOS in Turtle", "SKOS en Turtle"),
    "rdfxml": Text("SKOS in RDF/XML", "SKOS en RDF/XML"),
    "jsonld": Text("SKOS in JSON-LD", "SKOS en JSON-LD"),
}

_READERS: dict[str, Callable[[Source], Iterator[Reading]]] = {
    "iso2709": iso2709.read,
    "marcxml": marcxml.read,
    "json": marcjson.read,
    "mrk": mrk.read,
    "aleph": aleph.read,
    "text": pasted.read,
    "csv": delimited.read,
    **dict.fromkeys(rdf.SIGNS, skos.read),
}
_LEAST_SIGNS = {
    "iso2709": re.compile(rb"\x1e"),
    "mrk": mrk.SIGN,
    "aleph": aleph.SIGN,
    "text": re.compile(rb"(?:\A|[\r\n])[ \t=]*\d{3}[^\x1e\r\n]*+(?!\x1e)"),
}
_GZIP, _ZIP, _OLD_OFFICE = b"\x1f\x8b", (b"PK\x03\x04", b"PK\x05\x06"), b"\xd0\xcf\x11\xe0"
_DETECT_ALL = ReadOptions()


def read_records(stream: IO[bytes], options: ReadOptions = _DETECT_ALL) -> Iterator[Reading]:
    """Every record of a file, readable or not, in order. The stream may be a pipe, and is left open.

    Raises Refusal, at the first record or later, when the file is not MARC or is past a limit.
    """
    if options.serialisation not in (None, *SERIALISATIONS):
        raise Refusal(say("unknownName", name=options.serialisation, known=", ".join(SERIALISATIONS)))
    if options.encoding:
        options = replace(options, encoding=standard_name(options.encoding))
    for number, reading in enumerate(_read_stream(Stream(stream), options, "", 0), 1):
        reading.number = number
        yield reading


def _read_stream(stream: Stream, options: ReadOptions, part: str, depth: int) -> Iterator[Reading]:
    packed = stream.head.startswith((_GZIP, *_ZIP))
    if packed and depth == limits.MAX_ARCHIVE_DEPTH:
        raise Refusal(say("nestedTooDeep", limit=limits.MAX_ARCHIVE_DEPTH))
    if not packed:
        yield from _read_plain(stream, options, part)
    elif stream.head.startswith(_GZIP):
        yield from _read_stream(containers.gunzipped(stream), options, part, depth + 1)
    elif b"application/vnd.oasis.opendocument" in stream.head[:100]:
        raise NotMarc(say("otherWorkbook"))
    else:
        yield from _read_zip(stream, options, part, depth + 1)


def _read_zip(stream: Stream, options: ReadOptions, part: str, depth: int) -> Iterator[Reading]:
    with containers.opened_zip(stream) as archive:
        if workbooks.is_workbook(archive):
            yield from workbooks.read(archive, stream, options, part)
        else:
            members = containers.members(archive, stream)
            parts = ((name, _read_stream(member, options, name, depth)) for name, member in members)
            yield from with_skipped(parts, "skippedFile", say("noRecordsInArchive"))


def _read_plain(stream: Stream, options: ReadOptions, part: str) -> Iterator[Reading]:
    blocks, head, text = stream.blocks(), stream.head, None
    if head.startswith(_OLD_OFFICE):
        raise NotMarc(say("oldWorkbook"))
    serialisation = options.serialisation or ("iso2709" if _is_iso2709(head) else None)
    # In ISO 2709 each record has its own encoding, and lengths count its bytes.
    if serialisation != "iso2709":
        has_fields = any(reader.SIGN.search(head[:4096]) for reader in (mrk, aleph)) or pasted.has_leader(head)
        text = TextFile(options.encoding, may_be_marc8=has_fields)
        blocks = text.blocks(blocks)
    head = next(blocks, b"")
    while head.startswith(codecs.BOM_UTF8):
        head = head.removeprefix(codecs.BOM_UTF8)
    if not head.strip() and len(stream.head) < containers.BLOCK:
        raise NotMarc(say("emptyFile"))
    serialisation = serialisation or _recognise(head, options)
    if options.serialisation and not _may_be(head, serialisation):
        raise NotMarc(say("notThatSerialisation", serialisation=SERIALISATIONS[serialisation]))
    source = Source(chain([head], blocks), options, serialisation, part, text)
    return _READERS[serialisation](source)


def _is_iso2709(head: bytes) -> bool:
    return bool(iso2709.RECORD_START.search(head) or re.match(rb"(?:\xef\xbb\xbf|\s)*+\d{5}[ -~]{19}\d{12}", head))


def _recognise(head: bytes, options: ReadOptions) -> str:
    start = head.lstrip()
    if syntax := rdf.recognise(start):
        return syntax
    if start.startswith(b"<"):
        return "marcxml"
    if re.match(rb'[\[\x1e\s]*+(?:\{\s*["}]|\]\s*\Z)', start):
        return "json"
    # Something may come first: a title, a Markdown fence, or the headers of an HTTP reply.
    for name, reader in (("mrk", mrk), ("aleph", aleph), ("marcxml", marcxml), ("json", marcjson)):
        if reader.SIGN.search(head[:4096]):
            return name
    # The header `150$a,450$a` could pass for a field, and so could a row of data.
    is_text = pasted.looks_like_text(head)
    if not pasted.has_leader(head) and delimited.find_separator(head, options, unless_fields=is_text):
        return "csv"
    if is_text and (pasted.has_leader(head) or not delimited.names_subfields(head)):
        return "text"
    raise delimited.without_heading(head) or NotMarc(say("notMarc"))


def _may_be(head: bytes, serialisation: str) -> bool:
    """The user's choice needs only the least sign. Without any, every record would be reported as damaged."""
    sign = _LEAST_SIGNS.get(serialisation)
    return serialisation in _READERS and (sign is None or bool(sign.search(head)))
