"""How much a heading is used, and by which records, read from the link table alone."""

from collections.abc import Collection

from django.db.models import Count, Exists, OuterRef, QuerySet

from catalog.records.index.models import Link
from catalog.records.index.statements import BASE


def use_counts(record_ids: Collection[int]) -> dict[int, int]:
    """How many records point to each of these, in one query. One that none points to is left out."""
    links = Link.objects.filter(citation__target__in=record_ids)
    return dict(links.values_list("citation__target").annotate(Count("record", distinct=True)))


def links_to(record_id: int, successors: Collection[int] = ()) -> QuerySet[Link]:
    """By record and field. A field that names the record and is also built on it comes once.

    One of the `successors` may be built on the record: neither it nor a field that names it waits for anyone.
    """
    links = Link.objects.filter(citation__target=record_id)
    links = links.exclude(record__in=successors, citation__relation=BASE) if successors else links
    whole = Link.objects.filter(
        record=OuterRef("record"), position=OuterRef("position"), citation__target__in=[record_id, *successors]
    )
    is_repeated = Exists(whole.exclude(citation__relation=BASE))
    return links.exclude(is_repeated, citation__relation=BASE).order_by("record_id", "position", "pk")
