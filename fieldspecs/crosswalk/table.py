"""The table in `definitions/crosswalk/`. docs/developers/definitions.md explains each key."""

from collections.abc import Iterable
from functools import cache
from typing import Literal, TypeVar

from fieldspecs.headings.conventions import Place, Section, decoded
from fieldspecs.notation import parse_field
from fieldspecs.record import Field
from fieldspecs.spec.formats import DEFINITIONS
from fieldspecs.text import read_yaml

T = TypeVar("T")
Side = Literal["unimarc", "marc21"]
Pairs = tuple[tuple[str, str], ...]


class Element(Section, frozen=True, array_like=True):
    """A subfield of a heading."""

    unimarc: str
    marc21: str
    mark: str


class Kind(Section, frozen=True):
    unimarc: str
    marc21: str
    subfields: str
    unimarc_ind1: str = ""
    marc21_ind1: str = ""
    entity: str = ""
    subdivision: str = ""
    one_bracket: bool = False


class Headings(Section, frozen=True):
    subdivisions: tuple[Element, ...]
    subfields: dict[str, tuple[Element, ...]]
    kinds: tuple[Kind, ...]
    name_titles: dict[str, str]
    agents: dict[str, str]
    abbreviations: frozenset[str]


class Row(Section, frozen=True):
    unimarc: str
    marc21: str
    subfields: str
    to: Side | None = None
    values: str = ""
    by_indicator: bool = False
    joined: bool = False
    unless: str = ""


class Position(Section, frozen=True):
    unimarc: Place
    marc21: Place
    pairs: Pairs
    to: Side | None = None


class Issuer(Section, frozen=True):
    address: str
    names: tuple[str, ...]
    number: str = ""


class Codes(Section, frozen=True):
    blanks: dict[Side, dict[str, str]]
    rewritten: dict[Side, tuple[Place, ...]]
    positions: tuple[Position, ...]
    rules: Pairs
    vocabularies: Pairs
    relations: Pairs
    relators: Pairs
    dates: dict[str, tuple[str, ...]]
    issuers: dict[str, Issuer]
    countries: dict[str, str]


class Table(Section, frozen=True):
    headings: Headings
    fields: tuple[Row, ...]
    codes: Codes


@cache
def table() -> Table:
    written = {path.stem: read_yaml(path) for path in (DEFINITIONS / "crosswalk").glob("*.yaml")}
    return decoded(written, Table)


@cache
def rows_for(tag: str, to: Side) -> list[tuple[Row, Field, Field]]:
    """The lines of `fields.yaml` that read this tag, each with its field as it is read and as it is written."""
    rows = ((row, *turned(row.unimarc, row.marc21, to)) for row in table().fields if row.to in (None, to))
    return [(row, parse_field(read), parse_field(written)) for row, read, written in rows if read[:3] == tag]


def turned(unimarc: T, marc21: T, to: Side) -> tuple[T, T]:
    """The one that is read, then the one that is written."""
    return (unimarc, marc21) if to == "marc21" else (marc21, unimarc)


def other(side: Side) -> Side:
    return "unimarc" if side == "marc21" else "marc21"


def counterpart(pairs: Iterable[tuple[str, str]], value: str, to: Side) -> str | None:
    return next((written for read, written in (turned(*pair, to) for pair in pairs) if read == value), None)


def vocabulary_code(code: str, to: Side) -> str:
    return counterpart(table().codes.vocabularies, code, to) or code
