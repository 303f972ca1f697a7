"""The difference between two versions of a record, by field, subfield, coded position and word."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from itertools import groupby
from typing import Literal

from fieldspecs.compare.alignment import align, comparable, fields_with_leader, in_place
from fieldspecs.record import LEADER, Field, Record, Subfield
from fieldspecs.spec.elements import FieldSpec, Layout
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import unstamped
from fieldspecs.text import Text

Status = Literal["unchanged", "added", "removed", "changed", "moved"]

# Scripts written without spaces go a character at a time. Any other letter or mark belongs to its word.
_TOKEN = re.compile(r"[\u2e80-\u9fff]|[^\s!-/:-@\[-`{-~’«»\u2e80-\u9fff]+|.", re.DOTALL)
_MOST_TOKENS = 400
"""Past this many, the commonest tokens no longer anchor a comparison, which would take quadratic time."""


@dataclass(frozen=True)
class Run:
    text: str
    is_changed: bool = False


@dataclass(frozen=True)
class Value:
    runs: tuple[Run, ...]
    meaning: Text | None = None

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


@dataclass(frozen=True)
class Part:
    """A subfield (`$a`), an indicator (`i1`), a coded position (`/06`, `$w/0`) or a whole control field (no name)."""

    name: str
    label: Text | None
    before: Value | None
    after: Value | None
    is_coded: bool = False
    """Its blanks are data, and should be made visible."""

    @property
    def status(self) -> Status:
        if self.before is None or self.after is None:
            return "added" if self.before is None else "removed"
        return "unchanged" if self.before.text == self.after.text else "changed"


@dataclass(frozen=True)
class FieldDifference:
    status: Status
    before: Field | None
    after: Field | None
    spec: FormatSpec
    leader: str

    @property
    def field(self) -> Field:
        """The field as it is now or, if it was removed, as it was. The leader is a field too."""
        field = self.after or self.before
        assert field is not None
        return field

    @property
    def label(self) -> Text | None:
        definition = self.spec.field(self.field.tag)
        return definition.label if definition else None

    @cached_property
    def parts(self) -> list[Part]:
        """Every subfield; of indicators and positions, those that changed or that tell something of a new field."""
        old, new = (field and (comparable(field, self.spec) or field) for field in (self.before, self.after))
        if old is None or new is None:
            old, new = self.before, self.after
        elif old.tag == LEADER and (old.value or "")[5:6] != (new.value or "")[5:6]:
            # New and revised compare the same, but a status that does change is shown as it is written.
            old, new = _with_status_of(old, self.before), _with_status_of(new, self.after)
        definition = self.spec.definition_of(self.field)
        parts = list(_indicator_parts(old, new, definition))
        old_value, new_value = (field.value if field else None for field in (old, new))
        if old_value is not None or new_value is not None:
            layout = definition.layout(new_value or old_value or "", self.leader) if definition else None
            positions = _position_parts("", old_value, new_value, layout)
            is_whole = not positions or old_value is None or new_value is None
            parts += [_part("", None, old_value, new_value, is_coded=True)] * is_whole + positions
        for was, now in _paired(old.subfields if old else (), new.subfields if new else ()):
            parts += _subfield_parts(was, now, definition, self.leader)
        return parts


@dataclass(frozen=True)
class Difference:
    fields: list[FieldDifference]
    """In the order of the later version, with each removed field where it stood."""

    @property
    def changes(self) -> list[FieldDifference]:
        return [field for field in self.fields if field.status != "unchanged"]

    @property
    def is_empty(self) -> bool:
        return not self.changes

    @property
    def groups(self) -> list[tuple[bool, list[FieldDifference]]]:
        """Runs of fields, each with whether it is unchanged and so may be folded."""
        return [(same, list(run)) for same, run in groupby(self.fields, lambda field: field.status == "unchanged")]


def difference(before: Record | None, after: Record, spec: FormatSpec) -> Difference:
    """Stamps and Unicode form do not count. With no `before`, every field is added."""
    old, new = (
        [field for field in fields_with_leader(record) if unstamped(field, spec)] if record else []
        for record in (before, after)
    )
    pairs = align(old, new, spec)
    steady, kept = in_place(pairs), set(pairs.values())
    fields: list[FieldDifference] = []
    removed = [index for index in reversed(range(len(old))) if index not in kept]
    next_steady = len(old)
    limits = [next_steady := pairs[index] if index in steady else next_steady for index in reversed(range(len(new)))]
    for index, (field, limit) in enumerate(zip(new, reversed(limits), strict=True)):
        while removed and removed[-1] < limit and (index in steady or old[removed[-1]].tag <= field.tag):
            fields.append(field_difference(old[removed.pop()], None, spec, after.leader))
        found = field_difference(old[pairs[index]] if index in pairs else None, field, spec, after.leader)
        if found.status == "unchanged" and index not in steady:
            found = FieldDifference("moved", found.before, field, spec, after.leader)
        fields.append(found)
    return Difference(fields + [field_difference(old[index], None, spec, after.leader) for index in reversed(removed)])


def field_difference(before: Field | None, after: Field | None, spec: FormatSpec, leader: str) -> FieldDifference:
    """The difference between two versions of one field, of which one may be missing."""
    status: Status = "added" if before is None else "removed"
    if before is not None and after is not None:
        status = "unchanged" if before == after or comparable(before, spec) == comparable(after, spec) else "changed"
    return FieldDifference(status, before, after, spec, leader)


def _with_status_of(leader: Field, written: Field | None) -> Field:
    value, status = leader.value or "", ((written or leader).value or "")[5:6]
    return Field(LEADER, value=value[:5] + status + value[6:])


def _indicator_parts(old: Field | None, new: Field | None, definition: FieldSpec | None) -> Iterator[Part]:
    indicators = (definition.indicator1, definition.indicator2) if definition else (None, None)
    for number, indicator in enumerate(indicators):
        was, now = ((field.ind1, field.ind2)[number] if field else None for field in (old, new))
        if was != now and {was, now} != {None, " "}:
            label, codes = (indicator.label, indicator.codes) if indicator else (None, {})
            yield _part(f"i{number + 1}", label, was, now, codes, is_coded=True)


def _position_parts(prefix: str, old: str | None, new: str | None, layout: Layout | None) -> list[Part]:
    """Empty when the positions do not account for the whole change, so that the caller shows the value instead."""
    if layout is None or max(len(old or ""), len(new or "")) > layout.length:
        return []
    parts, covered = [], set[int]()
    for position in layout.positions:
        covered.update(range(position.start, position.end))
        was, now = ((value or "")[position.start : position.end] or None for value in (old, new))
        is_telling = position.summary or (bool(prefix) and (was or now) != layout.pad and bool(position.codes))
        if was != now and (is_telling or (old is not None and new is not None)):
            name = f"{prefix}/{position.name.removeprefix('0') if prefix and layout.length < 10 else position.name}"
            parts.append(_part(name, position.label, was, now, position.codes, is_coded=True, is_word=True))
    if old and new and any(old[at : at + 1] != new[at : at + 1] for at in range(layout.length) if at not in covered):
        return []
    return parts


def _paired(old: Sequence[Subfield], new: Sequence[Subfield]) -> Iterator[tuple[Subfield | None, Subfield | None]]:
    for kind, i, i_end, j, j_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if kind == "equal":
            yield from zip(old[i:i_end], new[j:j_end], strict=True)
            continue
        olds, news = old[i:i_end], new[j:j_end]
        codes = SequenceMatcher(None, [part.code for part in olds], [part.code for part in news], autojunk=False)
        for same, k, k_end, m, m_end in codes.get_opcodes():
            if same == "equal":
                yield from zip(olds[k:k_end], news[m:m_end], strict=True)
            else:
                yield from ((part, None) for part in olds[k:k_end])
                yield from ((None, part) for part in news[m:m_end])


def _subfield_parts(old: Subfield | None, new: Subfield | None, field: FieldSpec | None, leader: str) -> list[Part]:
    code = next(part.code for part in (new, old) if part)
    was, now = (part.value if part else None for part in (old, new))
    definition = field.subfields.get(code) if field else None
    if definition is None:
        return [_part(f"${code}", None, was, now)]
    layout = definition.layout(now or was or "", leader)
    whole = _part(f"${code}", definition.label, was, now, definition.codes, is_coded=layout is not None)
    return [whole, *_position_parts(f"${code}", was, now, layout)]


def _part(
    name: str,
    label: Text | None,
    old: str | None,
    new: str | None,
    codes: Mapping[str, Text] | None = None,
    *,
    is_coded: bool = False,
    is_word: bool = False,
) -> Part:
    runs: tuple[tuple[Run, ...], ...] = ((Run(old or ""),), (Run(new or ""),))
    if old is not None and new is not None and old != new:
        runs = ((Run(old, True),), (Run(new, True),)) if is_word else _marked_words(old, new)
    before, after = (
        None if text is None else Value(marked, (codes or {}).get(text))
        for text, marked in zip((old, new), runs, strict=True)
    )
    return Part(name, label, before, after, is_coded)


def _marked_words(old: str, new: str) -> tuple[tuple[Run, ...], ...]:
    was, now = _TOKEN.findall(old), _TOKEN.findall(new)
    steps = SequenceMatcher(None, was, now, autojunk=len(now) > _MOST_TOKENS).get_opcodes()
    sides: tuple[list[Run], list[Run]] = ([], [])
    for number, (kind, i, i_end, j, j_end) in enumerate(steps):
        # A lone space between two changed words would cut one phrase into confetti.
        is_changed = kind != "equal" or (0 < number < len(steps) - 1 and was[i:i_end] == [" "])
        for runs, text in zip(sides, ("".join(was[i:i_end]), "".join(now[j:j_end])), strict=True):
            if runs and runs[-1].is_changed == is_changed:
                runs[-1] = Run(runs[-1].text + text, is_changed)
            elif text:
                runs.append(Run(text, is_changed))
    return tuple(map(tuple, sides))
