"""Move the links of a retired record: in its change set when they are few, and otherwise by a job."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from catalog.accounts.models import User
from catalog.batches.actions import discard
from catalog.batches.edits.rewriting import Rewrite, update_links_later
from catalog.batches.models import Batch
from catalog.batches.undo import can_undo, start_undo
from catalog.changes.change import Change
from catalog.db import write_lock
from catalog.db.rows import select
from catalog.jobs import queue
from catalog.jobs.queue import registered_name
from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.links.safety import doubt_about
from catalog.links.successors import survivor
from catalog.links.uses import ids_citing
from catalog.records.models import ChangeSet, Record, Revision
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual, localised
from fieldspecs import record as marc
from fieldspecs.links.reassigning import Move, reassigned
from fieldspecs.validation.report import quoted

Destinations = Callable[[Resolved], Sequence[RecordVersion]]
"""Where a link goes. Nowhere leaves it as it is."""


def moved(record: RecordVersion, own: Iterable[Resolved], destinations: Destinations) -> marc.Record:
    """`record` with its links moved. One that already leads to a destination takes part, so that none is doubled."""
    going = [(link, link.target, destinations(link)) for link in own if link.target]
    ends = {end.id: end for _, _, some in going for end in some}
    moves = [
        Move(link.pointer, target.marc, [end.marc for end in some or [ends[target.id]]])
        for link, target, some in going
        if some or (target.id in ends and link.is_current and doubt_about(link) is None)
    ]
    return reassigned(record.marc, record.spec, moves, next(iter(ends.values())).spec) if ends else record.marc


def link_changes(
    sources: Iterable[RecordVersion], formers: Sequence[RecordVersion], destinations: Destinations
) -> list[Change]:
    """The changes to records that point to `formers`, which stand for those records as the links knew them."""
    by_id = {source.id: source for source in sources}
    own = defaultdict(list)
    for link in resolving.resolve(list(by_id.values()), formers):
        own[link.source.id].append(link)
    bases = Revision.objects.in_bulk([source.revision_id for source in by_id.values()])
    return [
        Change(source.spec.name, result, bases[source.revision_id], is_upkeep=True)
        for source in by_id.values()
        if (result := moved(source, own[source.id], destinations)) != source.marc
    ]


def as_it_was(retirement: Revision) -> RecordVersion:
    """The record just before it was retired, which is how its links still know it."""
    return RecordVersion.as_in(retirement.base or retirement)


def move_later(retirement: Revision, heir: Record, *, user: User | None) -> Batch:
    """Start the job that points to `heir` every link still left to a retired record."""
    old = as_it_was(retirement)
    citing = ids_citing(old)
    reason = localised(
        bilingual("Links to %(old)s, moved to %(new)s", old=quoted(old.heading), new=quoted(heir.heading))
    )
    return update_links_later(rewriter, citing, user=user, reason=reason, revision_id=retirement.pk, heir_id=heir.pk)


def rewriter(revision_id: int, heir_id: int) -> Rewrite:
    """For the job. The heir is taken as it is by then, since it may have been edited or merged in turn."""
    old = as_it_was(Revision.objects.select_related("base").get(pk=revision_id))

    def rewrite(current: Revision) -> marc.Record:
        heir = published([heir_id])[heir_id]
        if not heir.is_live and (later := survivor(Record.objects.get(pk=heir_id))):
            heir = RecordVersion.of(later)
        record = RecordVersion.as_in(current)
        if not heir.is_live or record.id == heir.id:
            return record.marc
        return moved(record, resolving.outgoing(record, [old]), lambda link: [heir] if follows(link, old) else [])

    return rewrite


def moves_of(retirement: Revision) -> list[Batch]:
    """The jobs that moved, or are moving, the links of this retirement. The latest first."""
    batches = Batch.objects.filter(
        options__function=registered_name(rewriter), options__arguments__revision_id=retirement.pk
    )
    return list(batches.select_related("change_set", "job").defer("options").order_by("-pk"))


def follow_retirements(record_ids: list[int]) -> None:
    """Called as records get a new version, so that it makes no difference whether a merge waited for review.

    A merge has any links that it left moved by a job. The undo of a merge or a split has those jobs undone.
    """
    origin = ChangeSet.Origin
    statement = f"""SELECT v.id FROM records_record r JOIN records_revision v ON v.id = r.current_id
        JOIN records_changeset s ON s.id = v.change_set_id JOIN records_revision b ON b.id = v.base_id
        WHERE s.origin IN ('{origin.MERGE}', '{origin.UNDO}') AND b.state <> v.state AND r.id IN ({{}})
        AND NOT EXISTS (SELECT 1 FROM batches_batch x WHERE x.change_set_id = s.id)"""
    if not (ids := [revision_id for (revision_id,) in select(statement, record_ids)]):
        return
    for revision in Revision.objects.filter(pk__in=ids).select_related("base", "record", "change_set__author"):
        assert revision.record is not None
        author = revision.change_set.author
        if revision.is_live:
            for batch in moves_of(revision.base or revision):
                _take_back(batch, author)
        elif heir := survivor(revision.record):
            left = resolving.incoming(old := as_it_was(revision))
            if left.next or any(link.source.id != heir.pk and follows(link, old) for link in left.links):
                move_later(revision, heir, user=author)


@write_lock()
def _take_back(batch: Batch, author: User | None) -> None:
    """Whoever may undo the merge may undo its job, so no role is asked for."""
    if batch.phase == Batch.Phase.STAGING:
        discard(batch, user=None)
        return
    if batch.job is not None:
        queue.cancel(batch.job)
    if can_undo(batch.change_set):
        ChangeSet.objects.filter(pk=start_undo(batch.change_set, user=None).pk).update(author=author)


def leads_to(link: Resolved, record: RecordVersion) -> bool:
    return link.target is not None and link.target.id == record.id


def follows(link: Resolved, record: RecordVersion) -> bool:
    """Whether a merge of that record may move the link unasked."""
    return leads_to(link, record) and doubt_about(link, follows_a_change=True) is None
