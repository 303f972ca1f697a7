"""Faults in what cannot be derived again: versions, their order, and change sets."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import msgspec
from django.db.models import Count, Exists, OuterRef, Q
from django.utils.translation import gettext_noop

from catalog.batches.models import Batch
from catalog.integrity.faults import Fault
from catalog.records.index.models import Identifier
from catalog.records.models import ChangeSet, Counters, Record, Revision, State, decode
from catalog.site.language import bilingual
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.identifiers import identifier_key, link_number
from fieldspecs.spec.formats import FORMATS

_Status = ChangeSet.Status


def is_readable(format_name: str, content: str) -> bool:
    try:
        decode(content)
    except (msgspec.MsgspecError, TypeError):
        return False
    return format_name in FORMATS


def version_faults(records: Sequence[Record]) -> Iterator[Fault]:
    """For records that follow each other by id."""
    revisions = Revision.objects.published().filter(record__id__range=(records[0].pk, records[-1].pk))
    contents = revisions.values_list("record", "version", "format", "content")
    for record_id, version, name, content in contents.iterator(50):
        if not is_readable(name, content):
            yield Fault(bilingual("Record %(id)s: version %(version)s cannot be read.", id=record_id, version=version))
    versions = defaultdict(list)
    columns = ("pk", "record_id", "base_id", "version", "sequence", "format", "state", "published_at")
    for row in revisions.order_by("version").values_list(*columns, named=True):
        versions[row.record_id].append(row)
    for record in records:
        yield from (Fault(bilingual(message, id=record.pk)) for message in _breaks(record, versions[record.pk]))


def _breaks(record: Record, versions: list[Any]) -> Iterator[str]:
    expected = list(enumerate([None, *(row.pk for row in versions[:-1])], 1))
    if [(row.version, row.base_id) for row in versions] != expected:
        yield gettext_noop(
            "Record %(id)s: its versions are not numbered from 1 without a gap, each based on the one before."
        )
    if any(earlier >= later for earlier, later in pairwise(row.sequence for row in versions if row.sequence)):
        yield gettext_noop("Record %(id)s: its versions are not in the order of publication.")
    last = versions[-1] if versions else None
    if last is None or record.current_id != last.pk:
        yield gettext_noop("Record %(id)s: its current version is not its last one.")
    elif (record.format, record.state, record.version, record.updated_at) != (
        (last.format, last.state, last.version, last.published_at)
    ):
        yield gettext_noop(
            "Record %(id)s: its format, state, version number or date is not that of its current version."
        )


def numbering_faults() -> Iterator[Fault]:
    counters = Counters.objects.first() or Counters()
    for pk in Record.objects.filter(pk__gt=counters.last_record).values_list("pk", flat=True).iterator():
        yield Fault(bilingual("Record %(id)s: its id is past the last one given out, and would be given again.", id=pk))
    published = Revision.objects.published()
    shared = Revision.objects.exclude(sequence=None).values("sequence").annotate(n=Count("sequence")).filter(n__gt=1)
    misplaced = ~Q(sequence__range=(1, counters.last_sequence)) | Q(sequence__in=shared.values("sequence"))
    for pk, version in published.filter(misplaced).values_list("record", "version").iterator():
        yield Fault(
            bilingual(
                "Record %(id)s: version %(version)s has no place of its own in the order of publication.",
                id=pk,
                version=version,
            )
        )
    homeless = published.filter(~Exists(Record.objects.filter(pk=OuterRef("record"))))
    for pk in homeless.values_list("change_set", flat=True).distinct().iterator():
        yield Fault(bilingual("Change set %(id)s: a published version belongs to no record.", id=pk))


def shared_number_faults() -> Iterator[Fault]:
    """Two agencies may well use the same 001. The fault is one number by which a link would name two records."""
    live = Record.objects.filter(state=State.LIVE).exclude(number="")
    shared = live.values("format", "number").annotate(n=Count("pk")).filter(n__gt=1).values("number")
    normalised = Identifier.objects.filter(tag="001", record__state=State.LIVE)
    alike = normalised.values("value").annotate(n=Count("pk")).filter(n__gt=1).values("value")
    suspects = live.filter(Q(number__in=shared) | Q(pk__in=normalised.filter(value__in=alike).values("record")))
    first: dict[tuple[str, str], int] = {}
    for record in suspects.select_related("current").order_by("pk").iterator(100):
        if not is_readable(record.format, record.current.content):
            continue
        marc = record.current.marc
        # No link names a bibliographic record, so its `link_number` has no agency.
        agency = None if is_authority(record.format) else marc.control("003")
        number = identifier_key(link_number(marc, record.format), agency)
        if (other := first.setdefault((record.format, number), record.pk)) != record.pk:
            message = bilingual(
                "Records %(other)s and %(id)s have the same control number, %(number)s. Merge them, or replace one of "
                "them with a copy, which gets a new number.",
                other=other,
                id=record.pk,
                number=record.number,
            )
            yield Fault(message, is_for_cataloguer=True)


def change_set_faults() -> Iterator[Fault]:
    """A batch may stop half way, and be undone from there. What was made by hand is published whole or not at all."""
    own = Revision.objects.filter(change_set=OuterRef("pk"))
    has_published = Exists(own.published())
    has_others = Exists(own.exclude(outcome__in=[Revision.Outcome.PUBLISHED, Revision.Outcome.REPLACED]))
    by_hand, is_over = Q(batch=None), Q(status__in=[_Status.PUBLISHED, _Status.UNDONE])
    unfinished_by_hand = by_hand & is_over & (has_others | ~has_published)
    unfinished = unfinished_by_hand | (Q(batch__phase=Batch.Phase.PUBLISHED) & has_others)
    premature = ~is_over & (by_hand | ~Q(status=_Status.PUBLISHING)) & has_published
    tests = {
        gettext_noop("Change set %(id)s: it is marked as published, but not all of it is."): unfinished,
        gettext_noop("Change set %(id)s: it is not marked as published, but some of it is."): premature,
    }
    for message, test in tests.items():
        for pk in ChangeSet.objects.filter(test).order_by("pk").values_list("pk", flat=True).iterator():
            yield Fault(bilingual(message, id=pk))
