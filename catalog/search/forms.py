"""Read a search from a request."""

from contextlib import suppress
from datetime import date

from django.db.models import QuerySet
from django.http import QueryDict

from catalog.records.models import Record
from catalog.search import finding
from catalog.site.parameters import text_in
from fieldspecs.spec.formats import FORMATS


def query_from(parameters: QueryDict) -> finding.Query:
    """The search that `?q=&in=all&format=&kind=&vocabulary=&since=&until=` asks for. A wrong date is left out."""
    name, kind, vocabulary = (text_in(parameters, key) for key in ("format", "kind", "vocabulary"))
    since, until = (_day(parameters.get(key, "")) for key in ("since", "until"))
    anywhere = parameters.get("in") == "all"
    return finding.Query(
        parameters.get("q", ""), anywhere, name if name in FORMATS else "", kind, vocabulary, since, until
    )


def _day(text: str) -> date | None:
    with suppress(ValueError):
        day = date.fromisoformat(text)
        # A date field sends the year 0002 on the way to 2026, and the ends of the calendar overflow in a time zone.
        return day if 1000 <= day.year < 9999 else None
    return None


def selection(query: str) -> QuerySet[Record]:
    return finding.matching(query_from(QueryDict(query)))
