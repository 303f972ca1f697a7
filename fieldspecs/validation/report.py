"""Collect what the checks find, and give each finding its place, wording and severity."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal

import msgspec

from fieldspecs.problem import Edit, Overwrite, Problem, Repair, Severity
from fieldspecs.record import LEADER, Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Messages, Text

Gravity = Literal["unwritable", "error", "warning"]
"""`unwritable` is an error that no profile can lower, since the record could not be exported."""

say = Messages(Path(__file__).with_name("messages.yaml"))
"""A problem's sentence has the problem's code as its key, then a full stop and a variant if there are several."""

_LONGEST_QUOTE = 60


class Fault(msgspec.Struct, frozen=True):
    """What is wrong with one value, wherever that value stands."""

    key: str
    gravity: Gravity = "warning"
    values: dict[str, object] = {}
    position: str | None = None
    correction: str | None = None
    """What is certain to belong in place of the characters from `start` to `end`."""
    start: int = 0
    end: int | None = None
    action: str | None = None
    """The repair's label, when it is not enough to quote the corrected value."""


ValueCheck = Callable[[str], Sequence[Fault]]


class Report:
    """The problems of one record."""

    __slots__ = ("_occurrences", "has_links", "problems", "record", "spec")

    def __init__(self, record: Record, spec: FormatSpec) -> None:
        self.record = record
        self.spec = spec
        self.problems: list[Problem] = []
        self.has_links = False
        """Whether some field has a `$6` or an `$8`, which spares most records a search."""
        self._occurrences: tuple[list[int], dict[str, int]] | None = None

    def at(self, field: int | None, subfield: int | None = None, position: str | None = None) -> "Place":
        """A field by its index (None for the leader), or one of its subfields or positions."""
        if field is None:
            return Place(self, LEADER, position=position)
        found = self.record.fields[field]
        code = None if subfield is None else found.subfields[subfield].code
        return Place(self, found.tag, field, code, subfield, position)

    def absent(self, tag: str) -> "Place":
        return Place(self, tag)

    def absent_subfield(self, field: int, code: str) -> "Place":
        return Place(self, self.record.fields[field].tag, field, code)

    def add_faults(self, faults: Sequence[Fault], field: int | None, subfield: int | None = None) -> None:
        for fault in faults:
            repair = None
            if fault.correction is not None:
                label = fault.action or ("repair.write" if fault.correction.strip() else "repair.blank")
                edit = Overwrite(field, subfield, fault.correction, fault.start, fault.end)
                repair = offer(label, edit, value=quoted(fault.correction))
            self.at(field, subfield, fault.position).add(fault.key, fault.gravity, repair, **fault.values)

    def occurrence(self, field: int) -> tuple[int, int]:
        """Which field of its tag this is, and out of how many."""
        if self._occurrences is None:
            numbers, totals = self._occurrences = [], {}
            for other in self.record.fields:
                totals[other.tag] = totals.get(other.tag, 0) + 1
                numbers.append(totals[other.tag])
        numbers, totals = self._occurrences
        return numbers[field], totals[self.record.fields[field].tag]

    def in_record_order(self) -> list[Problem]:
        """The leader's problems, each field's, then the missing fields."""

        def order(problem: Problem) -> tuple[int, int, str]:
            field, subfield = problem.field_index, problem.subfield_index
            if field is None:
                field = -1 if problem.tag == LEADER else len(self.record.fields)
            if subfield is None:
                subfield = len(self.record.fields[field].subfields) if problem.subfield else -1
            return field, subfield, problem.position or ""

        return sorted(self.problems, key=order)


class Place(msgspec.Struct, frozen=True):
    report: Report
    tag: str
    field_index: int | None = None
    subfield: str | None = None
    subfield_index: int | None = None
    position: str | None = None

    def error(self, key: str, repair: Repair | None = None, /, **values: object) -> None:
        self.add(key, "error", repair, **values)

    def warning(self, key: str, repair: Repair | None = None, /, **values: object) -> None:
        self.add(key, "warning", repair, **values)

    def add(self, key: str, gravity: Gravity, repair: Repair | None = None, /, **values: object) -> None:
        code = key.partition(".")[0]
        severity = severity_of(self.report.spec, code, self.tag, gravity)
        if severity is None:
            return
        number, total = (None, 1) if self.field_index is None else self.report.occurrence(self.field_index)
        self.report.problems.append(
            Problem(
                code,
                severity,
                say("placed", place=self._name(number if total > 1 else None), sentence=say(key, **values)),
                visible(self.tag),
                number,
                None if self.subfield is None else visible(self.subfield),
                self.position,
                self.field_index,
                self.subfield_index,
                repair,
                gravity == "unwritable",
            )
        )

    def _name(self, number: int | None) -> Text:
        """Such as `008/29`, `755` or `550 (no. 2) $w/0`."""
        name = Text(visible(self.tag) or "???", visible(self.tag) or "???")
        if self.tag == LEADER and self.field_index is None and (leader := self.report.spec.field(LEADER)):
            name = leader.label
        if number:
            name = say("numbered", tag=name, number=number)
        rest = "" if self.subfield_index is None else f" ${visible(self.subfield or '')}"
        if self.position and not self.position.startswith("ind"):
            rest += f"/{self.position}"
        return Text(name.en + rest, name.fr + rest)


def severity_of(spec: FormatSpec, code: str, tag: str | None, gravity: Gravity) -> Severity | None:
    """As the library's profile has it; None when the problem is turned off."""
    if gravity == "unwritable":
        return "error"
    levels = spec.overlay.severities
    level = levels.get(f"{code} {tag}") or levels.get(code) or gravity
    return None if level == "off" else level


def offer(key: str, *edits: Edit, **values: object) -> Repair:
    return Repair(say(key, **values), edits)


def offer_text(edit: Overwrite) -> Repair:
    """A repair whose label quotes what it writes."""
    return offer("repair.write", edit, value=quoted(edit.text))


def gravity_of(certain: bool) -> Gravity:
    """Only what the standard confirms may block a save."""
    return "error" if certain else "warning"


def visible(text: str) -> str:
    """Record text made safe to print, with what cannot be seen spelled out."""
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else f"<{code_point(character)}>" for character in text)


def code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


def quoted(text: str) -> Text:
    shown = visible(text[:_LONGEST_QUOTE]) + ("…" if len(text) > _LONGEST_QUOTE else "")
    return say("quoted", text=shown)


def listed(codes: Sequence[str]) -> Text:
    """Codes as cataloguers write them, with `#` for a blank."""
    *others, last = (code.replace(" ", "#") for code in codes or ["#"])
    return say("either", others=", ".join(others), last=last) if others else Text(last, last)
