"""Take one record back out of a group that was merged in bulk. The batch's other merges stay.

The group's merge is worked out again with and without the record, and the difference is applied to what is there now.
"""

from dataclasses import replace

from catalog.batches.models import Item
from catalog.changes.following import Move, followed
from catalog.changes.reversal import difference_applied
from catalog.duplicates.merging import merged
from catalog.links.successors import survivor
from catalog.records.models import ChangeSet, Record, Revision, State
from catalog.records.versions import RecordVersion
from fieldspecs import record as marc


def out_of_group(retirement: Revision) -> dict[int, RecordVersion]:
    """The survivor and the records whose links moved, as they become, by id. Empty for another kind of batch."""
    # An undo that was itself undone retires the record again.
    while retirement.change_set.origin == ChangeSet.Origin.UNDO and retirement.base and retirement.base.base:
        retirement = retirement.base.base
    item = Item.objects.filter(revision=retirement).first()
    if item is None or retirement.change_set.origin != ChangeSet.Origin.MERGE:
        return {}
    revisions = retirement.change_set.revisions.filter(record__in=item.match_ids).select_related("base", "record")
    group = {each.record_id: (each.record, each.base) for each in revisions if each.record and each.base}
    heir, first = group[item.match_ids[0]]
    others = [base for record, base in (group[pk] for pk in item.match_ids[1:]) if not record.is_live]
    with_it, without_it = [first, *others], [first, *(base for base in others if base != retirement.base)]

    holder = survivor(heir) or heir
    outcomes = [(holder, _survivor_of(with_it), _survivor_of(without_it))]
    link_updates = Revision.objects.published().filter(
        change_set__batch__follows=retirement.change_set, record__links__citation__target=holder
    )
    sources = {
        RecordVersion.as_in(each.base): each.record
        for each in link_updates.exclude(record=holder).distinct().select_related("base", "record__current")
        if each.base and each.record
    }
    moved, kept = (followed(sources, _moves(members)) for members in (with_it, without_it))
    outcomes += [
        (record, moved.get(source.id, source).marc, kept.get(source.id, source).marc)
        for source, record in sources.items()
    ]
    return {
        record.pk: replace(RecordVersion.of(record), marc=result)
        for record, before, after in outcomes
        if record.is_live and (result := difference_applied(before, after, record.current)) != record.current.marc
    }


def _survivor_of(members: list[Revision]) -> marc.Record:
    records = [Record(pk=each.record_id, format=each.format, current=each, state=State.LIVE) for each in members]
    return merged(records)[0]


def _moves(members: list[Revision]) -> list[Move]:
    """The first takes nothing. It stands for the survivor as the links knew it."""
    heir, *others = map(RecordVersion.as_in, members)
    new = replace(heir, marc=_survivor_of(members))
    return [Move(heir, heir, doubts=()), *(Move(other, new) for other in others)]
