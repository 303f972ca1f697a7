"""Reverse a published change set with a new one."""

from collections.abc import Collection, Iterator

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from catalog.accounts.models import Role, User
from catalog.batches import staging
from catalog.batches.actions import require_admin, start_job
from catalog.batches.compare import same_but_for_stamps
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.publish import finish_staging
from catalog.batches.staging import Proposal
from catalog.changes.actions import Stale, save_changes
from catalog.changes.change import Change, deletion
from catalog.changes.reach import ANYTHING
from catalog.changes.reversal import reversals, taken_back
from catalog.db import write_lock
from catalog.jobs import queue
from catalog.records.models import ChangeSet, Revision, State, encode
from catalog.site.language import bilingual
from fieldspecs.text import Refusal

AT_ONCE = 1000
"""A batch of more records than this is undone in the background."""


def undo(change_set: ChangeSet, *, user: User, reason: str = "", seen: Collection[str] = ANYTHING) -> ChangeSet:
    """Returns the new set: published, submitted if the policy says so, or staged while a job works on it.

    What was made by hand is undone all or nothing, and raises `Stale` or `Invalid`. Only an administrator undoes a
    batch, whose records are skipped when they were edited since. Raises `Refusal` for a set that is not published.
    """
    user.require_role(Role.CATALOGUER)
    if _batch_of(change_set) is None:
        return _undo_by_hand(change_set, user, reason, seen)
    with write_lock():
        batch = start_undo(change_set, user=user, reason=reason)
        assert batch.job is not None
        is_small = not undone_with(change_set)[AT_ONCE:].exists() and queue.claim(batch.job)
    if is_small:
        queue.execute(batch.job)
    return ChangeSet.objects.get(pk=batch.pk)


@write_lock()
def start_undo(change_set: ChangeSet, *, user: User | None, reason: str = "") -> Batch:
    require_admin(user)
    change_set = ChangeSet.objects.get(pk=change_set.pk)
    if not can_undo(change_set):
        raise _cannot_undo(change_set)
    if _batch_of(change_set) is None:
        decided = (each for each in _published(change_set) if not _is_link_update(each))
        if not all(map(_reversal, decided)):
            raise Stale
    for follower in change_set.followers.all():
        stop(follower)
    new = ChangeSet.objects.create(origin=ChangeSet.Origin.UNDO, author=user, reason=reason or _reason(change_set))
    batch = Batch.objects.create(change_set=new, name=new.reason, undoes=change_set)
    return start_job(batch, Batch.Phase.STAGING, stage_undo, user=user)


def stop(follower: Batch) -> None:
    """End its link updates. One that has done nothing yet has nothing to take back."""
    if follower.job is not None and follower.phase != Batch.Phase.PUBLISHED:
        queue.cancel(follower.job)
    ChangeSet.objects.filter(pk=follower.pk, status=ChangeSet.Status.STAGED).update(status=ChangeSet.Status.UNDONE)


def undone_with(change_set: ChangeSet) -> QuerySet[Revision]:
    """Its published revisions, and those of the link updates that follow it."""
    return Revision.objects.published().filter(change_set__in=_with_followers(change_set))


def can_undo(change_set: ChangeSet) -> bool:
    """A batch that was stopped half way can be undone too."""
    if unfinished_undos(change_set).exists():
        return False
    if change_set.status == ChangeSet.Status.PUBLISHING:
        return (batch := _batch_of(change_set)) is not None and not batch.is_busy
    return change_set.status == ChangeSet.Status.PUBLISHED


def unfinished_undos(change_set: ChangeSet) -> QuerySet[Batch]:
    """Those that are under way or were stopped, unless what they had done was taken back."""
    unfinished = change_set.undo_batches.exclude(phase=Batch.Phase.PUBLISHED)
    return unfinished.exclude(change_set__status=ChangeSet.Status.UNDONE)


def stage_undo(run: queue.Run, batch_id: int) -> None:
    batch = Batch.objects.select_related("change_set", "undoes").get(pk=batch_id)
    assert batch.undoes is not None
    if batch.phase == Batch.Phase.STAGING:
        staging.begin(run, batch)
        if (undone := _batch_of(batch.undoes)) and undone.upload:
            undone.path.unlink(missing_ok=True)
        sets, total = _with_followers(batch.undoes), undone_with(batch.undoes).count()
        while proposals := staging.first_chunk(_proposals(sets, run.cursor), lambda each: len(each.content)):
            with run.step(proposals[-1].number, batch.read + len(proposals), total, is_staging=True):
                staging.store(batch, proposals)
    finish_staging(run, batch, then_publish=True)


def _undo_by_hand(change_set: ChangeSet, user: User, reason: str, seen: Collection[str]) -> ChangeSet:
    changes = reversals(change_set) if can_undo(change_set) else []
    if changes is None:
        raise Stale
    if not changes:
        raise _cannot_undo(change_set)
    reason, origin = reason or _reason(change_set), ChangeSet.Origin.UNDO
    return save_changes(changes, user=user, reason=reason, origin=origin, seen=seen, undoes=change_set)


def _reversal(revision: Revision) -> Change | None:
    """None when the record was edited since, unless that edit has itself been taken back."""
    assert revision.record is not None
    current = revision.record.current
    if current.pk != revision.pk and not same_but_for_stamps(current.marc, revision.marc, revision.spec):
        return None
    if revision.base is None:
        return deletion(current)
    return Change(revision.format, revision.base.marc, current, is_automatic=True)


def _with_followers(change_set: ChangeSet) -> list[int]:
    followers = change_set.followers.exclude(change_set__status=ChangeSet.Status.UNDONE)
    return [change_set.pk, *followers.values_list("pk", flat=True)]


def _is_link_update(revision: Revision) -> bool:
    origin = revision.change_set.origin
    return origin == ChangeSet.Origin.LINKS or (revision.is_automatic and origin != ChangeSet.Origin.UNDO)


def _link_reversal(revision: Revision) -> Change | None:
    """A link update is taken back even from a record that was edited since, unless that edit touched the link."""
    assert revision.record is not None
    current = revision.record.current
    if not _is_link_update(revision) or not current.is_live:
        return None
    result = taken_back(revision, current)
    return None if result == current.marc else Change(revision.format, result, current, is_automatic=True)


def _proposals(sets: list[int], after: int) -> Iterator[Proposal]:
    """A record that the sets changed twice, as by a batch edit and then by a link update, goes back in one step."""
    published = Revision.objects.published().order_by("pk")
    # Set by set, since each has its own part of the index.
    later = (published.filter(change_set=pk, pk__gt=after).values_list("pk", flat=True) for pk in sets)
    ids = sorted(pk for some in later for pk in some[: staging.CHUNK])[: staging.CHUNK]
    changed_again = set(published.filter(base__in=ids, change_set__in=sets).values_list("base", flat=True))
    for revision in published.filter(pk__in=ids).select_related("base", "record__current", "change_set").iterator(100):
        if revision.pk in changed_again:
            yield Proposal(revision.pk, revision.format, "")
            continue
        is_second = False
        while revision.base and revision.base.change_set_id in sets:
            revision.base, is_second = revision.base.base, True
        change = _reversal(revision) or (None if is_second else _link_reversal(revision))
        if change is None or change.base is None:
            proposal = Proposal(revision.pk, revision.format, revision.content, Verdict.SKIPPED.value)
            proposal.reason, proposal.matches = Item.Reason.OVERTAKEN.value, [revision.record_id or 0]
        else:
            proposal = Proposal(revision.pk, revision.format, encode(change.marc), _verdict(change, revision).value)
            proposal.record_id, proposal.base_id = revision.record_id, change.base.pk
        yield proposal


def _verdict(change: Change, undone: Revision) -> Verdict:
    assert change.base is not None
    if change.state == State.LIVE:
        return Verdict.UPDATED if change.base.is_live else Verdict.CREATED
    # A deletion notice that matched nothing has no earlier version. Exports leave it out once its import is undone.
    return Verdict.DELETED if change.base.is_live or undone.base else Verdict.UNCHANGED


def _published(change_set: ChangeSet) -> QuerySet[Revision]:
    revisions = change_set.revisions.filter(outcome=Revision.Outcome.PUBLISHED)
    return revisions.select_related("base", "record__current").order_by("pk")


def _batch_of(change_set: ChangeSet) -> Batch | None:
    return Batch.objects.filter(pk=change_set.pk).select_related("job").first()


def _cannot_undo(change_set: ChangeSet) -> Refusal:
    return Refusal(
        bilingual(
            "Change set %(number)s cannot be undone, because it is not published or is already undone.",
            number=change_set.pk,
        )
    )


def _reason(change_set: ChangeSet) -> str:
    return _("Undo of change set %(number)s") % {"number": change_set.pk}
