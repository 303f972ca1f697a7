"""Match new records again as they are published: someone may have published the same ones since the preview."""

from catalog.batches import staging
from catalog.batches.compare import keeping, same
from catalog.batches.matching.evidence import Identity
from catalog.batches.matching.matcher import Matcher, Stored
from catalog.batches.models import Batch, Item, Verdict
from catalog.records.models import Revision


def set_aside_duplicates(batch: Batch, new: dict[int, Identity]) -> set[int]:
    """`new` is by the id of the staged revision. Returns the ids of those that are dropped or held."""
    items = Item.objects.filter(revision_id__in=new)
    decided = set(items.filter(reason=Item.Reason.DECIDED).values_list("revision", flat=True))
    found = Matcher(by_heading=batch.options.get("by_heading", False)).find(list(new.values()))
    # An administrator has said that these are separate records. Only their 001 must still be free.
    matches = {
        pk: match for pk, match in zip(new, found, strict=True) if pk not in decided or match.is_by_control_number
    }
    # Staging has already weighed the file's own records, and any that is older than the preview.
    matched = {stored.revision_id for match in matches.values() for stored in match.records}
    since = Revision.objects.filter(pk__in=matched, sequence__gt=batch.sequence).exclude(change_set_id=batch.pk)
    recent = set(since.values_list("pk", flat=True))
    doubles = {
        pk: others for pk, match in matches.items() if (others := [s for s in match.records if s.revision_id in recent])
    }
    identical = {pk for pk, others in doubles.items() if any(_is_identical(new[pk], stored) for stored in others)}
    staging.drop(list(identical))
    for item in Item.objects.filter(revision_id__in=doubles.keys() - identical).select_related("revision"):
        pk = item.revision_id or 0
        reason = matches[pk].doubt or Item.Reason.OVERTAKEN
        staging.set_aside(item, Verdict.HELD, reason, [stored.id for stored in doubles[pk]])
    return set(doubles)


def _is_identical(new: Identity, stored: Stored) -> bool:
    """But for the 001 that a record gets when it is published without one."""
    return same(keeping(new.record, stored.record, ()), stored.record)
