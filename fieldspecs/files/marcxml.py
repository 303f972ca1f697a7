"""MARCXML and MarcXchange, with any prefix, in any envelope.

Each record is cut out of the file and parsed alone. One that is not well formed therefore costs no other, memory
stays flat, and no DTD ever reaches the parser.
"""

import codecs
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from fieldspecs.files import limits
from fieldspecs.files.encodings.charsets import UTF8, WINDOWS
from fieldspecs.files.messages import say
from fieldspecs.files.shape import forbidden_character, require_shape, well_shaped
from fieldspecs.files.source import NotMarc, Place, Reading, Source, Unreadable, record_too_large, warning
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.text import Refusal

if TYPE_CHECKING:
    from lxml.etree import XMLParser
    from lxml.etree import _Element as Element

NAMESPACE = "http://www.loc.gov/MARC21/slim"
OPENING = f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}">\n'.encode()
CLOSING = b"</collection>\n"

_PREFIX = rb"(?:[\w.-]{1,40}+:)?"
# A comment or CDATA section (perhaps unfinished), or the start or end tag of a record.
_TOKEN = re.compile(
    rb"<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)|(/?)" + _PREFIX + rb"record(?:\s[^<>]*+)?>)", re.DOTALL
)
_OPAQUE = re.compile(rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)", re.DOTALL)
SIGN = re.compile(rb"<" + _PREFIX + rb"(?:leader|controlfield|datafield)[\s>]")
_PACKED_RECORD = re.compile(rb"<" + _PREFIX + rb"recordData>\s*(?:&lt;|<!\[CDATA\[)")
_ROOT = re.compile(rb"<([A-Za-z_][\w.:-]*+)[^<>]*?(/?)>")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w-]+)""")
_USED_PREFIX = re.compile(r"[<\s](?!xml)([A-Za-z_][\w.-]{0,40}+):[A-Za-z_]", re.ASCII)
_EMPTY_COLLECTION = re.compile(rb"<" + _PREFIX + rb"collection\b[^<>]*+(?:(?<=/)>|>\s*</)")
_DELETION = re.compile(
    rb"""<"""
    + _PREFIX
    + rb"""header\s[^<>]{0,500}?status\s*+=\s*+["']deleted["'][^<>]{0,500}+>\s*<"""
    + _PREFIX
    + rb"identifier>([^<]{0,200})"
)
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
    declared, root, last, closed, count = None, None, None, False, 0
    for line, raw in _pieces(source):
        place, count = Place("line", line, source.part), count + 1
        markup = _OPAQUE.sub(b"", raw) if b"<!" in raw else raw
        if root is None:
            declared = declared or _declared_encoding(raw)
            if b"<!ENTITY" in markup:
                raise Refusal(say("entities"))
            if match := _ROOT.search(markup):
                root, closed = match[1], bool(match[2])
        if SIGN.search(markup):
            yield (last := _read_one(source, place, raw, declared))
            closed = (root or b"").endswith(b"record")
        elif b"recordData" in raw and _PACKED_RECORD.search(raw):
            yield (last := _read_one(source, place, raw, declared, packed=True))
        elif b"deleted" in markup and b"metadata>" not in markup and (deletion := _DELETION.search(markup)):
            yield deletion[1].strip().decode(errors="backslashreplace")
        elif root and b"</" + root in markup:
            closed = True
    # An export of nothing is an empty collection.
    if not last and not (closed and count == 1 and _EMPTY_COLLECTION.search(markup)):
        raise NotMarc(say("noRecordsInXml"))
    if root and not closed and last and last.raw != raw:
        yield source.unreadable(place, raw, say("xmlCutShort", root=root.decode()))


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
            raise record_too_large(Place("line", line, source.part))
    yield line, pending


def _declared_encoding(head: bytes) -> str | None:
    match = _DECLARED.match(head)
    try:
        name = codecs.lookup(match[1].decode()).name if match else "utf-8"
        compatible = b"<record>".decode(name, "ignore") == "<record>"
    except (LookupError, UnicodeError):
        return None
    if name in ("iso8859-1", "cp1252"):
        return WINDOWS
    return name if compatible and not re.search("ascii|utf|escape", name) else UTF8


def _read_one(source: Source, place: Place, raw: bytes, declared: str | None, packed: bool = False) -> Reading:
    try:
        text, encoding, problems = source.decode(raw, declared)
        element = _parse(text, place.number)
        if packed:
            # SRU can send each record as a string.
            inner = next((data.text for data in element.iter("{*}recordData")), None) or ""
            element = _parse(re.sub(r"^\s*<\?xml.*?\?>", "", inner), place.number)
        return source.reading(place, _record(element), encoding, problems)
    except Unreadable as error:
        return source.unreadable(place, raw, *error.reasons)


def _parse(text: str, line: int) -> "Element":
    from lxml import etree

    def within(prefixes: list[str]) -> "Element":
        # Prefixes may be declared in the envelope, which the parser does not see. Only local names matter here.
        declarations = "".join(f' xmlns:{prefix}="urn:x:{prefix}"' for prefix in set(prefixes))
        return etree.fromstring(f"<piece{declarations}>{text}</piece>", _parser())

    try:
        try:
            wrapper = within(_USED_PREFIX.findall(text, 0, text.find(">")))
        except etree.XMLSyntaxError:
            wrapper = within(_USED_PREFIX.findall(text))
    except etree.XMLSyntaxError as error:
        at = line + (error.lineno or 1) - 1
        if control := _FORBIDDEN.search(text):
            raise Unreadable(say("xmlControl", line=at, code=f"U+{ord(control[0]):04X}")) from None
        raise Unreadable(say("malformedXml", line=at)) from None
    if len(wrapper) != 1 or _name(wrapper[0]) != "record":
        raise Unreadable(say("malformedXml", line=line))
    return wrapper[0]


@cache
def _parser() -> "XMLParser":
    from lxml.etree import XMLParser

    return XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)


def _name(element: "Element") -> str:
    return str(element.tag).rpartition("}")[2]


def _record(element: "Element") -> Record:
    leader, fields = None, []
    for child in element:
        name = _name(child)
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
        if _name(child) != "subfield":
            raise Unreadable(say("unexpectedElement", name=_name(child)))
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
        raise Unreadable(say("unexpectedElement", name=_name(element[0])))
    return element.text or ""


_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ALLOWED_BYTES = bytes([9, 10, 13, *range(32, 256)])


def write(record: Record, declare_namespace: bool = False) -> bytes:
    """One `record` element. Raises Refusal when XML cannot hold the record."""
    attribute = f' xmlns="{NAMESPACE}"' if declare_namespace else ""
    parts = [f"<record{attribute}>\n  <leader>{escape(record.leader)}</leader>\n"]
    for field in record.fields:
        if field.value is not None:
            parts.append(f"{_control_tag(field.tag)}{escape(field.value)}</controlfield>\n")
            continue
        parts.append(_start_tag(field.tag, field.ind1, field.ind2))
        for subfield in field.subfields:
            if len(subfield.code) != 1:
                require_shape(field)
            parts.append(f"{_subfield_tag(subfield.code)}{escape(subfield.value)}</subfield>\n")
        parts.append("  </datafield>\n")
    parts.append("</record>\n")
    text = "".join(parts)
    written = text.encode()
    suspect = written.translate(None, _ALLOWED_BYTES) or "\ufffe" in text or "\uffff" in text
    if suspect and (forbidden := _FORBIDDEN.search(text)):
        raise forbidden_character(record, forbidden[0], "XML")
    return written


def escape(text: str) -> str:
    if "&" in text or "<" in text or ">" in text or "\r" in text:
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")
    return text


def _attribute(text: str) -> str:
    return escape(text).replace('"', "&quot;").replace("\t", "&#9;").replace("\n", "&#10;")


@lru_cache(maxsize=4096)
def _control_tag(tag: str) -> str:
    require_shape(Field(tag))
    return f'  <controlfield tag="{_attribute(tag)}">'


@lru_cache(maxsize=4096)
def _start_tag(tag: str, ind1: str, ind2: str) -> str:
    require_shape(Field(tag, ind1, ind2))
    return f'  <datafield tag="{_attribute(tag)}" ind1="{_attribute(ind1)}" ind2="{_attribute(ind2)}">\n'


@lru_cache(maxsize=256)
def _subfield_tag(code: str) -> str:
    return f'    <subfield code="{_attribute(code)}">'
