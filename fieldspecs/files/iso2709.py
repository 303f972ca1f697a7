"""ISO 2709. Records are found by their terminators, so that one wrong length never costs the records after it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from fieldspecs.files import limits
from fieldspecs.files.encodings.charsets import ISO5426, MARC8, UTF8, WINDOWS, Guesser, encoding_label
from fieldspecs.files.encodings.declarations import declared_encoding, with_unicode_field
from fieldspecs.files.messages import say
from fieldspecs.files.shape import forbidden_character, reads_as_control, require_kind, require_shape
from fieldspecs.files.source import (
    Place,
    Reading,
    Source,
    Unreadable,
    decoded,
    record_too_large,
    require_few_parts,
    warning,
)
from fieldspecs.problem import Problem
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.text import Refusal

MAX_FIELD_LENGTH, MAX_RECORD_LENGTH = 9_999, 99_999

RECORD_START = re.compile(rb"[ -~]{5}[A-Za-z ][ -~]{6}[\d ]{5}[ -~]{3}45[ -~]{2}(?:\w{3}\d{9})++\x1e")
"""A leader and its directory."""

_LEGACY = (MARC8, WINDOWS, ISO5426)
_FILLER = b"\r\n\x00\x1a\t\xef\xbb\xbf"
_DELIMITED = {chr(point): f"\x1f{chr(point)}" for point in range(128)}
_LENGTHS = {length - 1: f"{length:04}" for length in range(1, MAX_FIELD_LENGTH + 1)}


def read(source: Source) -> Iterator[Reading]:
    part, reading_of = source.part, source.reading
    may_be_utf8, forced = source.options.encoding in (None, UTF8), source.options.encoding == UTF8
    guesser = Guesser()
    for offset, raw in _pieces(source, guesser):
        if may_be_utf8 and (record := _parse_clean(raw)):
            reading = reading_of(Place("byte", offset, part), record, UTF8)
            if forced or declared_encoding(record, reading.format) == UTF8:
                yield reading
                continue
        yield from _read_with_care(source, guesser, offset, raw)


def _pieces(source: Source, guesser: Guesser) -> Iterator[tuple[int, bytes]]:
    """What lies between record terminators, with its offset."""
    offset, pending = 0, b""
    for block in source.blocks:
        *pieces, pending = (pending + block).split(b"\x1d")
        if not offset and not source.options.encoding:
            for piece in pieces[:100]:
                guesser.weigh(piece, _LEGACY)
        for piece in pieces:
            raw = piece.lstrip(_FILLER)
            offset += len(piece) + 1
            if raw:
                yield offset - len(raw) - 1, raw + b"\x1d"
        if len(pending) > 2 * MAX_RECORD_LENGTH:
            # The terminators may all be missing.
            starts = RECORD_START.finditer(pending, max(0, len(pending) - len(block) - 2 * MAX_RECORD_LENGTH))
            cut = max((match.start() for match in starts), default=0)
            yield offset, pending[:cut]
            offset, pending = offset + cut, pending[cut:]
        if len(pending) > limits.MAX_RECORD:
            raise record_too_large(Place("byte", offset, source.part))
    yield offset, pending


def _parse_clean(raw: bytes) -> Record | None:
    """The fast path: a record in UTF-8 with nothing wrong. None for any other."""
    try:
        head, *chunks, _ = raw.decode().split("\x1e")
        if int(head[:5]) != len(raw) or len(head) != 24 + 12 * len(chunks) or not head.isascii() or not chunks:
            return None
        sizes = map(len, chunks if raw.isascii() else raw.split(b"\x1e")[1:-1])
        fields, previous = [], ""
        for chunk, size, (tag, length, start) in zip(chunks, sizes, _entries(head, 24), strict=False):
            if length != _LENGTHS[size] or start <= previous:
                return None
            previous = start
            if tag < "010" and tag >= "00":
                fields.append(Field(tag, " ", " ", (), chunk))
                continue
            parts = chunk.split("\x1f")
            if len(parts[0]) != 2 or len(parts) == 1:
                return None
            ind1, ind2 = chunk[0], chunk[1]
            if len(parts) == 2:
                fields.append(Field(tag, ind1, ind2, (Subfield(chunk[3], chunk[4:]),)))
            else:
                subfields = []
                for part in parts[1:]:
                    subfields.append(Subfield(part[0], part[1:]))
                fields.append(Field(tag, ind1, ind2, tuple(subfields)))
    except (ValueError, LookupError):
        return None
    return Record(head[:24], tuple(fields)) if raw.endswith(b"\x1e\x1d") else None


_entries = re.compile("(...)(....)(.....)", re.DOTALL).findall


def _read_with_care(source: Source, guesser: Guesser, offset: int, piece: bytes) -> Iterator[Reading]:
    """A record that was cut short has no terminator, so the piece may hold the next one too."""
    starts = [match.start() for match in RECORD_START.finditer(piece, 1)]
    for start, end in pairwise([0, *starts, len(piece)]):
        raw = piece[start:end].lstrip(_FILLER)
        if raw.strip(_FILLER + b" \x1d"):
            place = Place("byte", offset + end - len(raw), source.part)
            try:
                yield _read_one(source, guesser, place, raw)
            except Unreadable as error:
                yield source.unreadable(place, raw, *error.reasons)


def _read_one(source: Source, guesser: Guesser, place: Place, raw: bytes) -> Reading:
    problems: list[Problem] = []
    require_few_parts(raw.count(b"\x1e") + raw.count(b"\x1f"))
    leader, tags, data = _split(raw, problems)
    # The format, and so what the record declares, can be told before the text is decoded.
    outline = source.reading(place, _record(leader, tags, data.decode("latin-1"), []), UTF8)
    assert outline.record is not None
    declared = declared_encoding(outline.record, outline.format)
    chosen = source.options.encoding
    encoding, sure = (chosen, True) if chosen else guesser.choose(data, declared, _LEGACY)
    record = _record(leader, tags, decoded(data, encoding), problems)
    if encoding != UTF8:
        record = with_unicode_field(record, outline.format)
    label = encoding_label(encoding)
    if chosen or encoding == (declared or UTF8):
        problems += [] if sure else [warning("encodingDoubtful", encoding=label)]
    elif declared:
        problems.append(warning("encodingMismatch", declared=encoding_label(declared), encoding=label))
    else:
        problems.append(warning("encodingGuessed", encoding=label))
    return source.reading(place, record, encoding, tuple(problems))


def _split(raw: bytes, problems: list[Problem]) -> tuple[str, list[str], bytes]:
    """The leader, the tags, and the fields in the directory's order with a terminator between them."""
    body = raw.removesuffix(b"\x1d") if raw.endswith(b"\x1d") else raw.rstrip(_FILLER)
    head, terminator, data = body.partition(b"\x1e")
    if not terminator:
        raise Unreadable(say("cutShort" if raw[:5].isdigit() else "noLeader"))
    if len(head) < 24 or len(head) % 12 or not head.isascii():
        raise Unreadable(say("badDirectory" if raw[:5].isdigit() else "noLeader"))
    entries = _entries(head.decode(), 24)
    *chunks, rest = data.split(b"\x1e")
    if rest and len(chunks) == len(entries) - 1 and entries[-1][1] in (f"{len(rest):04}", f"{len(rest) + 1:04}"):
        chunks, rest = [*chunks, rest], b""
    if len(chunks) < len(entries):
        raise Unreadable(say("cutShort"))
    if len(chunks) > len(entries) or rest.strip(_FILLER + b" "):
        raise Unreadable(say("badDirectory"))
    # The directory need not list the fields in the order in which they are stored.
    stored = sorted(range(len(entries)), key=lambda index: entries[index][2])
    lengths_agree = [entries[index][1] for index in stored] == [f"{len(chunk) + 1:04}" for chunk in chunks]
    if lengths_agree:
        chunks = [chunk for _, chunk in sorted(zip(stored, chunks, strict=True))]
    if not lengths_agree or head[:5] != b"%05d" % len(raw) or not raw.endswith(b"\x1d"):
        problems.append(warning("wrongLength"))
    return head[:24].decode(), [tag for tag, _, _ in entries], b"\x1e".join(chunks)


def _record(leader: str, tags: Sequence[str], text: str, problems: list[Problem]) -> Record:
    chunks = zip(tags, text.split("\x1e"), strict=False)
    return Record(leader, tuple(_field(tag, chunk, problems) for tag, chunk in chunks))


def _field(tag: str, chunk: str, problems: list[Problem]) -> Field:
    head, *parts = chunk.split("\x1f")
    if reads_as_control(tag, bool(parts)):
        return Field(tag, value=chunk)
    if len(head) < 2:
        problems.append(warning("missingIndicator", tag=tag))
    if len(head) > 2:
        problems.append(warning("missingCode", tag=tag))
        parts.insert(0, f"a{head[2:]}")
    if "" in parts:
        problems.append(warning("strayDelimiter", tag=tag))
    return Field(tag, head[:1] or " ", head[1:2] or " ", tuple(Subfield(part[0], part[1:]) for part in parts if part))


def write(record: Record) -> bytes:
    """Raises Refusal when ISO 2709 cannot hold the record."""
    leader = record.leader
    if len(leader) != 24 or not (leader.isascii() and leader.isprintable()):
        raise Refusal(say("badLeader"))
    directory, chunks, start, delimiters = [], [], 0, 0
    for field in record.fields:
        chunk = _field_text(field).encode()
        if len(chunk) > MAX_FIELD_LENGTH:
            raise Refusal(say("fieldTooLong", tag=field.tag, length=len(chunk)))
        directory.append(f"{field.tag}{len(chunk):04}{start:05}")
        chunks.append(chunk)
        start += len(chunk)
        delimiters += len(field.subfields)
    data = b"".join(chunks)
    for separator, expected in (("\x1f", delimiters), ("\x1e", len(chunks)), ("\x1d", 0)):
        if data.count(ord(separator)) != expected:
            raise forbidden_character(record, separator, "ISO 2709")
    base = 25 + 12 * len(chunks)
    if (length := base + start + 1) > MAX_RECORD_LENGTH:
        raise Refusal(say("recordTooLong", length=length))
    counts, entry_map = _true_lengths(leader[10:12], "22"), _true_lengths(leader[20:22], "45")
    head = f"{length:05}{leader[5:10]}{counts}{base:05}{leader[17:20]}{entry_map}{leader[22:]}{''.join(directory)}"
    return b"%b\x1e%b\x1d" % (head.encode(), data)


def _true_lengths(written: str, true: str) -> str:
    """Other programs assume the usual lengths where the leader is blank, but believe a wrong digit."""
    return written if written.isspace() else true


def _field_text(field: Field) -> str:
    if field.subfields and field.value is None and (text := _opening(field.tag, field.ind1, field.ind2)):
        # The fast path: a data field with nothing wrong.
        try:
            for subfield in field.subfields:
                text += _DELIMITED[subfield.code] + subfield.value
        except KeyError:
            pass
        else:
            return text + "\x1e"
    codes = "".join([subfield.code[:2] or "  " for subfield in field.subfields])
    if len(codes) != len(field.subfields) or not codes.isascii() or not _fits(field.tag, field.ind1, field.ind2):
        require_shape(field)
        raise Refusal(say("notAscii", tag=ascii(field.tag)[1:-1]))
    require_kind(field)
    if field.value is not None:
        return f"{field.value}\x1e"
    return f"{field.ind1}{field.ind2}\x1e"


@lru_cache(maxsize=4096)
def _opening(tag: str, ind1: str, ind2: str) -> str:
    """Empty unless they are those of a sound data field."""
    return ind1 + ind2 if _fits(tag, ind1, ind2) and not reads_as_control(tag, True) else ""


@lru_cache(maxsize=4096)
def _fits(tag: str, ind1: str, ind2: str) -> bool:
    return (len(tag), len(ind1), len(ind2)) == (3, 1, 1) and (tag + ind1 + ind2).isascii() and tag.isprintable()
