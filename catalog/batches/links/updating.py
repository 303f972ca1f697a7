"""Update the links to what a change set has published, a chunk at a time, in a batch that follows that set."""

from collections.abc import Collection
from contextlib import closing
from dataclasses import replace

from django.db.models import Max, Min, QuerySet
from django.utils import timezone

from catalog.batches import staging
from catalog.batches.chunks import Chunk
from catalog.batches.links.moves import AT_ONCE, moves_of, sources_of
from catalog.batches.links.scratch import Sources
from catalog.batches.models import Batch, LinkUpdate, Verdict
from catalog.batches.staging import Proposal
from catalog.changes.following import Move, followed
from catalog.jobs.queue import Run
from catalog.links import resolving
from catalog.links.safety import Doubt
from catalog.records.index import lookups
from catalog.records.index.models import Heading
from catalog.records.models import ChangeSet, Record, Revision, encode
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual, localised
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.stamps import with_status


def new_follower(cause: ChangeSet, name: str, **options: object) -> Batch:
    """`options`: the ids of the `revisions` to follow, if not all; a chosen `heir`; the records that are `left_out`."""
    change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.LINKS, author=cause.author, reason=name)
    return Batch.objects.create(
        change_set=change_set, phase=Batch.Phase.PUBLISHING, name=name, follows=cause, options=options
    )


def follower_name(batch: Batch) -> str:
    return localised(bilingual("Link updates after “%(name)s”", name=str(batch)))


def follow_batch(run: Run, batch: Batch) -> None:
    """The last part of a batch's own job. It has a follower only if some link changes."""
    if batch.updates_links:
        _Following(run, batch.change_set, batch.change_set.followers.first()).finish()


def follow_links(run: Run, batch_id: int) -> None:
    """The job of a follower that was started on its own."""
    follower = Batch.objects.get(pk=batch_id)
    assert follower.follows is not None
    _Following(run, follower.follows, follower).finish()


class _Following:
    """It goes by record id, and takes each record once with all its moves, so that two headings can swap."""

    def __init__(self, run: Run, cause: ChangeSet, follower: Batch | None) -> None:
        self._run, self._cause, self._follower = run, cause, follower
        self._options = follower.options if follower else {}
        self._done = self._total = self._last_published = 0
        # What was last changed before the set that is undone is already as it was.
        undone = Revision.objects.filter(change_set__undo_batches=cause.pk)
        self._since = undone.aggregate(first=Min("sequence"))["first"] or 0

    def finish(self) -> None:
        if self._follower and (self._follower.is_undone or self._follower.change_set.undo_batches.exists()):
            return
        revisions = Revision.objects.filter(change_set=self._cause).published()
        if "revisions" in self._options:
            revisions = revisions.filter(pk__in=self._options["revisions"])
        with closing(sources_of(revisions, self._cause.pk)) as sources:
            sources.discard(self._options.get("left_out", ()))
            self._go_through(sources)
        if self._follower:
            with self._run.step(self._run.cursor, self._total, self._total):
                done = {"status": ChangeSet.Status.PUBLISHED, "published_at": timezone.now()}
                ChangeSet.objects.filter(pk=self._follower.pk).update(**done)
                Batch.objects.filter(pk=self._follower.pk).update(phase=Batch.Phase.PUBLISHED)

    def _go_through(self, sources: Sources) -> None:
        last, self._total = 0, len(sources)
        if self._follower:
            last, self._done = self._follower.items.aggregate(last=Max("number"))["last"] or 0, self._follower.read
        while True:
            # A record that someone saved between the two steps is worked out again.
            if not (ids := self._publish_pending()):
                if not (ids := sources.keys_after(last, AT_ONCE)):
                    return
                last, self._done = ids[-1], self._done + len(ids)
            proposals = self._proposals(ids, {revision_id for _, revision_id in sources.having(ids)})
            with self._run.step(self._run.cursor, self._done, self._total):
                self._store(ids, proposals)

    def _publish_pending(self) -> list[int]:
        """Returns the ids of the records that were overtaken."""
        if (follower := self._follower) is None:
            return []
        revisions = follower.change_set.revisions
        while chunk := Chunk(follower, revisions.filter(pk__gt=self._last_published), AT_ONCE).prepare():
            self._last_published = chunk.last
            with self._run.step(self._run.cursor, self._done, self._total):
                ChangeSet.objects.filter(pk=follower.pk).update(status=ChangeSet.Status.PUBLISHING)
                chunk.publish()
        return list(follower.items.filter(verdict=Verdict.SKIPPED).values_list("number", flat=True))

    def _store(self, ids: list[int], proposals: list[Proposal]) -> None:
        if self._follower is None and proposals:
            self._follower = new_follower(self._cause, follower_name(self._cause.batch))
            self._follower.job = self._run.job
        if follower := self._follower:
            overtaken, _ = follower.items.filter(verdict=Verdict.SKIPPED, number__in=ids).delete()
            follower.read -= overtaken
            follower.profile_digest = current_profile().digest
            follower.save(update_fields=["job", "profile_digest"])
            staging.store(follower, proposals)

    def _proposals(self, ids: list[int], revision_ids: set[int]) -> list[Proposal]:
        records = Record.objects.filter(pk__in=ids, current__sequence__gte=self._since)
        if self._cause.origin not in (ChangeSet.Origin.BATCH, ChangeSet.Origin.MERGE) and hasattr(self._cause, "batch"):
            # What an import or an undo brings stays as it is given.
            records = records.exclude(current__change_set=self._cause)
        sources = published(list(records.values_list("pk", flat=True)))
        if not sources or not (moves := moves_of(revision_ids, heir_id=self._options.get("heir"))):
            return []
        own = Revision.objects.filter(change_set=self._cause).published().select_related("base")
        # The links that the survivor of a merge gains are old ones, which follow like any other.
        is_merge = self._cause.origin == ChangeSet.Origin.MERGE and hasattr(self._cause, "batch")
        others = _as_they_were(own, moves.values(), is_reassigning="heir" in self._options)
        written = set() if is_merge else _written_links(own, sources)
        lines = LinkUpdate.objects.filter(batch=self._cause.pk, record__in=list(sources))
        choices = lines.filter(doubt="", is_left_out=True) | lines.exclude(doubt="").filter(is_left_out=False)
        results: dict[int, RecordVersion] = {}
        for record_id in {choice.record_id for choice in choices}:
            chosen = _as_chosen(moves, [choice for choice in choices if choice.record_id == record_id])
            results |= followed([sources.pop(record_id)], [*chosen, *others], written)
        results |= followed(sources.values(), [*moves.values(), *others], written)
        return [
            Proposal(pk, new.spec.name, encode(new.marc), Verdict.UPDATED.value, "", pk, new.revision_id, [pk])
            for pk, new in sorted(results.items())
        ]


def _as_chosen(moves: dict[int, Move], choices: list[LinkUpdate]) -> list[Move]:
    """For one record, of which lines of the preview were left out, or doubtful ones were taken in."""
    doubts: dict[int, set[Doubt | None]] = {revision_id: {None} for revision_id in moves}
    for choice in choices:
        if choice.revision_id in doubts:
            doubts[choice.revision_id] ^= {Doubt[choice.doubt] if choice.doubt else None}
    return [replace(move, doubts=doubts[revision_id]) for revision_id, move in moves.items()]


def _as_they_were(own: QuerySet[Revision], moves: Collection[Move], *, is_reassigning: bool) -> list[Move]:
    """The set may have given a former heading to another record, which the links did not mean. These move nothing.

    After a split, a successor that has it only as a variant stays in sight, so that its own uses are left alone.
    """
    keys, formats = {move.old.access_points[0].sort_key for move in moves}, {move.old.spec.name for move in moves}
    forms = lookups.access_points_filed_under(keys, formats)
    ids = {pk for pk, form in forms if form.role in Heading.ESTABLISHED or not is_reassigning}
    ids -= {move.old.id for move in moves}
    versions = [
        RecordVersion.as_in(revision.base)
        if revision.base
        else replace(RecordVersion.as_in(revision), marc=with_status(marc.Record(revision.marc.leader, ()), "d"))
        for revision in own.filter(record__in=ids)
    ]
    return [Move(version, version, doubts=()) for version in versions]


def _written_links(own: QuerySet[Revision], sources: dict[int, RecordVersion]) -> set[tuple[int, marc.Field]]:
    """The links that the set itself wrote, and that are right as they are."""
    bases = {revision.record_id or 0: revision.base for revision in own.filter(record__in=sources)}
    return {
        (link.source.id, link.pointer.field)
        for link in (resolving.resolve([sources[pk] for pk in bases]) if bases else ())
        if link.is_current and not ((base := bases[link.source.id]) and link.pointer.field in base.marc.fields)
    }
