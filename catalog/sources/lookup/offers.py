"""What a source offers for the text that is being typed."""

from dataclasses import dataclass

from catalog.sources.fetching import Limits
from fieldspecs.links.terms import Term
from fieldspecs.record import Record

LIMITS = Limits(seconds=6, megabytes=5)
MOST_OFFERS = 8


@dataclass(frozen=True)
class Offer:
    term: Term
    marc: Record | None = None
    """A record that has at least its heading, in this `format`."""
    format: str = ""
    variant: str = ""
    """The variant that was typed, when the heading was not."""
    note: str = ""
    """What tells it from others of the same name."""


def one_line(text: str) -> str:
    """A source's text, fit for a subfield."""
    return "".join(letter for letter in " ".join(text.split()) if letter >= " " and letter != "\x7f")[:1000]
