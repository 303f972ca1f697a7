"""What is wrong with a record, where, and how to repair it when the repair is certain or likely."""

from typing import Literal

import msgspec

from fieldspecs.record import Field, Subfield
from fieldspecs.text import Text

Severity = Literal["error", "warning"]


class Overwrite(msgspec.Struct, frozen=True, tag=True):
    """Put `text` in place of the characters from `start` to `end` (None: the last) of a value.

    The value is the leader when `field` is None, a control field when `subfield` is None, else that subfield.
    """

    field: int | None
    subfield: int | None
    text: str
    start: int = 0
    end: int | None = None


class SetIndicator(msgspec.Struct, frozen=True, tag=True):
    field: int
    number: int
    value: str


class Remove(msgspec.Struct, frozen=True, tag=True):
    """Remove a subfield, or the whole field when `subfield` is None."""

    field: int
    subfield: int | None = None


class AddSubfield(msgspec.Struct, frozen=True, tag=True):
    """Insert before the subfield at `before`, or at the end."""

    field: int
    subfield: Subfield
    before: int | None = None


class AddField(msgspec.Struct, frozen=True, tag=True):
    field: Field


Edit = Overwrite | SetIndicator | Remove | AddSubfield | AddField


class Repair(msgspec.Struct, frozen=True):
    """Edits whose indexes count from 0 in the record that was checked. The label fits on a button."""

    label: Text
    edits: tuple[Edit, ...]


class Problem(msgspec.Struct, frozen=True, omit_defaults=True):
    code: str
    severity: Severity
    message: Text
    tag: str | None = None
    occurrence: int | None = None
    """Which field of that tag, from 1."""
    subfield: str | None = None
    position: str | None = None
    """`06`, `00-05`, `ind1` or `ind2`."""
    field_index: int | None = None
    """Index in `Record.fields`; None for the leader, a missing field or the whole record."""
    subfield_index: int | None = None
    """Index in `Field.subfields`; None for a missing subfield."""
    repair: Repair | None = None
    """One that is certain."""
    is_unwritable: bool = False
    """An error with which the record could not be exported."""
    likely: Repair | None = None
    """Only when none is certain. It is never applied unless someone asks for likely repairs."""

    @property
    def is_error(self) -> bool:
        return self.severity == "error"

    def as_json(self, language: str) -> dict[str, str | int | None]:
        """The public shape of a problem, for commands and the API."""
        return {
            "code": self.code,
            "severity": self.severity,
            "tag": self.tag,
            "occurrence": self.occurrence,
            "subfield": self.subfield,
            "position": self.position,
            "message": self.message.in_language(language),
        }
