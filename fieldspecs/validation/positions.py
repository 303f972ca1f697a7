"""Check the coded positions of a leader, control field or subfield."""

import re
from collections.abc import Iterator

from fieldspecs.record import LEADER
from fieldspecs.spec.codelists import codelist
from fieldspecs.spec.elements import Layout, PositionSpec
from fieldspecs.spec.patterns import matcher
from fieldspecs.validation.report import Fault, gravity_of, listed, quoted

FILL = "|"
BLANK_STAND_INS = "#^_\\"
"""What manuals and other systems print for a blank, and some exports then store."""

_TO_BLANKS = str.maketrans(dict.fromkeys(BLANK_STAND_INS, " "))
_NEVER_BLANK = {(LEADER, "05"), (LEADER, "06"), ("008", "09")}
"""Status, type and kind of record. Elsewhere a blank is too common in national files to be an error."""
_CORRECTED = "c"
_MOST_CHOICES = 16


class LayoutCheck:
    """One layout, compiled so that a clean value costs little more than one regular expression."""

    def __init__(self, layout: Layout, tag: str, certain: bool) -> None:
        self.layout = layout
        self.tag = tag
        self.certain = certain
        self.shortest = layout.length if layout.min_length is None else layout.min_length
        self.positions = [position for position in layout.positions if _is_checked(position)]
        self.free = [
            (position.start, position.end, matcher(position.pattern))
            for position in self.positions
            if _is_free(position) and position.pattern
        ]
        self.listed = [position for position in self.positions if position.codelist]
        self.current = {position: _current_codes(position) for position in self.positions}
        self.matches = re.compile(self._expression(), re.DOTALL).fullmatch

    def __call__(self, value: str) -> list[Fault]:
        if self.matches(value):
            for start, end, fits in self.free:
                if not fits(value[start:end]):
                    break
            else:
                return self._faults(value, self.listed) if self.listed else []
        if self.shortest <= len(value) <= self.layout.length:
            return self._faults(value, self.positions)
        return [self._wrong_length(value)]

    def _expression(self) -> str:
        """What is surely clean, bar patterns and code lists. Any other value is looked at position by position."""
        parts, reached = [], 0
        for position in self.positions:
            if position.start < reached:
                return "(?!)"
            part = "." * (position.start - reached) + _clean_expression(position)
            if position is self.positions[-1]:
                part += "." * (self.layout.length - position.end)
            parts.append(rf"(?:{part}|\Z)" if reached >= self.shortest else part)
            reached = position.end
        return "".join(parts) or "." * self.layout.length

    def _wrong_length(self, value: str) -> Fault:
        """Positions are probably shifted, so they are not checked. Only missing or extra final blanks are repaired."""
        length = self.layout.length
        fitted = value.rstrip(" ").ljust(self.shortest)
        is_repairable = len(fitted) <= length and bool(value.strip()) and not self._faults(fitted, self.positions)
        key = "patternMismatch.length" if self.shortest == length else "patternMismatch.range"
        values: dict[str, object] = {"found": len(value), "length": length, "shortest": self.shortest}
        return Fault(
            key, gravity_of(self.certain), values, correction=fitted if is_repairable else None, action="repair.length"
        )

    def _faults(self, value: str, positions: list[PositionSpec]) -> list[Fault]:
        faults = []
        for position in positions:
            if value[position.start : position.end] in self.current[position]:
                continue
            for start, piece in _pieces(position, value):
                if fault := self._fault(position, start, piece):
                    faults.append(fault)
        return faults

    def _fault(self, position: PositionSpec, start: int, piece: str) -> Fault | None:
        obsolete = _is_obsolete(position, piece)
        if obsolete is False:
            return None
        values: dict[str, object] = {"label": position.label, "value": quoted(piece)}

        def fault(key: str, blocks: bool = False, correction: str | None = None) -> Fault:
            return Fault(key, gravity_of(blocks), values, position.name, correction, start, start + len(piece))

        if position.computed:
            # The editor does not show these, so a fault must not block and must come with its repair.
            values["choices"] = listed(list(position.codes))
            return fault("undefinedCode", correction=next(iter(position.codes)))
        blanked = piece.translate(_TO_BLANKS)
        never_blank = (self.tag, position.name) in _NEVER_BLANK
        if not piece.strip(" ") and not never_blank:
            return fault("blankPosition")
        if obsolete:
            return fault("deprecatedCode")
        if blanked != piece and not never_blank and (not blanked.strip() or _is_obsolete(position, blanked) is False):
            return fault("blankStandIn", correction=blanked)
        if position.undefined:
            return fault("undefinedCode.undefinedPosition", correction=" " * len(piece))
        blocks = self.certain and not (position.unverified or position.open)
        if position.codelist:
            blocks = blocks and not codelist(position.codelist).open
        elif not position.codes or position.pattern:
            return fault("patternMismatch.position", blocks)
        choices = [code for code, meaning in position.codes.items() if not meaning.obsolete]
        correction = self._correction(position, piece, choices)
        if position.codelist or len(choices) > _MOST_CHOICES:
            return fault("undefinedCode.inList", blocks, correction)
        values["choices"] = listed(choices)
        return fault("undefinedCode", blocks, correction)

    def _correction(self, position: PositionSpec, piece: str, choices: list[str]) -> str | None:
        if piece.isascii() and _is_obsolete(position, piece.lower()) is False:
            return piece.lower()
        if (self.tag, position.name) == (LEADER, "05") and _CORRECTED in choices:
            return _CORRECTED  # Whatever the status was, the record is being corrected.
        if len(choices) == 1 and len(choices[0]) == len(piece) and not (position.codelist or position.open):
            return choices[0]
        return None


def _is_checked(position: PositionSpec) -> bool:
    constrained = position.codelist or position.pattern or position.undefined
    return bool(position.codes or (constrained and not position.computed))


def _is_free(position: PositionSpec) -> bool:
    return bool(position.pattern) and not (position.codelist or position.each or position.undefined)


def _current_codes(position: PositionSpec) -> frozenset[str]:
    """The usual ways to fill the whole position."""
    width = position.end - position.start
    named = codelist(position.codelist).current if position.codelist else ()
    codes = [code for code in (*position.codes, " " * width, FILL * width) if len(code) == width]
    own = (code for code in codes if _is_obsolete(position, code) is False)
    return frozenset((*own, *(code.ljust(width) for code in named)))


def _clean_expression(position: PositionSpec) -> str:
    width = position.end - position.start
    if position.codelist or _is_free(position):
        return "." * width
    unit = position.each or width
    codes = {code * unit if code in (" ", FILL) else code for code in position.codes}
    if position.undefined:
        unit, codes = 1, {" ", FILL}
    clean = [re.escape(code) for code in codes if len(code) == unit and _is_obsolete(position, code) is False]
    if not clean or width % unit:
        return "(?!)"
    one = f"[{''.join(clean)}]" if unit == 1 else f"(?:{'|'.join(clean)})"
    return one if unit == width else f"{one}{{{width // unit}}}"


def _pieces(position: PositionSpec, value: str) -> Iterator[tuple[int, str]]:
    """Each code of a position, with its offset. After a first code, blanks only fill the room left."""
    unit = position.each or position.end - position.start
    for start in range(position.start, min(position.end, len(value)), unit):
        piece = value[start : min(start + unit, position.end)]
        if start == position.start or piece.strip(" "):
            yield start, piece


def _is_obsolete(position: PositionSpec, piece: str) -> bool | None:
    """Whether the code is obsolete; None when it is not a code at all."""
    if position.undefined and not piece.strip(" " + FILL):
        return False
    code = position.codes.get(piece)
    if code is None and piece[0] in (" ", FILL) and not piece.strip(piece[0]):
        code = position.codes.get(piece[0])
    if code is not None:
        return code.obsolete
    if position.codelist and piece.rstrip(" ") in (named := codelist(position.codelist)).codes:
        return piece.rstrip(" ") in named.obsolete
    return False if position.pattern and matcher(position.pattern)(piece) else None
