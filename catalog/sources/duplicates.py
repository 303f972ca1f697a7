"""The local records that a source's records may repeat."""

from dataclasses import dataclass

from catalog.records.index.entries import numbers_of
from catalog.records.index.models import Heading, Identifier
from catalog.records.models import Record, State
from fieldspecs import record as marc
from fieldspecs.headings.display import main_heading, sort_key
from fieldspecs.spec.formats import FormatSpec

_MOST_SHOWN = 5


@dataclass
class Duplicate:
    record: Record
    same_number: bool = False
    same_heading: bool = False
    has_it_as_variant: bool = False


def local_duplicates(found: list[tuple[marc.Record, FormatSpec]]) -> list[list[Duplicate]]:
    """For each record, the surest first. Headings are compared as words, across formats and vocabularies."""
    numbers = [_numbers(*pair) for pair in found]
    keys = [sort_key(*main) if (main := main_heading(*pair)) else "" for pair in found]
    live = Identifier.objects.filter(record__state=State.LIVE).select_related("record")
    numbered = list(live.filter(value__in=set().union(*numbers)))
    named = list(Heading.objects.filter(sort_key__in=set(keys) - {""}).select_related("record").order_by("role", "pk"))
    results = []
    for (_, spec), own, key in zip(found, numbers, keys, strict=True):
        holders = (row.record for row in numbered if row.value in own and row.record.format == spec.name)
        duplicates = {record.pk: Duplicate(record, same_number=True) for record in holders}
        for heading in named:
            if heading.sort_key == key:
                duplicate = duplicates.setdefault(heading.record_id, Duplicate(heading.record))
                duplicate.same_heading |= heading.role in Heading.ESTABLISHED
                duplicate.has_it_as_variant = not duplicate.same_heading
        results.append(list(duplicates.values())[:_MOST_SHOWN])
    return results


def _numbers(record: marc.Record, spec: FormatSpec) -> set[str]:
    """A number counts whether either side holds it as current or as cancelled."""
    values = [value.removeprefix(Identifier.ALIAS) for _, value in numbers_of(record, spec)]
    return {mark + value for value in values for mark in ("", Identifier.ALIAS)}
