"""Start the job that updates links when they are too many for the change set itself, and take such a job back."""

from contextlib import closing

from catalog.accounts.models import User
from catalog.batches.actions import start_job
from catalog.batches.links.moves import former_version, moves_of, sources_of
from catalog.batches.links.preview import preview_links
from catalog.batches.links.updating import follow_links, follower_name, new_follower
from catalog.batches.models import Batch
from catalog.batches.undo import can_undo, start_undo, stop
from catalog.changes.planner import Plan
from catalog.db import write_lock
from catalog.jobs import queue
from catalog.links.relinking import affects_links
from catalog.records.models import ChangeSet, Record, Revision
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual, localised
from fieldspecs.validation.report import quoted


def follow_change_set(change_set: ChangeSet, plan: Plan) -> None:
    """Called as a set made by hand is published. Its plan says which links it leaves to a job."""
    goes_back = change_set.origin in (ChangeSet.Origin.UNDO, ChangeSet.Origin.RESTORE)
    if not goes_back and not plan.later:
        return
    revisions = change_set.contents().filter(base__isnull=False).select_related("base")
    if goes_back:
        for revision in revisions.filter(record__revisions__change_set__followers__isnull=False).distinct():
            for follower in _reversed_by(revision):
                take_back(follower, change_set.author)
    left_out = {pk for change in plan.decided for pk in change.choices.left_out}
    for revision in revisions.filter(record__in=[old.id for old in plan.later]):
        if move := moves_of({revision.pk}).get(revision.pk):
            _start(revision, move.new.heading, change_set.author, left_out=sorted(left_out))


@write_lock()
def move_all(retirement: Revision, heir: Record, *, user: User) -> None:
    """Point to `heir` every link that is still left to a record which was split or deleted."""
    if not any(follower.is_busy for follower in followers_of(retirement)):
        _start(retirement, heir.heading, user, heir=heir.pk)


def follow_decisions(batch: Batch, revision_ids: list[int]) -> None:
    """For held or rejected records that join an import later: add to its preview, or update their links."""
    with closing(sources_of(Revision.objects.filter(pk__in=revision_ids), batch.pk)) as sources:
        if not batch.updates_links or not sources:
            return
    if batch.is_unpublished:
        queue.enqueue(preview_links, user=batch.change_set.author, batch_id=batch.pk, revision_ids=revision_ids)
    else:
        follower = new_follower(batch.change_set, follower_name(batch), revisions=revision_ids)
        start_job(follower, Batch.Phase.PUBLISHING, follow_links, user=batch.change_set.author)


def followers_of(revision: Revision) -> list[Batch]:
    """The jobs that were started for this revision alone. The latest first."""
    followers = Batch.objects.filter(follows=revision.change_set_id).select_related("change_set", "job")
    return [follower for follower in followers.order_by("-pk") if follower.options.get("revisions") == [revision.pk]]


def _start(revision: Revision, heading: str, user: User | None, **options: object) -> None:
    old = former_version(revision) or revision
    name = localised(bilingual("Links to %(old)s, which became %(new)s", old=quoted(old.heading), new=quoted(heading)))
    follower = new_follower(revision.change_set, name, revisions=[revision.pk], **options)
    ChangeSet.objects.filter(pk=follower.pk).update(author=user)
    start_job(follower, Batch.Phase.PUBLISHING, follow_links, user=user)


def _reversed_by(revision: Revision) -> list[Batch]:
    """The followers of the record's last change of heading, or retirement, if this revision reverses that."""
    restored, cause = RecordVersion.as_in(revision), revision.base
    while revision.is_live and cause and (old := former_version(cause)):
        if not cause.is_live and (followers := followers_of(cause)):
            return followers
        if cause.is_live and affects_links(old, RecordVersion.as_in(cause)):
            return [] if affects_links(old, restored) else followers_of(cause)
        cause = cause.base
    return []


def take_back(follower: Batch, author: User | None) -> None:
    """Whoever may undo a change may undo its job, so no role is asked for."""
    stop(follower)
    if can_undo(ChangeSet.objects.get(pk=follower.pk)):
        ChangeSet.objects.filter(pk=start_undo(follower.change_set, user=None).pk).update(author=author)
