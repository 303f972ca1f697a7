"""A MARC 21 008 that is short or missing, rebuilt from what is left of it and from the rest of the record."""

import re
from collections.abc import Iterator
from functools import lru_cache

from fieldspecs.headings.conventions import is_authority
from fieldspecs.record import Record
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.elements import Layout
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.patterns import matcher

_FILL = "|"
_DATE = re.compile(r"\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])")
_DATE_LENGTH = 6
_YEAR = re.compile(r"[\[c©]?([12]\d{3})\]?\.?")
_SUBDIVISION_TYPES = {"180": "a", "181": "d", "182": "c", "185": "b"}


def rebuilt_008(record: Record, spec: FormatSpec) -> str | None:
    """What neither tells is left as "no attempt to code". None when what is left fits nowhere."""
    value, definition = record.control("008") or "", spec.field("008")
    layout = definition.layout(value, record.leader) if definition else None
    if layout is None or len(value) >= layout.length:
        return None
    if not value.strip():
        value = ""
    entered = value[:_DATE_LENGTH] if _DATE.match(value) else ""
    start = _gap_start(layout, value[_DATE_LENGTH:]) if len(value) > _DATE_LENGTH else _DATE_LENGTH
    if start is None:
        return None
    kept = max(len(value), _DATE_LENGTH)
    end = start + layout.length - kept
    codes = value[_DATE_LENGTH:start] + _said(record, spec, layout)[start:end] + value[start:]
    return (entered or _last_changed(record)) + codes


def _last_changed(record: Record) -> str:
    """The nearest thing to the day it was entered. Blanks only warn."""
    day = (record.control("005") or "")[2:8]
    return day if _DATE.fullmatch(day) else " " * _DATE_LENGTH


@lru_cache(maxsize=1024)
def _gap_start(layout: Layout, codes: str) -> int | None:
    """Where characters were lost: the last place that leaves the most codes in positions that take them."""
    value, empty = " " * _DATE_LENGTH + codes, _uncoded(layout)
    lost = layout.length - len(value)
    doubts = {
        start: _doubts(layout, value[:start] + empty[start : start + lost] + value[start:], range(start, start + lost))
        for start in range(len(value), _DATE_LENGTH - 1, -1)
    }
    start = min(doubts, key=doubts.__getitem__)
    return None if doubts[start][0] else start


def _doubts(layout: Layout, value: str, gap: range) -> tuple[int, int]:
    """How many pieces outside the gap are no code at all, and how many are blank or obsolete."""
    wrong = odd = 0
    for position in layout.positions[1:]:
        width = 1 if position.undefined else position.each or position.end - position.start
        for at in range(position.start, position.end, width):
            piece = value[at : at + width]
            if at in gap and at + width - 1 in gap:
                continue
            code = position.codes.get(piece)
            if position.undefined:
                wrong += piece not in " |"
            elif code is not None or piece.isspace():
                odd += code is None or code.obsolete
            elif position.codelist:
                wrong += piece.strip() not in codelist(position.codelist).codes and piece != _FILL * width
            else:
                wrong += not (position.pattern and matcher(position.pattern)(piece)) and piece != _FILL * width
    return wrong, odd


@lru_cache(maxsize=32)
def _uncoded(layout: Layout) -> str:
    characters = [_FILL] * layout.length
    for position in layout.positions:
        if position.undefined:
            characters[position.start : position.end] = " " * (position.end - position.start)
    return "".join(characters)


def _said(record: Record, spec: FormatSpec, layout: Layout) -> str:
    """A whole 008 from the rest of the record."""
    value = _uncoded(layout)
    for start, code in _authority_codes(record) if is_authority(spec.name) else _bibliographic_codes(record):
        value = value[:start] + code + value[start + len(code) :]
    return value


def _authority_codes(record: Record) -> Iterator[tuple[int, str]]:
    tags = {field.tag for field in record.fields}
    heading = next((field for field in record.fields if field.tag.startswith("1")), None)
    tag, source = heading.tag if heading else "", record.first("040")
    is_reference = not tags.isdisjoint(("260", "664", "666"))
    is_established = not is_reference and tag not in _SUBDIVISION_TYPES
    yield 9, "a" if is_established else "d" if tag in _SUBDIVISION_TYPES else "b"
    if source and source.first("e"):
        yield 10, "z"
    if source and source.first("f"):
        yield 11, "z"
    if not any(other.startswith("64") for other in tags) and tag != "130":
        yield 12, "nn"
        yield 16, "b"
    if not is_established or tag in ("147", "148", "150", "155", "162"):
        yield 14, "b"
    elif tag < "140" and heading and not any(part.code in "vxyz" for part in heading.subfields):
        yield 14, "a"
    yield 15, "a" if is_established else "b"
    yield 17, _SUBDIVISION_TYPES.get(tag, "n")
    # Whether tracings were evaluated, and how firmly a heading is established, cannot be told from the record.
    if not any(other.startswith(("4", "5")) for other in tags):
        yield 29, "n"
    yield 31, "a"
    yield 32, "a" if heading and tag == "100" and heading.ind1 != "3" and is_established else "n"
    if not is_established:
        yield 33, "n"


def _bibliographic_codes(record: Record) -> Iterator[tuple[int, str]]:
    imprints = [field for field in record.fields if field.tag == "260" or (field.tag, field.ind2) == ("264", "1")]
    year = _YEAR.fullmatch((imprints[0].first("c") or "").strip()) if imprints else None
    if year and record.leader[7:8] == "m":
        yield 7, year[1]
    languages = record.first("041")
    language = (languages.first("a") or "") if languages else ""
    if language in codelist("languages").current:
        yield 35, language
