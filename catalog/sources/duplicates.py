"""The local records that a source's records may repeat."""

from dataclasses import dataclass

from catalog.batches.matching.evidence import Finding, Identity, weigh
from catalog.records.index.models import Heading, Identifier
from catalog.records.models import Record, State
from fieldspecs import record as marc
from fieldspecs.headings.display import main_heading, sort_key
from fieldspecs.headings.identifiers import aliases
from fieldspecs.spec.formats import FormatSpec

_MOST_SHOWN = 5


@dataclass
class Duplicate:
    record: Record
    same_number: bool = False
    shares_a_number: bool = False
    same_heading: bool = False
    has_it_as_variant: bool = False


def local_duplicates(found: list[tuple[marc.Record, FormatSpec]]) -> list[list[Duplicate]]:
    """For each record, the surest first. Headings are compared as words, across formats and vocabularies."""
    identities = [Identity(*pair) for pair in found]
    numbers = [_numbers(each) for each in identities]
    keys = [sort_key(*main) if (main := main_heading(*pair)) else "" for pair in found]
    live = Identifier.objects.filter(record__state=State.LIVE).select_related("record__current")
    numbered = list(live.filter(value__in=set().union(*numbers)))
    headings = Heading.objects.filter(sort_key__in=set(keys) - {""}).select_related("record__current")
    named = list(headings.order_by("role", "pk"))
    results = []
    for each, own, key in zip(identities, numbers, keys, strict=True):
        holders = {row.record for row in numbered if row.value in own and row.record.format == each.format}
        weighed = [duplicate for record in holders if (duplicate := _by_number(each, record))]
        duplicates = {d.record.pk: d for d in sorted(weighed, key=lambda d: (not d.same_number, d.record.pk))}
        for heading in named:
            if heading.sort_key == key:
                duplicate = duplicates.setdefault(heading.record_id, Duplicate(heading.record))
                duplicate.same_heading |= heading.role in Heading.ESTABLISHED
                duplicate.has_it_as_variant = not duplicate.same_heading
        results.append(list(duplicates.values())[:_MOST_SHOWN])
    return results


def _by_number(new: Identity, record: Record) -> Duplicate | None:
    """On the evidence that an import asks for. A number that either side holds as cancelled leaves a doubt."""
    old = Identity(record.current.marc, new.spec)
    finding = weigh(new, old)
    if finding is Finding.SAME:
        return Duplicate(record, same_number=True)
    is_cancelled = _cancelled(new) & old.index_keys or _cancelled(old) & new.index_keys
    return Duplicate(record, shares_a_number=True) if is_cancelled or finding is not Finding.DIFFERENT else None


def _cancelled(identity: Identity) -> set[str]:
    return aliases(identity.record, identity.format) - identity.index_keys


def _numbers(identity: Identity) -> set[str]:
    values = identity.index_keys | _cancelled(identity)
    return {mark + value for value in values for mark in ("", Identifier.ALIAS)}
