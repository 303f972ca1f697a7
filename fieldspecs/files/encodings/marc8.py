"""A strict MARC-8 decoder over pymarc's tables. pymarc's own turns unknown bytes into spaces, and drops others."""

import codecs
import re
from functools import cache

_ASCII, _ANSEL, _EAST_ASIAN = 0x42, 0x45, 0x31
_SHORT_ESCAPES = {b"s": _ASCII, b"g": 0x67, b"b": 0x62, b"p": 0x70}
_CONTROLS = {0x88: "\x98", 0x89: "\x9c", 0x8D: "\u200d", 0x8E: "\u200c"}
# East Asian codes for which pymarc has a placeholder or a character for private use, and yaz the real one.
_CORRECTIONS = {0x217559: "\U000212c4", 0x222A34: "\U0002251b", 0x223339: "\U00022c4d", 0x6F7625: "ㆍ", 0x6F773C: "윗"}

# An escape sequence, or a separator, after which the default sets are in force again.
_SHIFT = re.compile(rb"\x1b(?:([sgbp])|(\$[,)\-]?|[(,)\-])!?([\x30-\x7e]))?|[\x1d-\x1f\n]")
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{4,6});")
# MARC-8 has two halves of a ligature or double tilde. Unicode prefers one mark between the two letters.
_HALVES = re.compile("\ufe20([^\x00-\x1f]{1,3}?)\ufe21|\ufe22([^\x00-\x1f]{1,3}?)\ufe23")
_MARKS = "\u0300-\u036f\u05b0-\u05bd\u05bf\u05c1\u05c2\u064b-\u0652\ufb1e\ufe20-\ufe23"
_MARKS_THEN_LETTER = re.compile(f"([{_MARKS}]+)(&#x[0-9A-Fa-f]{{4,6}};|[^{_MARKS}\x00-\x1f])?")


def decode(raw: bytes) -> str:
    if b"\x1b" in raw:
        text = _decode_shifts(raw)
    else:
        text = raw.decode() if raw.isascii() else _decode_run(raw, 0, len(raw), _ASCII, _ANSEL)
    # MARC 21 writes a character that MARC-8 lacks as a numeric reference.
    return _REFERENCE.sub(_referenced, join_halves(marks_after_letters(text)))


def join_halves(text: str) -> str:
    return _HALVES.sub(lambda match: ("\u0361" if match[1] else "\u0360") + (match[1] or match[2]), text)


def marks_after_letters(text: str) -> str:
    """MARC-8 and ISO 5426 put an accent before its letter, and Unicode after."""
    return _MARKS_THEN_LETTER.sub(lambda match: (match[2] or "") + match[1], text)


def _referenced(match: re.Match[str]) -> str:
    point = int(match[1], 16)
    return chr(point) if 0x7F < point < 0xD800 or 0xDFFF < point <= 0x10FFFF else match[0]


def _decode_shifts(raw: bytes) -> str:
    parts, start, g0, g1 = [], 0, _ASCII, _ANSEL
    for shift in _SHIFT.finditer(raw):
        parts.append(_decode_run(raw, start, shift.start(), g0, g1))
        start = shift.end()
        short, target, final = shift.groups()
        if not shift[0].startswith(b"\x1b"):
            parts.append(shift[0].decode())
            g0, g1 = _ASCII, _ANSEL
        elif short:
            g0 = _SHORT_ESCAPES[short]
        elif not final or final[0] not in _sets():
            raise _undefined(raw, shift.start())
        elif target.endswith((b")", b"-")):
            g1 = final[0]
        else:
            g0 = final[0]
    return "".join(parts) + _decode_run(raw, start, len(raw), g0, g1)


def _decode_run(raw: bytes, start: int, end: int, g0: int, g1: int) -> str:
    table = _table(g0, g1)
    if _EAST_ASIAN not in (g0, g1):
        try:
            return codecs.charmap_decode(raw[start:end], "strict", table)[0]
        except UnicodeDecodeError as error:
            raise _undefined(raw, start + error.start) from None
    characters = []
    while start < end:
        if raw[start] in table:
            characters.append(table[raw[start]])
            start += 1
        elif start + 3 <= end and (
            found := _sets()[_EAST_ASIAN].get(int.from_bytes(raw[start : start + 3]) & 0x7F7F7F)
        ):
            characters.append(found)
            start += 3
        else:
            raise _undefined(raw, start)
    return "".join(characters)


def _undefined(raw: bytes, position: int) -> UnicodeDecodeError:
    return UnicodeDecodeError("marc-8", raw, position, position + 1, "not a MARC-8 character")


@cache
def _table(g0: int, g1: int) -> dict[int, str]:
    """Any set can serve as G0, for the bytes 21 to 7E, or as G1, for A1 to FE."""
    table = {byte: chr(byte) for byte in range(0x21)} | _CONTROLS
    for name, offset in ((g0, 0), (g1, 0x80)):
        if name != _EAST_ASIAN:
            table |= {byte + offset: character for byte, character in _sets()[name].items() if 0x20 < byte < 0x7F}
    return table


@cache
def _sets() -> dict[int, dict[int, str]]:
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    sets = {
        name: {code & 0x7F7F7F: chr(point) for code, (point, _) in characters.items()}
        for name, characters in CODESETS.items()
    }
    sets[_EAST_ASIAN] |= {code: chr(point) for code, point in ODD_MAP.items()} | _CORRECTIONS
    return sets
