"""A format's `editing.yaml`."""

from functools import cache

from fieldspecs.headings.conventions import Section, decoded
from fieldspecs.spec.formats import DEFINITIONS
from fieldspecs.text import read_yaml


class Place(Section, frozen=True):
    tag: str
    subfield: str


class DateEntered(Section, frozen=True):
    """The start of a control field, or of a subfield."""

    tag: str
    format: str
    subfield: str | None = None


class Origin(Section, frozen=True):
    """The field that says who made the record. The other keys are the codes to fill in, or to drop."""

    tag: str
    agency: str
    drop: str
    country: str = ""
    date: str = ""


class DerivedCode(Section, frozen=True):
    """A position that holds one of `then` (the first is proposed) when the record has any of certain fields.

    A field is named by a tag pattern, with its first indicator after a space when that matters.
    """

    tag: str
    position: int
    if_any: tuple[str, ...]
    then: str
    otherwise: str
    unless: tuple[str, ...] = ()


class Names(Section, frozen=True):
    """Personal names. Without a `forename` subfield, the forename follows a comma in `surname`."""

    heading: str
    variant: str
    surname: str
    direct_order: str
    """Both indicators of a name that is not inverted."""
    forename: str | None = None


class Dates(Section, frozen=True):
    """Where a heading has its life dates, and where they are coded in EDTF."""

    heading: str
    subfield: str
    tag: str
    birth: str
    death: str
    source: str


class ControlData(Section, frozen=True):
    """The fields that the editor folds into one line."""

    tags: tuple[str, ...]
    """Tags, or patterns such as `0XX`."""
    unlisted: tuple[str, ...] = ()
    """Those that the line does not mention."""


class Conventions(Section, frozen=True):
    control_data: ControlData
    source_number: Place
    """Where a copy keeps the number that it had in another system."""
    date_entered: DateEntered
    origin: Origin
    codes: tuple[DerivedCode, ...] = ()
    names: Names | None = None
    dates: Dates | None = None


@cache
def conventions(format_name: str) -> Conventions:
    return decoded(read_yaml(DEFINITIONS / format_name / "editing.yaml"), Conventions)
