"""The record as the form holds it: rows with stable keys, in the order of the page.

A field's inputs are named `KEY-tag`, `KEY-ind1`, `KEY-ind2` and `KEY-value`, and a subfield's `KEY-SUBKEY-CODE`.
A browser sends inputs in page order, so moving a row renames nothing.
"""

import re
import secrets
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from urllib.parse import quote, unquote

from django.http import QueryDict

from fieldspecs.compare.alignment import fields_with_leader
from fieldspecs.record import LEADER, Field, Record, Subfield

_NAME = re.compile(r"([fn][0-9a-z]{1,16})-(?:(tag|ind1|ind2|value|preset)|([sn][0-9a-z]{1,16})-([^!]*))(!?)")
# A page cannot hold a NUL or a line break in an input. Such a value is shown with Unicode's control pictures, and
# its name ends in "!" so that they are read back as what they stand for.
_CONTROL = re.compile("[\x00-\x1f]")
_TO_PICTURES = {point: 0x2400 + point for point in range(0x20)}
_FROM_PICTURES = {picture: point for point, picture in _TO_PICTURES.items()}
_HINT_CODES = frozenset("0123456789w")


@dataclass(slots=True)
class SubfieldRow:
    key: str
    code: str
    value: str


@dataclass(slots=True)
class FieldRow:
    """Drafts store rows as JSON: add attributes only with a default, and rename none."""

    key: str
    tag: str = ""
    ind1: str = " "
    ind2: str = " "
    value: str | None = None
    subfields: list[SubfieldRow] = field(default_factory=list)
    preset: str | None = None
    """For a row that is there to be filled in: what it said at first."""

    @property
    def text(self) -> str:
        return (self.value or "") + "".join(subfield.value for subfield in self.subfields)

    @property
    def kept_subfields(self) -> list[SubfieldRow]:
        """An added subfield that is left empty is dropped. One that was emptied is kept, to be reported."""
        return [subfield for subfield in self.subfields if subfield.value or subfield.key[0] != "n"]

    @property
    def is_untouched(self) -> bool:
        return self.preset is not None and self.text in ("", self.preset)

    @property
    def is_unused(self) -> bool:
        """It is not saved: it is empty, or holds only the control codes that it came with, as `555 $wg$a` does.

        The page shows such codes as a hint (hints.js).
        """
        return self.is_untouched and all(part.code in _HINT_CODES for part in self.subfields if part.value)

    @property
    def is_unread_line(self) -> bool:
        """A line of the text view that is not a field. It is kept as the value of a row without a tag."""
        return not self.tag and bool(self.value)

    def as_typed(self) -> Field:
        """With its empty subfields."""
        subfields = tuple(Subfield(subfield.code, subfield.value) for subfield in self.subfields)
        return Field(self.tag, self.ind1, self.ind2, subfields, self.value)

    def as_field(self) -> Field:
        subfields = tuple(Subfield(subfield.code, subfield.value) for subfield in self.kept_subfields)
        return Field(self.tag, self.ind1, self.ind2, subfields, self.value)


def new_key() -> str:
    return f"n{secrets.token_hex(5)}"


def field_row(source: Field, key: str) -> FieldRow:
    subfields = [SubfieldRow(f"s{index}", part.code, part.value) for index, part in enumerate(source.subfields)]
    return FieldRow(key, source.tag, source.ind1, source.ind2, source.value, subfields)


def row_to_fill(source: Field, key: str) -> FieldRow:
    """A row from a template, whose empty parts may stay empty."""
    row = field_row(source, key)
    for subfield in row.subfields:
        subfield.key = f"n{subfield.key}"
    if row.value == "" or any(not subfield.value for subfield in row.subfields):
        row.preset = row.text
    return row


def rows_of(record: Record, *, is_template: bool = False) -> list[FieldRow]:
    make = row_to_fill if is_template else field_row
    return [make(source, f"f{index}") for index, source in enumerate(fields_with_leader(record))]


def rows_from(posted: QueryDict) -> list[FieldRow]:
    """Read whatever was sent. What is missing or malformed is left for validation to name."""
    rows: dict[str, FieldRow] = {}
    seen: set[tuple[str, str]] = set()
    for name, values in posted.lists():
        if match := _NAME.fullmatch(name):
            key, attribute, subkey, code, pictured = match.groups()
            row = rows.get(key) or rows.setdefault(key, FieldRow(key))
            for sent in values:
                value = sent.translate(_FROM_PICTURES) if pictured else sent
                if attribute:
                    setattr(row, attribute, value)
                else:
                    taken = (key, subkey) in seen
                    seen.add((key, subkey))
                    row.subfields.append(SubfieldRow(new_key() if taken else subkey, unquote(code), value))
    return list(rows.values())


def split_leader(rows: list[FieldRow]) -> tuple[FieldRow | None, list[FieldRow]]:
    """The leader's row, and the rows that become fields, in order."""
    leader = next((row for row in rows if row.tag == LEADER), None)
    return leader, [row for row in rows if row is not leader and not row.is_unused]


def leader_of(rows: list[FieldRow]) -> str:
    return next((row.value or "" for row in rows if row.tag == LEADER), "")


def record_of(rows: list[FieldRow]) -> Record:
    leader, fields = split_leader(rows)
    return Record((leader and leader.value) or "", tuple(row.as_field() for row in fields))


def rows_after(rows: list[FieldRow], changed: Record) -> tuple[list[FieldRow], set[str]]:
    """The rows once their record has become `changed`, and the keys of the new ones. The others stay as they are."""
    used = [row for row in rows if not row.is_unused]
    wanted = fields_with_leader(changed)
    following: dict[str | None, list[FieldRow]] = {}
    dropped: set[str] = set()
    matcher = SequenceMatcher(None, [row.as_field() for row in used], wanted, autojunk=False)
    for operation, start, end, wanted_start, wanted_end in matcher.get_opcodes():
        if operation != "equal":
            dropped.update(row.key for row in used[start:end])
            fresh = [field_row(source, new_key()) for source in wanted[wanted_start:wanted_end]]
            if end - start == len(fresh):
                fresh = [_in_place_of(old, new) for old, new in zip(used[start:end], fresh, strict=True)]
            following[used[end - 1].key if end else None] = fresh
    result, waiting = [], list(following.get(None, []))
    for row in rows:
        # Rows still to be filled in keep their place in tag order among the new ones.
        while waiting and not (row.is_unused and row.tag <= waiting[0].tag):
            result.append(waiting.pop(0))
        result += [] if row.key in dropped else [row]
        waiting += following.get(row.key, [])
    return result + waiting, {row.key for fresh in following.values() for row in fresh}


def insert_in_tag_order(rows: list[FieldRow], row: FieldRow) -> None:
    """After the last row whose tag is not greater. The leader comes first."""
    earlier = (index for index, other in enumerate(rows, 1) if other.tag == LEADER or other.tag <= row.tag)
    rows.insert(0 if row.tag == LEADER else max(earlier, default=0), row)


def subfield_name(field_key: str, subfield: SubfieldRow) -> str:
    code = subfield.code if subfield.code.isalnum() else quote(subfield.code, safe="")
    return f"{field_key}-{subfield.key}-{code}"


def as_input(name: str, value: str) -> tuple[str, str]:
    """The name and value under which a page carries `value` unharmed."""
    return (f"{name}!", pictured(value)) if _CONTROL.search(value) else (name, value)


def pictured(value: str) -> str:
    return value.translate(_TO_PICTURES)


def _in_place_of(old: FieldRow, new: FieldRow) -> FieldRow:
    """When only values differ, the row keeps its keys and its empty subfields, and so the cursor keeps its place."""
    if old.tag != new.tag or [part.code for part in old.kept_subfields] != [part.code for part in new.subfields]:
        return new
    values = {before.key: after.value for before, after in zip(old.kept_subfields, new.subfields, strict=True)}
    return replace(
        new, key=old.key, subfields=[replace(part, value=values.get(part.key, "")) for part in old.subfields]
    )
