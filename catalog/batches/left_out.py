"""What was left out or decided in a preview stays so when its file is read again, for a repair or another option."""

import msgspec

from catalog.batches.models import Batch, Item, LinkUpdate, Verdict
from catalog.batches.staging import STAGED
from catalog.db.rows import among, in_parts
from catalog.records.models import Revision

OPTION = "chosen_lines"


class Decision(msgspec.Struct, array_like=True):
    """That a held record is loaded."""

    matches: str
    rival: int | None
    """With `matches`, the records against which it was held."""
    base_id: int | None
    """The version that it replaces. None when it is added."""


class ChosenLines(msgspec.Struct):
    numbers: set[int] = set()
    """Of the records that are left out, in the file."""
    links: set[tuple[int, int, str]] = set()
    """The link updates that are left out, and the doubtful ones that are included: record, target and doubt."""
    kept: set[int] = set()
    """The numbers of the held records for which the catalogue is kept as it is."""
    loaded: dict[int, Decision] = {}
    """The other decisions on held records, by number."""


def chosen_lines(batch: Batch) -> ChosenLines:
    """A choice lasts even through a reading that has no such line, as when its record is rejected."""
    chosen = stored_choices(batch)
    if batch.phase != Batch.Phase.PREVIEW:
        return chosen
    staged = batch.items.filter(verdict__in=STAGED).values_list("number", flat=True)
    put_back = set(among(staged, "number", chosen.numbers | chosen.kept))
    chosen.numbers -= put_back
    chosen.kept -= put_back
    kept = batch.items.filter(verdict=Verdict.UNCHANGED, reason=Item.Reason.KEPT)
    chosen.kept |= set(kept.values_list("number", flat=True))
    loaded = batch.items.filter(reason=Item.Reason.DECIDED, revision__isnull=False)
    for number, matches, rival, base_id in loaded.values_list(
        "number", "matches", "rival", "revision__base"
    ).iterator():
        chosen.loaded[number] = Decision(matches, rival, base_id)
    chosen.loaded = {number: each for number, each in chosen.loaded.items() if number not in chosen.kept}
    left_out = batch.items.filter(verdict=Verdict.SKIPPED, revision__isnull=False)
    chosen.numbers |= set(left_out.values_list("number", flat=True))
    lines = batch.link_updates.values_list("record", "revision__record", "doubt", "is_left_out")
    for record, target, doubt, is_left_out in lines.iterator():
        if target is not None:
            (chosen.links.discard if is_left_out == bool(doubt) else chosen.links.add)((record, target, doubt))
    return chosen


def choose_again(batch: Batch) -> None:
    """Call in the step that ends staging. A record that was not to be loaded, and is no longer held, is left out."""
    chosen = stored_choices(batch)
    for numbers in in_parts(chosen.numbers | chosen.kept):
        items = Item.objects.filter(batch=batch, verdict__in=STAGED, number__in=numbers)
        Revision.objects.filter(pk__in=items.values("revision")).update(outcome=Revision.Outcome.SKIPPED)
        items.update(verdict=Verdict.SKIPPED)
    for record, target, doubt in chosen.links:
        lines = LinkUpdate.objects.filter(batch=batch, record=record, revision__record=target, doubt=doubt)
        lines.update(is_left_out=not doubt)


def stored_choices(batch: Batch) -> ChosenLines:
    return msgspec.convert(batch.options.get(OPTION, {}), ChosenLines, str_keys=True)
