"""The definition of each kind of element. docs/developers/definitions.md says how they are written."""

from typing import Literal

import msgspec

from fieldspecs.text import Text

Role = Literal["heading", "variant", "related", "equivalent", "access_point"]
Change = Literal["new", "redefined", "renamed", "revised", "obsolete"]


class Label(Text, frozen=True):
    official: bool = False
    """The French is the standard's own wording."""


class Code(Label, frozen=True):
    obsolete: bool = False
    public: bool = True
    """False for a value of the first indicator that makes its field private."""


class Event(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """A line of an element's history in the standard."""

    change: Change
    year: int | None = None
    tags: tuple[str, ...] = ()
    note: Text | None = None


class Element(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True, eq=False):
    """Definitions compare and hash by identity, so that what is compiled from one can be cached."""

    label: Label
    help: Text | None = None
    obsolete: bool = False
    unverified: bool = False
    """Not confirmed by the standard, so nothing that this definition says may block a save."""
    open: bool = False
    """The codes listed (for a field, the subfields) may not be all: another one only warns."""
    history: tuple[Event, ...] = ()
    extension: str | None = None
    """Set by the loader: the extension that added the element, or `local` for a library's profile."""


class IndicatorSpec(Element, frozen=True, kw_only=True):
    codes: dict[str, Code]
    nonfiling: bool = False

    @property
    def in_use(self) -> bool:
        """False for an undefined indicator that is listed only for its obsolete values."""
        return any(code != " " and not meaning.obsolete for code, meaning in self.codes.items())


class PositionSpec(Element, frozen=True, kw_only=True):
    start: int
    end: int
    """One past the last character."""
    codes: dict[str, Code] = {}
    each: int | None = None
    """The position holds several codes of this width."""
    codelist: str | None = None
    pattern: str | None = None
    undefined: bool = False
    computed: bool = False
    """Written by the program, such as the record length."""
    summary: bool = False
    """Its meaning is spelled out beside the closed grid."""

    @property
    def name(self) -> str:
        return f"{self.start:02}" if self.end - self.start == 1 else f"{self.start:02}-{self.end - 1:02}"


class Layout(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True, eq=False):
    """The coded positions of a leader, control field or subfield."""

    positions: tuple[PositionSpec, ...]
    length: int
    min_length: int | None = None
    """When later positions may be left off."""
    pad: str = " "
    """What fills an earlier position when only a later one is coded."""
    label: Label | None = None
    when: tuple[dict[str, str], ...] = ()
    """Alternatives, each mapping places (`LDR/06`, or `/00` of the value itself) to the characters allowed there."""

    def applies(self, value: str, leader: str) -> bool:
        def holds(place: str, allowed: str) -> bool:
            source, _, offset = place.partition("/")
            character = (leader if source else value)[int(offset) : int(offset) + 1]
            return bool(character) and character in allowed

        return not self.when or any(all(holds(*test) for test in tests.items()) for tests in self.when)


class ValueSpec(Element, frozen=True, kw_only=True):
    """What fields and subfields have in common."""

    repeatable: bool
    required: bool = False
    pattern: str | None = None
    syntax: str | None = None
    layouts: tuple[Layout, ...] = ()
    public: bool | None = None
    """Whether a public catalogue shows it to visitors. When this is not said, it does unless the element is local."""

    def layout(self, value: str, leader: str) -> Layout | None:
        """The first layout that applies to this value in a record with this leader."""
        return next((layout for layout in self.layouts if layout.applies(value, leader)), None)


class SubfieldSpec(ValueSpec, frozen=True, kw_only=True):
    code: str
    codes: dict[str, Code] = {}
    codelist: str | None = None
    recommended: bool = False
    control: bool = False
    """Not part of the text that a reader sees."""
    subdivision: bool = False
    long: bool = False
    prefix: str | None = None
    """The display constant that comes before it in a heading, instead of a space."""
    suffix: str = ""


class FieldSpec(ValueSpec, frozen=True, kw_only=True):
    tag: str
    indicator1: IndicatorSpec | None = None
    indicator2: IndicatorSpec | None = None
    subfields: dict[str, SubfieldSpec] = {}
    role: Role | None = None
    kind: str | None = None
    rules: tuple[str, ...] = ()
    examples: tuple[str, ...] = ()
    start: str | None = None
    """A new occurrence, in line notation without the tag."""
    suggest: str = ""
    """The subfield codes that the editor offers first."""
    linked: bool = False
    """Takes its indicators and subfields from the field that its `$6` names."""
