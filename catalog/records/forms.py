"""What the pages of several subjects read from a request: a search, and the confirmation of an action."""

from contextlib import suppress
from datetime import date

from django import forms
from django.http import QueryDict

from catalog.parameters import text_in
from catalog.records import search
from fieldspecs.spec.formats import FORMATS


class ConfirmationForm(forms.Form):
    """What confirms an action on a record: the revision that was current, and a token against a double click."""

    base = forms.IntegerField(min_value=1, max_value=2**62)
    token = forms.UUIDField(required=False)
    reason = forms.CharField(required=False)


def query_from(parameters: QueryDict) -> search.Query:
    """The search that `?q=&in=all&format=&kind=&vocabulary=&since=&until=` asks for. A wrong date is left out."""
    name, kind, vocabulary = (text_in(parameters, key) for key in ("format", "kind", "vocabulary"))
    since, until = (_day(parameters.get(key, "")) for key in ("since", "until"))
    anywhere = parameters.get("in") == "all"
    return search.Query(
        parameters.get("q", ""), anywhere, name if name in FORMATS else "", kind, vocabulary, since, until
    )


def _day(text: str) -> date | None:
    with suppress(ValueError):
        day = date.fromisoformat(text)
        # A date field sends the year 0002 on the way to 2026, and the ends of the calendar overflow in a time zone.
        return day if 1000 <= day.year < 9999 else None
    return None
