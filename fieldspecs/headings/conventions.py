"""How a format codes vocabularies and links: its `control.yaml`. docs/developers/definitions.md explains each key."""

import re
from functools import cache
from typing import TypeVar

import msgspec

from fieldspecs.record import LEADER, Field, Record
from fieldspecs.spec.formats import DEFINITIONS
from fieldspecs.text import read_yaml

T = TypeVar("T")

_PLACE = re.compile(r"(\w{3})?(?:\$(.))?(?:/(\d+)(?:-(\d+))?)?")


class Place:
    """Where a value is: `003`, `040$f`, `008/11`, `100$a/09-11` or, within a field, `$7/04-05`."""

    __slots__ = ("code", "span", "tag")

    def __init__(self, written: str) -> None:
        if not (match := _PLACE.fullmatch(written)):
            raise ValueError(f"not a place: {written!r}")
        self.tag, self.code, start, end = match.groups("")
        self.span = slice(int(start), int(end or start) + 1) if start else slice(None)

    def read(self, record: Record) -> str:
        """The value in the first field with the tag; empty when there is none."""
        if self.tag == LEADER:
            return record.leader[self.span]
        for field in record.fields:
            if field.tag == self.tag:
                return self.within(field)
        return ""

    def within(self, field: Field) -> str:
        return ((field.first(self.code) if self.code else field.value) or "")[self.span]

    def all_within(self, field: Field) -> list[str]:
        return field.values(self.code) if self.code else [field.value or ""]


class Section(msgspec.Struct, frozen=True, forbid_unknown_fields=True, eq=False):
    """A mapping in one of the package's YAML files. A misspelled key is an error."""


def decoded(written: object, shape: type[T]) -> T:
    """What a YAML file holds, with each place parsed."""
    return msgspec.convert(written, shape, dec_hook=lambda _, place: Place(place))


class Coded(Section, frozen=True):
    place: Place
    codes: str


class NameFiles(Section, frozen=True):
    """The records that are names, though they are coded like the terms of a thesaurus."""

    sources: frozenset[str]
    tags: frozenset[str]
    unless: Coded


class VocabularyCoding(Section, frozen=True):
    language: Place
    named: Place | None = None
    coded: Place | None = None
    codes: dict[str, str] = {}
    name_files: NameFiles | None = None


class Alias(Section, frozen=True):
    place: Place
    pattern: str = ""


class Numbering(Section, frozen=True):
    subfield: str
    leads: bool = False
    agency: tuple[Place, ...] = ()
    aliases: tuple[Alias, ...] = ()
    issuers: dict[str, str] = {}
    also_written: dict[str, str] = {}
    searched: dict[str, str] = {}


class LanguageNote(Section, frozen=True):
    """A subfield that gives the language of its field, after the prefix for a MARC `code` or a BCP 47 `tag`."""

    subfield: str
    code: str
    tag: str


class Mappings(Section, frozen=True):
    """The subfields of a mapping to another vocabulary. It is in a 7XX, unless the format has a `note` for it."""

    code: str = ""
    uri: str = ""
    thing: str = ""
    note: str = ""
    withdrawn: str = ""


class SourceCoding(Section, frozen=True):
    tags: tuple[str, ...]
    subfield: str
    indicator: dict[str, str] = {}
    named_by: str = ""
    language: str = ""
    language_note: LanguageNote | None = None


class Relations(Section, frozen=True):
    subfield: str = ""
    pad: str = ""
    position: str = ""
    phrase: str = ""
    designated: str = ""
    names: dict[str, str] = {}
    designator: str = ""
    designators: dict[str, frozenset[str]] = {}
    reciprocals: dict[int, tuple[str, ...]] = {}
    hidden: dict[int, str] = {}
    former: str = ""
    earlier_forms: dict[int, str] = {}
    own_forms: tuple[str, ...] = ()
    phrases: tuple[tuple[str, str], ...] = ()
    one_way: tuple[str, ...] = ()
    literal: dict[str, str] = {}


class TermField(Section, frozen=True):
    term: str = "a"
    kinds: tuple[str, ...] = ()
    group_code: str = ""
    group_term: str = ""


class Copy(Section, frozen=True):
    place: Place
    prefix: str = ""


class Building(Section, frozen=True):
    """How one heading is built on another."""

    additions: dict[str, str] = {}
    title: str = "t"
    jurisdiction: int = 1
    also: dict[str, str] = {}
    written_names: tuple[str, ...] = ()
    title_field: str = ""
    stop: str = ""


class Reading(Section, frozen=True):
    silent: str = ""
    usual: dict[str, tuple[str, ...]] = {}


class Elements(Section, frozen=True):
    """Fields in which each subdivision may link to a record of its own."""

    tags: tuple[str, ...] = ()
    subdivisions: dict[str, str] = {}


class Conventions(Section, frozen=True):
    links_to: str
    vocabulary: VocabularyCoding
    number: Numbering
    source: SourceCoding
    synonyms: dict[str, str] = {}
    reference_record: Coded | None = None
    subjects: frozenset[str] = frozenset()
    names: frozenset[str] = frozenset()
    preferred_form: dict[Place, Place] = {}
    relations: Relations = Relations()
    mappings: Mappings = Mappings()
    reading: Reading = Reading()
    terms: dict[str, TermField] = {}
    group: Place | None = None
    elements: Elements = Elements()
    also_takes: dict[str, tuple[str, ...]] = {}
    alike: tuple[tuple[str, ...], ...] = ()
    embedded: str = ""
    embedded_tags: dict[str, str] = {}
    copies: dict[str, Copy] = {}
    title: str = ""
    punctuation: dict[str, str] = {}
    open_date_space: bool = False
    building: Building = Building()
    dates: str = ""
    undifferentiated: Coded | None = None
    uses: dict[str, Coded] = {}


@cache
def conventions(format_name: str) -> Conventions:
    return decoded(read_yaml(DEFINITIONS / format_name / "control.yaml"), Conventions)


def is_authority(format_name: str) -> bool:
    """Whether the format's records establish headings, rather than use them."""
    return conventions(format_name).links_to == format_name
