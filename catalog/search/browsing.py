"""Headings and variants in alphabetical order, read either way from any point."""

from collections.abc import Collection
from typing import NamedTuple

from django.db.models import QuerySet

from catalog.records.index.access_points import AccessPoint, Category
from catalog.records.index.models import Heading
from catalog.search.finding import headings_on


class Filed(NamedTuple):
    id: int
    """Orders the rows that share a sort key."""
    record_id: int
    heading: str
    """That of its record."""
    has_errors: bool
    form: AccessPoint


def filed(categories: Collection[Category], counts: dict[Category, int], *, hidden: bool = False) -> QuerySet[Heading]:
    """What is browsed on some of the categories in `counts`. `hidden` includes the variants that are not displayed."""
    headings = headings_on(categories, counts).exclude(sort_key="")
    return headings if hidden else headings.exclude(role=Heading.Role.HIDDEN)


def onward(headings: QuerySet[Heading], sort_key: str, past: int) -> QuerySet[Heading]:
    """From a sort key on, without the rows under that key up to the id `past`."""
    return headings.filter(sort_key__gte=sort_key).exclude(sort_key=sort_key, pk__lte=past).order_by("sort_key", "pk")


def after(headings: QuerySet[Heading], sort_key: str, past: int, count: int) -> list[Filed]:
    return _rows(onward(headings, sort_key, past), count)


def before(headings: QuerySet[Heading], sort_key: str, upto: int, count: int) -> list[Filed]:
    """The last rows before a sort key and, under that key, before the id `upto`. In alphabetical order."""
    rest = headings.filter(sort_key__lte=sort_key).exclude(sort_key=sort_key, pk__gte=upto)
    return _rows(rest.order_by("-sort_key", "-pk"), count)[::-1]


def _rows(headings: QuerySet[Heading], count: int) -> list[Filed]:
    rows = headings.values_list("pk", "record_id", "record__heading", "record__errors", *AccessPoint._fields)[:count]
    return [Filed(row[0], row[1], row[2], bool(row[3]), AccessPoint._make(row[4:])) for row in rows]
