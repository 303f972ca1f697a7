"""What was left out of a preview stays out when its file is read again, as a repair or another option requires."""

import msgspec

from catalog.batches.models import Batch, Item, LinkUpdate, Verdict
from catalog.batches.staging import STAGED
from catalog.db.rows import in_parts
from catalog.records.models import Revision

OPTION = "chosen_lines"


class ChosenLines(msgspec.Struct):
    numbers: set[int] = set()
    """Of the records that are left out, in the file."""
    links: set[tuple[int, int, str]] = set()
    """The link updates that are left out, and the doubtful ones that are included: record, target and doubt."""


def chosen_lines(batch: Batch) -> ChosenLines:
    """A choice lasts even through a reading that has no such line, as when its record is rejected."""
    chosen = _stored(batch)
    if batch.phase != Batch.Phase.PREVIEW:
        return chosen
    for numbers in in_parts(set(chosen.numbers)):
        put_back = batch.items.filter(verdict__in=STAGED, number__in=numbers)
        chosen.numbers -= set(put_back.values_list("number", flat=True))
    left_out = batch.items.filter(verdict=Verdict.SKIPPED, revision__isnull=False)
    chosen.numbers |= set(left_out.values_list("number", flat=True))
    lines = batch.link_updates.values_list("record", "revision__record", "doubt", "is_left_out")
    for record, target, doubt, is_left_out in lines.iterator():
        if target is not None:
            (chosen.links.discard if is_left_out == bool(doubt) else chosen.links.add)((record, target, doubt))
    return chosen


def choose_again(batch: Batch) -> None:
    """Call in the step that ends staging."""
    chosen = _stored(batch)
    for numbers in in_parts(chosen.numbers):
        items = Item.objects.filter(batch=batch, verdict__in=STAGED, number__in=numbers)
        Revision.objects.filter(pk__in=items.values("revision")).update(outcome=Revision.Outcome.SKIPPED)
        items.update(verdict=Verdict.SKIPPED)
    for record, target, doubt in chosen.links:
        lines = LinkUpdate.objects.filter(batch=batch, record=record, revision__record=target, doubt=doubt)
        lines.update(is_left_out=not doubt)


def _stored(batch: Batch) -> ChosenLines:
    return msgspec.convert(batch.options.get(OPTION, {}), ChosenLines)
