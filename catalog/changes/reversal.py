"""Take back what a change set did, and keep what others have done since."""

from collections.abc import Callable
from dataclasses import replace

from catalog.changes.change import Change, deletion
from catalog.changes.following import leads_to, links_of_each
from catalog.links.successors import survivor
from catalog.records.models import ChangeSet, Record, Revision, State
from catalog.records.versions import RecordVersion
from fieldspecs import record as marc
from fieldspecs.compare.diff import difference
from fieldspecs.compare.merge import Merge, merge
from fieldspecs.stamps import with_number_of

Origin = ChangeSet.Origin

batch_unmergers: list[Callable[[Revision], dict[int, RecordVersion]]] = []
"""`unmerged` for a record that a batch retired, which only the layers above can work out."""


def reversals(change_set: ChangeSet) -> list[Change] | None:
    """The changes that undo a set made by hand. None when that would erase a later edit of what was decided.

    A record that merely followed never stands in the way: its link goes back, unless someone has changed that too.
    """
    changes = []
    for revision in _published(change_set):
        assert revision.record is not None
        base, current = revision.base, revision.record.current
        if _is_same(revision, current):
            changes.append(
                Change(revision.format, base.marc, current, is_automatic=True) if base else deletion(current)
            )
        elif revision.is_automatic and revision.is_live and change_set.origin != Origin.UNDO:
            if current.is_live and (result := taken_back(revision, current)) != current.marc:
                changes.append(Change(revision.format, result, current, is_automatic=True))
        elif _can_be_taken_back(revision, current):
            changes.append(Change(revision.format, taken_back(revision, current), current, is_automatic=True))
        else:
            return None
    return changes


def unmerged(change: Change) -> dict[int, RecordVersion]:
    """When a change brings back a record that was merged here: the survivor, and the records whose links moved."""
    retirement, old = change.base, change.former
    if retirement is None or retirement.is_live or old is None or change.state != State.LIVE:
        return {}
    change_set = retirement.change_set
    if change_set.origin not in (Origin.MERGE, Origin.UNDO):
        return {}
    if hasattr(change_set, "batch"):
        return {pk: version for unmerge in batch_unmergers for pk, version in unmerge(retirement).items()}
    heir = survivor(Record.objects.select_related("current").get(pk=old.id))
    revisions = _published(change_set)
    others = [each for each in revisions if each.is_live and each.base and each.base.is_live]
    linking = {each.record_id for each in others}
    if sum(not each.is_live for each in revisions) > 1:
        # The set made other merges too, and their links stay.
        links = links_of_each([RecordVersion.as_in(each.base) for each in others if each.base], [old])
        linking = {source.id for source, own in links.items() if any(leads_to(link, old) for link in own)}
    results = {}
    for revision in others:
        assert revision.record is not None
        # The survivor may have been merged in turn, and taken along what it had gained.
        holder = survivor(revision.record) or revision.record
        if holder == heir or (holder == revision.record and holder.is_live and holder.pk in linking):
            current = RecordVersion.of(holder)
            if (result := taken_back(revision, holder.current)) != current.marc:
                results[holder.pk] = replace(current, marc=result)
    return results


def _published(change_set: ChangeSet) -> list[Revision]:
    return list(change_set.contents().published().select_related("base", "record__current"))


def _is_same(revision: Revision, current: Revision) -> bool:
    """An edit that was itself taken back does not count."""
    return current.pk == revision.pk or difference(revision.marc, current.marc, revision.spec).is_empty


def _can_be_taken_back(revision: Revision, current: Revision) -> bool:
    """A successor that was edited since still gives back what it had gained, if no edit touched that."""
    is_successor = revision.change_set.origin in (Origin.MERGE, Origin.SPLIT) and revision.base and revision.is_live
    return bool(is_successor and current.is_live and not _merge(revision, current).conflicts)


def taken_back(revision: Revision, current: Revision) -> marc.Record:
    """`current` without what `revision` did. A field that was edited since stays as it is."""
    if revision.base and _is_same(revision, current):
        return revision.base.marc
    return _keeping_later_edits(_merge(revision, current))


def difference_applied(before: marc.Record, after: marc.Record, current: Revision) -> marc.Record:
    """`current` with what tells `after` from `before`. A field that was edited since stays as it is."""
    return _keeping_later_edits(merge(before, after, current.marc, current.spec))


def _keeping_later_edits(found: Merge) -> marc.Record:
    return found.record({part.number: "theirs" for part in found.conflicts})


def _merge(revision: Revision, current: Revision) -> Merge:
    before = with_number_of((revision.base or revision).marc, revision.marc, revision.spec)
    return merge(revision.marc, before, current.marc, revision.spec)
