"""MARC-in-JSON: one object, an array, or objects one after another, on lines of their own or not."""

import json
import re
from collections.abc import Iterator
from typing import Any

import msgspec

from fieldspecs.files import limits
from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.messages import say
from fieldspecs.files.shape import require_shape, well_shaped
from fieldspecs.files.source import NotMarc, Place, Reading, Source, Unreadable, record_too_large
from fieldspecs.record import Field, Record, Subfield

# Inside a string the quotation marks would be escaped, so this can only be the start of an object.
_RECORD_START = re.compile(rb'\{\s*"(?:leader|fields|_?id)"\s*:')
SIGN = re.compile(rb'"(?:leader|subfields)"\s*:')
_BETWEEN = " \t\r\n,[]\x1e\x1a\ufeff"
_NOT_BETWEEN = re.compile(f"[^{re.escape(_BETWEEN)}]")
_SIGN_IN_TEXT = re.compile(SIGN.pattern.decode())
_SURROGATE = re.compile("[\ud800-\udfff]")


def to_marc_json(record: Record) -> dict[str, Any]:
    record = declaring_unicode(record)
    return {"leader": record.leader, "fields": [{field.tag: _content(field)} for field in record.fields]}


def _content(field: Field) -> object:
    if field.value is not None:
        return field.value
    subfields = [{subfield.code: subfield.value} for subfield in field.subfields]
    return {"ind1": field.ind1, "ind2": field.ind2, "subfields": subfields}


def from_marc_json(marc: object) -> Record:
    """Raises Refusal, with a message that names the faulty part, when this is not a MARC-in-JSON record."""
    if not isinstance(marc, dict) or not isinstance(marc.get("fields"), list):
        raise Unreadable(say("jsonRecord"))
    leader = _string(marc.get("leader", ""), "leader")
    return well_shaped(leader, [_field(*pair) for item in marc["fields"] for pair in _pairs(item, "fields")])


def _field(tag: str, content: object) -> Field:
    if isinstance(content, str):
        return Field(tag, value=_string(content, tag))
    if not isinstance(content, dict) or not isinstance(content.get("subfields"), list):
        raise Unreadable(say("jsonField", tag=tag[:20]))
    pairs = (pair for item in content["subfields"] for pair in _pairs(item, f"{tag} subfields"))
    subfields = tuple(Subfield(code, _string(value, f"{tag} ${code}")) for code, value in pairs)
    ind1, ind2 = (_string(content.get(name, ""), f"{tag} {name}") or " " for name in ("ind1", "ind2"))
    return Field(tag, ind1, ind2, subfields)


def _pairs(item: object, where: str) -> list[tuple[str, object]]:
    if not isinstance(item, dict):
        raise Unreadable(say("jsonList", where=where[:40]))
    return [(_string(key, where), value) for key, value in item.items()]


def _string(value: object, where: str) -> str:
    if not isinstance(value, str) or (not value.isascii() and _SURROGATE.search(value)):
        raise Unreadable(say("jsonString", where=where[:40]))
    return value


def write(record: Record) -> bytes:
    for field in record.fields:
        require_shape(field)
    return msgspec.json.encode(to_marc_json(record))


def read(source: Source) -> Iterator[Reading]:
    found = enveloped = False
    unclosed = last = None
    for line, raw in _pieces(source):
        place = source.at_line(line)
        if unclosed is None:
            unclosed = raw.lstrip().startswith(b"[")
        if SIGN.search(raw) or (found and not enveloped):
            found = True
            last = None
            for last in _read_piece(source, place, raw, enveloped):
                yield last
        elif raw.strip(_BETWEEN.encode()):
            # Such as {"total": 2, "records": [
            enveloped = True
    closed = raw.rstrip(b" \t\r\n\x1a").endswith(b"]")
    if not found and (enveloped or not closed):
        raise NotMarc(say("noRecordsInJson"))
    if unclosed and not closed and last and last.record:
        yield source.unreadable(place, b"", say("jsonCutShort"))


def _pieces(source: Source) -> Iterator[tuple[int, bytes]]:
    """The file cut before each record, so that one with a fault costs no other."""
    line, pending = 1, b""
    for block in source.blocks:
        pending += block
        start = 0
        for match in _RECORD_START.finditer(pending, 1):
            piece, start = pending[start : match.start()], match.start()
            yield line, piece
            line += piece.count(b"\n")
        pending = pending[start:]
        if len(pending) > limits.MAX_RECORD:
            raise record_too_large(source.at_line(line))
    yield line, pending


def _read_piece(source: Source, place: Place, raw: bytes, enveloped: bool) -> Iterator[Reading]:
    try:
        text, encoding, problems = source.decode(raw)
    except Unreadable as error:
        yield source.unreadable(place, raw, *error.reasons)
        return
    line, end = place.number, 0
    # In an envelope, what follows the last record is the envelope's own.
    last = max((sign.start() for sign in _SIGN_IN_TEXT.finditer(text)), default=0) if enveloped else len(text)
    while end <= last and (found := _NOT_BETWEEN.search(text, end)):
        start = found.start()
        line += text.count("\n", end, start)
        place, end = source.at_line(line), len(text)
        try:
            marc, end = _decode(text, start, line)
            yield source.reading(place, from_marc_json(marc), encoding, problems)
        except Unreadable as error:
            yield source.unreadable(place, text[start:end].encode(), *error.reasons)
        line += text.count("\n", start, end)


def _decode(text: str, start: int, line: int) -> tuple[object, int]:
    try:
        return _DECODER.raw_decode(text, start)
    except json.JSONDecodeError as error:
        raise Unreadable(say("malformedJson", line=line + text.count("\n", start, error.pos))) from None
    except (RecursionError, ValueError):
        raise Unreadable(say("malformedJson", line=line)) from None


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """A plain dictionary would keep only the last value of a repeated key."""
    members = dict(pairs)
    if len(members) < len(pairs):
        raise Unreadable(say("jsonRepeatedKey"))
    return members


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats, strict=False)
