"""The headings and variants around a term, in alphabetical order."""

from typing import NamedTuple

from django.db.models import Count, Min, Q
from django.db.models.functions import Coalesce

from catalog.records.index.models import Heading
from fieldspecs.keys import filing_key


class Term(NamedTuple):
    value: str
    """What `==` finds again."""
    records: int
    display: str
    place: str
    """`first`, `last`, `only` or `inner`, in the whole index."""


def terms_around(text: str, position: int, size: int) -> list[Term]:
    """`size` terms, of which the nearest to `text` is at `position`. At 0, they start just after it."""
    key = filing_key(text.replace("\0", " "))
    keys = Heading.objects.exclude(role="hidden").exclude(sort_key="").values_list("sort_key", flat=True).distinct()
    earlier, later = (
        (Q(sort_key__lt=key), Q(sort_key__gte=key)) if position else (Q(sort_key__lte=key), Q(sort_key__gt=key))
    )
    wanted = max(0, position - 1)
    # One more on each side tells whether the index ends there.
    before = list(keys.filter(earlier).order_by("-sort_key")[: wanted + 1])
    count = size - min(wanted, len(before))
    after = list(keys.filter(later).order_by("sort_key")[: count + 1])
    shown = Coalesce(Min("text", filter=Q(role__in=Heading.ESTABLISHED)), Min("text", filter=~Q(role="hidden")))
    terms = Heading.objects.filter(sort_key__in=[*before[:wanted], *after[:count]]).values("sort_key")
    rows = list(terms.annotate(records=Count("record_id", distinct=True), display=shown).order_by("sort_key"))
    first, last = 0 if len(before) <= wanted else None, len(rows) - 1 if len(after) <= count else None
    places = {(True, True): "only", (True, False): "first", (False, True): "last", (False, False): "inner"}
    return [
        Term(row["sort_key"], row["records"], row["display"], places[at == first, at == last])
        for at, row in enumerate(rows)
    ]
