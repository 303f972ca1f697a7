"""A MARC record as an ordered, immutable value, exactly as it was given."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import msgspec

LEADER = "LDR"
"""The tag under which definitions, problems and forms refer to the leader."""


class Subfield(msgspec.Struct, frozen=True, array_like=True, gc=False):
    code: str
    value: str


class Field(msgspec.Struct, frozen=True, array_like=True, gc=False):
    """A data field, or a control field when `value` is not None. A blank indicator is a space."""

    tag: str
    ind1: str = " "
    ind2: str = " "
    subfields: tuple[Subfield, ...] = ()
    value: str | None = None

    def first(self, code: str) -> str | None:
        """The value of the first subfield with this code."""
        for subfield in self.subfields:
            if subfield.code == code:
                return subfield.value
        return None

    def values(self, code: str) -> list[str]:
        return [subfield.value for subfield in self.subfields if subfield.code == code]

    def index_of(self, code: str) -> int | None:
        """Where the first subfield with this code is."""
        for index, subfield in enumerate(self.subfields):
            if subfield.code == code:
                return index
        return None

    def with_subfields(self, subfields: Iterable[Subfield]) -> "Field":
        """A copy that has these subfields in place of its own."""
        return Field(self.tag, self.ind1, self.ind2, tuple(subfields), self.value)

    def without(self, code: str) -> "Field":
        return self.with_subfields(subfield for subfield in self.subfields if subfield.code != code)


class Record(msgspec.Struct, frozen=True, array_like=True, gc=False):
    leader: str
    fields: tuple[Field, ...] = ()

    def first(self, tag: str) -> Field | None:
        for field in self.fields:
            if field.tag == tag:
                return field
        return None

    def tagged(self, tag: str) -> Iterator[Field]:
        return (field for field in self.fields if field.tag == tag)

    def control(self, tag: str) -> str | None:
        """The value of the first control field with this tag."""
        field = self.first(tag)
        return field.value if field else None

    def with_field(self, field: Field, *alike: Field) -> "Record":
        """A copy with the fields after the last one whose tag is not greater, since real records are not all sorted."""
        index = max((i + 1 for i, other in enumerate(self.fields) if other.tag <= field.tag), default=0)
        return Record(self.leader, (*self.fields[:index], field, *alike, *self.fields[index:]))

    def replacing(self, index: int, *fields: Field) -> "Record":
        """A copy in which `fields`, possibly none, stand in place of the field at `index`."""
        return Record(self.leader, (*self.fields[:index], *fields, *self.fields[index + 1 :]))


def is_control_tag(tag: str) -> bool:
    return tag.startswith("00")


@lru_cache(maxsize=4096)
def tag_matches(pattern: str, tag: str) -> bool:
    """Whether `tag` fits a pattern such as `1XX` or `X55`."""
    return len(pattern) == len(tag) and all(wanted in ("X", got) for wanted, got in zip(pattern, tag, strict=True))
