"""MARCXML and MarcXchange, with any prefix, in any envelope.

The file is cut at the tags of its records, and lxml parses each piece alone, so a record that is not well formed costs
no other and is kept as it came. lxml's `iterparse` would stop at the first fault or, with `recover`, drop text such as
the `&` of `R & D`. See `test_one_bad_record_is_reported_with_its_line_and_the_others_are_read`.
"""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from fieldspecs.files import limits
from fieldspecs.files.messages import say
from fieldspecs.files.shape import forbidden_character, require_shape, well_shaped
from fieldspecs.files.source import NotMarc, Place, Reading, Source, Unreadable, record_too_large, warning
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.text import Refusal

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

NAMESPACE = "http://www.loc.gov/MARC21/slim"
CLOSING = b"</collection>\n"

_PREFIX = rb"(?:[\w.-]{1,40}+:)?"
SIGN = re.compile(rb"<" + _PREFIX + rb"(?:leader|controlfield|datafield)[\s>]")
# Where to cut: the start or end tag of a record, unless it is in a comment or a CDATA section (perhaps unfinished).
_TOKEN = re.compile(
    rb"<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)|(/?)" + _PREFIX + rb"record(?:\s[^<>]*+)?>)", re.DOTALL
)
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_DELETIONS_NAMED = 5


def read(source: Source) -> Iterator[Reading]:
    """OAI-PMH tells of a deletion by a header with no record. Those are named on the last record."""
    deletions: list[str] = []
    total, last = 0, None
    try:
        for found in _read_pieces(source):
            if isinstance(found, str):
                total += 1
                deletions += [found] if total <= _DELETIONS_NAMED else []
                continue
            if last:
                yield last
            last = found
    except Refusal as refusal:
        if last:
            yield last
        if not (total and isinstance(refusal, NotMarc)):
            raise
    if total:
        note = warning("skippedDeletion", count=total, names=", ".join(deletions) + "…" * (total > len(deletions)))
        if not last:
            raise NotMarc(note.message)
        last.problems += (note,)
    if last:
        yield last


def _read_pieces(source: Source) -> Iterator[Reading | str]:
    """Each record, and the identifier of each deletion."""
    parser, root, last, closed, count = _Parser(), None, None, False, 0
    for line, raw in _pieces(source):
        if raw.isspace():
            continue
        place, count = source.at_line(line), count + 1
        if root is None and (first := parser.envelope(raw + b"<record/>")) is not None:
            root = first
            dtd = root.getroottree().docinfo.internalDTD
            if dtd is not None and dtd.entities():
                raise Refusal(say("entities"))
        if SIGN.search(raw) and (
            b"<!" not in raw or _find(parser.envelope(raw), "leader", "controlfield", "datafield")
        ):
            yield (last := _read_one(source, parser, place, raw))
            closed = root is not None and _name(root.tag) == "record"
            continue
        envelope = parser.envelope(raw) if b"recordData" in raw or b"deleted" in raw else None
        if packed := [data.text for data in _find(envelope, "recordData") if (data.text or "").lstrip()[:1] == "<"]:
            yield (last := _read_one(source, parser, place, raw, packed[0]))
        elif not _find(envelope, "metadata") and (deleted := _deleted(envelope)):
            yield deleted
        elif root is not None and b"</" in raw and raw.count(f"{_name(root.tag)}>".encode()):
            closed = True
    # An export of nothing is an empty collection.
    if root is None or not (last or (count == 1 and _name(root.tag) == "collection" and parser.is_empty(raw))):
        raise NotMarc(say("noRecordsInXml"))
    if not closed and last and last.raw != raw:
        yield source.unreadable(place, raw, say("xmlCutShort", root=_name(root.tag)))


def _find(envelope: "Element | None", *names: str) -> list["Element"]:
    return [] if envelope is None else [element for element in envelope.iter("*") if _name(element.tag) in names]


def _deleted(envelope: "Element | None") -> str | None:
    headers = (header for header in _find(envelope, "header") if header.get("status") == "deleted")
    return next(((each.text or "").strip()[:200] for header in headers for each in _find(header, "identifier")), None)


def _pieces(source: Source) -> Iterator[tuple[int, bytes]]:
    """The file cut before each `<record>` and after each `</record>`, with the line on which each piece starts."""
    line, pending = 1, b""
    for block in source.blocks:
        pending += block
        start = 0
        for token in _TOKEN.finditer(pending):
            if token[1] is not None and (cut := token.end() if token[1] else token.start()) > start:
                piece, start = pending[start:cut], cut
                yield line, piece
                line += piece.count(b"\n") or piece.count(b"\r")
        pending = pending[start:]
        if len(pending) > limits.MAX_RECORD:
            raise record_too_large(source.at_line(line))
    yield line, pending


class _Parser:
    """A piece lacks the prefixes that the envelope declares, so lxml goes on past faults, and its log is checked."""

    def __init__(self) -> None:
        from lxml.etree import XMLParser

        self._parser = XMLParser(
            encoding="utf-8", recover=True, resolve_entities=False, remove_comments=True, remove_pis=True
        )

    def envelope(self, raw: bytes) -> "Element | None":
        """As much as can be made out, of a piece that may leave elements open."""
        from lxml.etree import XMLSyntaxError, fromstring

        try:
            return fromstring(raw[max(raw.find(b"<"), 0) :], self._parser)
        except XMLSyntaxError:
            return None

    def is_empty(self, raw: bytes) -> bool:
        element = self.envelope(raw)
        return element is not None and not len(element) and not self._parser.error_log

    def record(self, text: str, line: int) -> "Element":
        """Raises Unreadable, unless this is one well-formed record."""
        element = self.envelope(text.encode())
        faults = [
            entry.line for entry in self._parser.error_log.filter_from_errors() if entry.domain_name != "NAMESPACE"
        ]
        if element is not None and not faults and _name(element.tag) == "record":
            return element
        line += faults[0] - 1 if faults else 0
        if control := _FORBIDDEN.search(text):
            raise Unreadable(say("xmlControl", line=line, code=f"U+{ord(control[0]):04X}"))
        raise Unreadable(say("malformedXml", line=line))


def _read_one(source: Source, parser: _Parser, place: Place, raw: bytes, packed: str | None = None) -> Reading:
    """SRU can send each record `packed` as a string."""
    try:
        text, encoding, problems = source.decode(raw)
        element = parser.record(text, place.number)
        if packed:
            element = parser.record(packed, place.number)
        return source.reading(place, _record(element), encoding, problems)
    except Unreadable as error:
        return source.unreadable(place, raw, *error.reasons)


def _name(tag: object) -> str:
    """Without its namespace, or the prefix that stands for one."""
    return str(tag).rpartition("}")[2].rpartition(":")[2]


def _record(element: "Element") -> Record:
    leader, fields = None, []
    for child in element:
        name = _name(child.tag)
        if name == "datafield":
            fields.append(_data_field(child))
        elif name == "controlfield":
            fields.append(Field(child.get("tag", ""), value=_text(child)))
        elif name == "leader" and leader is None:
            leader = _text(child)
        else:
            raise Unreadable(say("unexpectedElement", name=name))
    return well_shaped(leader or "", fields)


def _data_field(element: "Element") -> Field:
    tag, subfields, loose = element.get("tag", ""), [], element.text or ""
    for child in element:
        if _name(child.tag) != "subfield":
            raise Unreadable(say("unexpectedElement", name=_name(child.tag)))
        subfields.append(Subfield(child.get("code", ""), _text(child)))
        loose += child.tail or ""
    if loose.strip():
        raise Unreadable(say("looseText", tag=tag))
    if element.get("ind3", "").strip():
        raise Unreadable(say("thirdIndicator", tag=tag))
    # Alma writes a blank indicator as an empty attribute.
    return Field(tag, element.get("ind1") or " ", element.get("ind2") or " ", tuple(subfields))


def _text(element: "Element") -> str:
    if len(element):
        raise Unreadable(say("unexpectedElement", name=_name(element[0].tag)))
    return element.text or ""


def opening(namespace: str) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{namespace}">\n'.encode()


def write(record: Record) -> bytes:
    """One `record` element, which takes its namespace from the collection. Raises Refusal."""
    from lxml.etree import tostring

    return tostring(to_element(record, None), encoding="utf-8", pretty_print=True)


def to_element(record: Record, namespace: str | None = NAMESPACE) -> "Element":
    """Raises Refusal when XML cannot hold the record."""
    from lxml import etree

    add, prefix = etree.SubElement, f"{{{namespace}}}" if namespace else ""
    root = etree.Element(f"{prefix}record", nsmap={None: namespace} if namespace else None)
    try:
        add(root, f"{prefix}leader").text = record.leader
        for field in record.fields:
            require_shape(field)
            if field.value is not None:
                add(root, f"{prefix}controlfield", tag=field.tag).text = field.value
                continue
            parent = add(root, f"{prefix}datafield", tag=field.tag, ind1=field.ind1, ind2=field.ind2)
            for subfield in field.subfields:
                add(parent, f"{prefix}subfield", code=subfield.code).text = subfield.value
    except ValueError:
        parts = (part.code + part.value for field in record.fields for part in field.subfields)
        fields = (field.tag + field.ind1 + field.ind2 + (field.value or "") for field in record.fields)
        if forbidden := _FORBIDDEN.search("".join([record.leader, *fields, *parts])):
            raise forbidden_character(record, forbidden[0], "XML") from None
        raise
    return root
