"""How much a heading is used, and by which records."""

from collections.abc import Collection

from django.db.models import Count, Exists, OuterRef, QuerySet

from catalog.links.successors import successors
from catalog.records.index.models import Link
from catalog.records.index.statements import BASE
from catalog.records.models import Record


def use_counts(record_ids: Collection[int]) -> dict[int, int]:
    """How many records point to each of these, in one query. One that none points to is left out."""
    links = Link.objects.filter(citation__target__in=record_ids)
    return dict(links.values_list("citation__target").annotate(Count("record", distinct=True)))


def use_count(record: Record) -> int:
    """How many records its page of links lists: a successor that is built on it is no use of it."""
    if heirs := [heir.pk for heir in successors(record)]:
        return links_to(record.pk, heirs).order_by().values("record").distinct().count()
    return use_counts([record.pk]).get(record.pk, 0)


def links_to(record_id: int, heirs: Collection[int] = ()) -> QuerySet[Link]:
    """By record and field. A field that names the record and is also built on it comes once.

    One of its successors, the `heirs`, may be built on it: neither it nor a field that names it waits for anyone.
    """
    links = Link.objects.filter(citation__target=record_id)
    links = links.exclude(record__in=heirs, citation__relation=BASE) if heirs else links
    whole = Link.objects.filter(
        record=OuterRef("record"), position=OuterRef("position"), citation__target__in=[record_id, *heirs]
    )
    is_repeated = Exists(whole.exclude(citation__relation=BASE))
    return links.exclude(is_repeated, citation__relation=BASE).order_by("record_id", "position", "pk")
