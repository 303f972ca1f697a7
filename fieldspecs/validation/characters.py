"""Check text for what cannot be seen: emptiness, control and invisible characters, and stray blanks."""

import re
import unicodedata
from collections.abc import Container, Iterable

from fieldspecs.problem import Overwrite, Remove, Repair
from fieldspecs.record import Field
from fieldspecs.spec.elements import FieldSpec, SubfieldSpec
from fieldspecs.validation.report import Place, Report, code_point, offer, quoted, say

UNSEEN, OUTER_BLANK, DOUBLE_BLANK = 1, 2, 4
"""The signs that a quick glance finds in a value. An empty value counts as unseen."""

_UNWRITABLE = frozenset(map(chr, (*range(0x20), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF)))
_BREAKS = re.compile("(?<! ) *+[\t-\r][\t-\r ]*")
_MEANINGLESS = dict.fromkeys((0, 0xFFFE, 0xFFFF))
# The non-sort marks (U+0088, U+0089, U+0098, U+009C) and the joiners (U+200C, U+200D) are data.
_DAMAGED = frozenset(map(chr, (*range(0x80, 0xA0), 0xFFFD))).difference("\x88\x89\x98\x9c")
_INVISIBLE = frozenset("\x7f\xad\u200b\u2060\ufeff")
_DIRECTION_MARKS = frozenset("\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")
_SPACES = re.compile(r"(?<![- ])  +")  # An open date may leave room for its end: (2009-   ).
_NUMBER_TAGS = frozenset({"010", "016", "035"})
_NUMBER_CODES = frozenset("0w")
"""Control numbers are padded with blanks, in these fields and these subfields."""
_CONTEXT = 20


def signs_that_matter(definition: FieldSpec, codes: Iterable[str]) -> int:
    """The signs for which `check_subfield_text` may have something to say in a field with these subfields."""
    elements = (definition.subfields[code] for code in codes if code in definition.subfields)
    if all(_keeps_blanks(definition, element) for element in elements):
        return UNSEEN
    return UNSEEN | OUTER_BLANK | (DOUBLE_BLANK if definition.role else 0)


def check_leader(report: Report) -> bool:
    """Whether the leader is fit to be read by position. ISO 2709 gives it 24 bytes, whatever the definitions say."""
    leader = report.record.leader
    if len(leader) != 24:
        repair = None
        if leader.rstrip(" ")[20:] in ("45", "450", "4500"):
            repair = offer("repair.length", Overwrite(None, None, leader.rstrip(" ").ljust(24)))
        report.at(None).add("patternMismatch.length", "unwritable", repair, found=len(leader), length=24)
    odd = [offset for offset, character in enumerate(leader) if not " " <= character <= "~"]
    for offset in odd[:24]:
        place = report.at(None, position=f"{offset:02}")
        place.add("controlCharacter.leader", "unwritable", character=code_point(leader[offset]))
    return len(leader) == 24 and not odd


def check_control_text(report: Report, index: int, value: str, definition: FieldSpec | None) -> None:
    place = report.at(index)
    if not _UNWRITABLE.isdisjoint(value):
        _report_unwritable(place, value, fixed=definition is None or bool(definition.layouts))
    elif not value.strip() and definition and not definition.layouts:
        place.error("emptyField", offer("repair.removeField", Remove(index)))
    elif definition and not definition.layouts:
        _check_invisible(place, value, _INVISIBLE | _DIRECTION_MARKS)


def check_subfield_text(report: Report, index: int, field: Field, definition: FieldSpec | None) -> None:
    """A subfield with no definition is the library's own, and need only be writable."""
    right_to_left = filled = None
    for position, subfield in enumerate(field.subfields):
        value = subfield.value
        element = definition.subfields.get(subfield.code) if definition else None
        if not value.isprintable():
            if not _UNWRITABLE.isdisjoint(value):
                _report_unwritable(report.at(index, position), value, fixed=bool(element and element.layouts))
                continue
            if element and not element.layouts:
                marked = not _DIRECTION_MARKS.isdisjoint(value)
                if marked and right_to_left is None:
                    right_to_left = _has_right_to_left(field)
                unseen = _INVISIBLE | _DIRECTION_MARKS if marked and not right_to_left else _INVISIBLE
                if _check_invisible(report.at(index, position), value, unseen):
                    continue
        elif "\ufffd" in value and element:
            _check_invisible(report.at(index, position), value, _INVISIBLE)
        if definition is None or element is None:
            continue
        if is_empty(value, element):
            if filled is None:
                filled = {other.code for other in field.subfields if other.value.strip()}
            repair = _removal(index, position, subfield.code, filled, definition)
            report.at(index, position).error("emptySubfield", repair, label=element.label)
        elif not _keeps_blanks(definition, element):
            _check_blanks(report, index, position, definition)


def _has_right_to_left(field: Field) -> bool:
    letters = (character for subfield in field.subfields for character in subfield.value if character.isalpha())
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in letters)


def is_empty(value: str, element: SubfieldSpec) -> bool:
    return not value or (value.isspace() and not (element.layouts or value in element.codes))


def _keeps_blanks(definition: FieldSpec, element: SubfieldSpec) -> bool:
    """Numbers and coded values, and what may be one since the standard has not confirmed its definition."""
    if definition.tag in _NUMBER_TAGS or element.code in _NUMBER_CODES:
        return True
    doubtful = (definition.unverified or element.unverified) and not (
        definition.role or element.long or element.codelist
    )
    return bool(doubtful or element.layouts or element.pattern or " " in element.codes)


def _removal(index: int, position: int, code: str, filled: set[str], definition: FieldSpec) -> Repair | None:
    """None when the record needs the subfield, so that it must be filled in instead."""
    if filled:
        needed = definition.subfields[code].required and code not in filled
    else:
        needed = definition.required or definition.role == "heading"
    return None if needed else offer("repair.removeSubfield", Remove(index, position))


def _replacement(place: Place, label: str, text: str) -> Repair:
    assert place.field_index is not None
    return offer(label, Overwrite(place.field_index, place.subfield_index, text))


def _where(value: str, characters: Container[str]) -> dict[str, object]:
    """The first of these characters, and the text before it, by which to find what cannot be seen."""
    offset = next(offset for offset, character in enumerate(value) if character in characters)
    before = value[max(0, offset - _CONTEXT) : offset]
    return {
        "character": code_point(value[offset]),
        "where": say("after", text=quoted(before)) if before else say("first"),
    }


def _report_unwritable(place: Place, value: str, fixed: bool) -> None:
    """A line break is a space. Any other control character may stand for a lost letter or delimiter."""
    cleaned = _BREAKS.sub(" ", value.strip("\t\n\v\f\r").translate(_MEANINGLESS))
    is_repairable = not fixed and _UNWRITABLE.isdisjoint(cleaned)
    repair = _replacement(place, "repair.removeCharacters", cleaned) if is_repairable else None
    place.add("controlCharacter", "unwritable", repair, **_where(value, _UNWRITABLE))


def _check_invisible(place: Place, value: str, unseen: frozenset[str]) -> bool:
    """Whether there were invisible characters to remove."""
    if not _DAMAGED.isdisjoint(value):
        place.warning("damagedCharacter", **_where(value, _DAMAGED))
    if unseen.isdisjoint(value):
        return False
    repair = _replacement(place, "repair.removeCharacters", value.translate(dict.fromkeys(map(ord, unseen))))
    place.warning("invisibleCharacter", repair, **_where(value, unseen))
    return True


def _check_blanks(report: Report, index: int, position: int, definition: FieldSpec) -> None:
    """Doubled spaces matter where text is matched and filed; in notes they are an old typing habit."""
    subfields = report.record.fields[index].subfields
    value, element = subfields[position].value, definition.subfields[subfields[position].code]
    tidy = value.strip()
    after_open_date = tidy.endswith("-")
    between_words = position + 1 < len(subfields) and _is_one_sentence(definition)
    if after_open_date or between_words:
        tidy = value.lstrip()
    key = "strayBlank.ends" if tidy != value else "strayBlank.doubled"
    if definition.role:
        tidy = _SPACES.sub(" ", tidy)
    if tidy != value:
        place = report.at(index, position)
        place.warning(key, _replacement(place, "repair.removeBlanks", tidy), label=element.label)


def _is_one_sentence(definition: FieldSpec) -> bool:
    """A note such as 680, whose explanatory text runs on around the headings that it cites."""
    explanation = definition.subfields.get("i")
    return not definition.role and explanation is not None and not explanation.control
