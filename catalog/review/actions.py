"""Decisions on a submission. Each takes the `version` of the set that was read (by default, that of the object given)
and raises `Overtaken` when the set has moved on."""

from collections.abc import Collection, Iterable
from hashlib import sha256
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.utils import timezone

from catalog.accounts.models import Role, User
from catalog.changes.actions import Overtaken, Stale, advance, checked_write, publish_set, save_changes
from catalog.changes.change import Change, deletion
from catalog.changes.submissions import add_remark, drop_headings, propose
from catalog.db import write_lock
from catalog.records.models import ChangeSet, Policy, Remark, Revision
from catalog.review.standing import standings
from fieldspecs.problem import Problem

Status = ChangeSet.Status


class Clash(Exception):
    """A heading conflicts with another, and the reviewer has not been shown that."""

    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems


def clash_marks(problems: Iterable[Problem]) -> set[str]:
    """A short name for each heading conflict, by which a page says which ones it showed."""
    clashes = (problem for problem in problems if problem.code == "headingConflict")
    return {sha256(problem.message.en.encode()).hexdigest()[:16] for problem in clashes}


def may_decide(change_set: ChangeSet, user: User) -> bool:
    """Never the author, nor the reviewer whose correction is what now awaits a second reader."""
    return user.is_reviewer and user.pk not in (change_set.author_id, change_set.mender_id)


def approve(
    change_set: ChangeSet,
    *,
    user: User,
    version: int | None = None,
    comment: str = "",
    combined_with: Collection[int] = (),
    clashes_seen: Collection[str] | None = None,
) -> ChangeSet:
    """Validate a submitted set again and publish all of it. Raises `Invalid`, `Stale` or `Overtaken`.

    A revision whose record has changed is combined with the current version, if no field conflicts and that
    version's revision id is in `combined_with`: the reviewer has then read the result. Given `clashes_seen`,
    from `clash_marks`, any other heading conflict raises `Clash`.
    """
    _require_decider(change_set, user)
    version = change_set.version if version is None else version
    proposed = standings(change_set)
    # After the revisions were read, so that they are those of this version.
    if not ChangeSet.objects.filter(pk=change_set.pk, version=version, status=Status.SUBMITTED).exists():
        raise Overtaken
    if any(each.is_blocked or (each.newer and each.newer.pk not in combined_with) for each in proposed):
        raise Stale
    changes = [each.change for each in proposed]
    with checked_write(changes, change_set) as problems:
        values = {"status": Status.PUBLISHED, "reviewer": user, "published_at": timezone.now()}
        approved = advance(change_set, version, [Status.SUBMITTED], **values)
        _require_decider(approved, user)
        if clashes_seen is not None and not clash_marks(problems) <= set(clashes_seen):
            raise Clash([problem for problem in problems if clash_marks([problem])])
        is_combined = any(each.newer for each in proposed)
        publish_set(approved, propose(approved, changes) if is_combined else [each.revision for each in proposed])
        _mark_undone(approved, changes)
        add_remark(approved, Remark.Kind.APPROVED, user, comment)
    return approved


@write_lock()
def return_to_author(change_set: ChangeSet, *, user: User, version: int | None = None, comment: str = "") -> ChangeSet:
    """Take a submitted set out of the queue, for its author to revise or withdraw."""
    _require_decider(change_set, user)
    version = change_set.version if version is None else version
    returned = advance(change_set, version, [Status.SUBMITTED], status=Status.RETURNED, reviewer=user)
    add_remark(returned, Remark.Kind.RETURNED, user, comment)
    return returned


@write_lock()
def withdraw(change_set: ChangeSet, *, user: User, version: int | None = None, comment: str = "") -> ChangeSet:
    """Close a set unpublished. For its author, or for an administrator when the author is away for good."""
    user.require_role(Role.CATALOGUER if change_set.author_id == user.pk else Role.ADMIN)
    version = change_set.version if version is None else version
    # Without its token, the form that submitted it can submit it anew.
    withdrawn = advance(change_set, version, ChangeSet.OPEN, status=Status.WITHDRAWN, token=None)
    withdrawn.contents().update(outcome=Revision.Outcome.SKIPPED)
    drop_headings(withdrawn)
    add_remark(withdrawn, Remark.Kind.WITHDRAWN, user, comment)
    return withdrawn


def drop_blocked(change_set: ChangeSet, *, user: User, version: int, comment: str = "") -> ChangeSet:
    """For the author: submit a set again without the records that can no longer be combined."""
    if change_set.author_id != user.pk:
        raise PermissionDenied
    kept = [each.change for each in standings(change_set) if not each.is_blocked]
    if change_set.version != version or not kept:
        raise Overtaken
    with write_lock():
        revised = save_changes(kept, user=user, revising=change_set)
        if comment:
            add_remark(revised, Remark.Kind.COMMENTED, user, comment, quietly=True)
    return revised


@write_lock()
def comment(
    change_set: ChangeSet,
    text: str,
    *,
    user: User,
    revision: Revision | None = None,
    field: str = "",
    token: UUID | None = None,
    quietly: bool = False,
) -> Remark:
    """Comment on a submission or, given one of its revisions and a field in line notation, on that field.

    A comment is never overtaken: it stays with the revision that was read. A `token` sent twice comments once.
    `quietly` sends no e-mail, for a comment that goes with another remark.
    """
    user.require_role(Role.CATALOGUER)
    if change_set.submitted_at is None:
        raise PermissionDenied
    if not text.strip() or (revision and revision.change_set_id != change_set.pk):
        raise ValueError("a comment needs a text, and a revision of its own change set")
    if token and (saved := Remark.objects.filter(token=token).first()):
        return saved
    kind = Remark.Kind.COMMENTED
    return add_remark(change_set, kind, user, text, quietly=quietly, revision=revision, field=field, token=token)


def set_policy(rule: Policy.Rule, *, user: User) -> None:
    user.require_role(Role.ADMIN)
    Policy.objects.update_or_create(pk=1, defaults={"rule": rule})


def _mark_undone(approved: ChangeSet, changes: list[Change]) -> None:
    """An undo that waited for review has now put every record of one set back as that set found it."""
    if approved.origin != ChangeSet.Origin.UNDO:
        return
    undone = set()
    for change in changes:
        base = change.base
        is_reversal = base is not None and change.marc == (base.base.marc if base.base else deletion(base).marc)
        undone.add(base.change_set_id if base and is_reversal else 0)
    if len(undone) == 1:
        ChangeSet.objects.filter(pk__in=undone).update(status=Status.UNDONE)


def _require_decider(change_set: ChangeSet, user: User) -> None:
    if not may_decide(change_set, user):
        raise PermissionDenied
