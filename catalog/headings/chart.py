"""The share of headings in each status. It reads tallies, so it takes as long whatever the number of links."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db.models import Count, Sum
from django.urls import reverse

from catalog.headings.lists import LEFT, STATUSES, Filter, kind_name, left_alone, vocabulary_name
from catalog.records.index.models import UseTally


class Tally(NamedTuple):
    role: str
    format: str
    kind: str
    vocabulary: str
    status: str
    headings: int
    uses: int

    @property
    def kind_value(self) -> str:
        """For a filter, in which an empty kind would take any."""
        return self.kind or "-"


@dataclass(frozen=True)
class Figure:
    status: str
    uses: int
    headings: int
    url: str
    share: float
    """Of its row's uses, in percent."""
    start: float
    """The shares before it."""

    @property
    def name(self) -> str:
        return str(STATUSES[self.status][0])

    @property
    def meaning(self) -> str:
        return str(STATUSES[self.status][1])


@dataclass(frozen=True)
class Row:
    name: str
    value: str
    uses: int
    url: str
    figures: list[Figure]
    """One for each status."""


def tallies() -> list[Tally]:
    """The headings that are left alone are taken out of their status. Two queries."""
    cell = Tally._fields[:5]
    found = [Tally(*row) for row in UseTally.objects.filter(uses__gt=0).values_list(*Tally._fields)]
    for row in left_alone().values_list(*cell).annotate(Count("pk"), Sum("uses")):
        left = Tally(*row)
        found += [left._replace(status=LEFT), left._replace(headings=-left.headings, uses=-left.uses)]
    return found


def count_of(chosen: Filter, every: Sequence[Tally]) -> int:
    """How many headings a filter takes, if it has no text and no least number of uses."""
    return sum(
        each.headings
        for each in every
        if each.role == chosen.role
        and chosen.status in ("", each.status)
        and chosen.kind in ("", each.kind_value)
        and chosen.vocabulary in ("", each.vocabulary)
    )


def whole(own: Sequence[Tally], role: str) -> Row:
    return _row("", "", own, {"role": role})


def by_kind(own: Sequence[Tally], role: str) -> list[Row]:
    return _rows(own, role, "kind", lambda each: (each.kind_value, kind_name(each.format, each.kind)))


def by_vocabulary(own: Sequence[Tally], role: str) -> list[Row]:
    return _rows(own, role, "vocabulary", lambda each: (each.vocabulary, vocabulary_name(each.vocabulary)))


def _rows(own: Sequence[Tally], role: str, parameter: str, named: Callable[[Tally], tuple[str, str]]) -> list[Row]:
    groups: dict[str, tuple[str, list[Tally]]] = {}
    for each in own:
        value, name = named(each)
        groups.setdefault(value, (name, []))[1].append(each)
    rows = (_row(name, value, some, {"role": role, parameter: value}) for value, (name, some) in groups.items())
    return sorted(rows, key=lambda row: (-row.uses, row.name))


def _row(name: str, value: str, some: Sequence[Tally], query: dict[str, str]) -> Row:
    uses, headings = Counter[str](), Counter[str]()
    for each in some:
        uses[each.status] += each.uses
        headings[each.status] += each.headings
    url, figures, start = reverse("headings:list", query=query), [], 0.0
    for status in STATUSES:
        share = 100 * uses[status] / (uses.total() or 1)
        figures.append(Figure(status, uses[status], headings[status], f"{url}&status={status}", share, start))
        start += share
    return Row(name, value, uses.total(), url, figures)
