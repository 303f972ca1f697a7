"""Decisions on a submission. Each takes the `version` of the set that was read (by default, that of the object given)
and raises `Overtaken` when the set has moved on."""

from collections.abc import Collection, Mapping
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.utils import timezone

from catalog.accounts.models import Role, User
from catalog.changes.actions import Overtaken, Stale, advance, planned_write, publish_plan
from catalog.changes.reach import ANYTHING
from catalog.changes.submitting import routing
from catalog.changes.submitting.notices import notify_assignee
from catalog.changes.submitting.submissions import add_remark, decision_of, drop_headings
from catalog.db import write_lock
from catalog.records.models import ChangeSet, Policy, Remark, Revision
from catalog.review.older_submissions import undone_by
from catalog.review.standing import standings

Status = ChangeSet.Status


def may_decide(change_set: ChangeSet, user: User) -> bool:
    """Never the author, nor the reviewer whose correction is what now awaits a second reader."""
    return user.is_reviewer and user.pk not in (change_set.author_id, change_set.corrector_id)


def approve(
    change_set: ChangeSet,
    *,
    user: User,
    version: int | None = None,
    comment: str = "",
    combined_with: Collection[int] = (),
    seen: Collection[str] = ANYTHING,
) -> ChangeSet:
    """Plan a submitted set again and publish all of it. Raises `Invalid`, `Stale` or `Overtaken`.

    A revision whose record has changed is combined with the current version, if no field conflicts and that
    version's revision id is in `combined_with`: the reviewer has then read the result. A plan that goes
    beyond the marks that were `seen` raises `ReachesFurther`.
    """
    _require_decider(change_set, user)
    version = change_set.version if version is None else version
    proposed = standings(change_set)
    # After the revisions were read, so that they are those of this version.
    if not ChangeSet.objects.filter(pk=change_set.pk, version=version, status=Status.SUBMITTED).exists():
        raise Overtaken
    if any(each.is_blocked or (each.newer and each.newer.pk not in combined_with) for each in proposed):
        raise Stale
    revisions = [each.revision for each in proposed]
    with planned_write([each.change for each in proposed], change_set, seen) as plan:
        values = {"status": Status.PUBLISHED, "reviewer": user, "published_at": timezone.now()}
        approved = advance(change_set, version, [Status.SUBMITTED], **values)
        _require_decider(approved, user)
        read = {None, *combined_with, *(revision.base_id for revision in revisions)}
        if any((change.base.pk if change.base else None) not in read for change in plan.decided):
            raise Stale
        decision = decision_of(approved)
        publish_plan(approved, plan, keeping=revisions, undoes=decision.undoes if decision else undone_by(revisions))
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


@write_lock()
def assign(change_set: ChangeSet, assignee: User | None, *, user: User, instead_of: int = 0) -> None:
    """Put an open set in one reviewer's queue alone, or back in everyone's. Any reviewer may still decide it.

    `instead_of` is the id of the assignee that was shown, or 0, so that of two people who claim it, one is told.
    """
    user.require_role(Role.REVIEWER)
    stored = ChangeSet.objects.get(pk=change_set.pk)
    current = routing.assignee_of(stored)
    if stored.is_open and current == assignee:
        return
    if not stored.is_open or (current.pk if current else 0) != instead_of:
        raise Overtaken
    if assignee and assignee not in routing.deciders(stored):
        raise Overtaken
    ChangeSet.objects.filter(pk=stored.pk).update(assignee=assignee)
    if assignee:
        notify_assignee(stored, assignee, user=user)


def set_share(person: User, lists: Mapping[str, list[str]], *, user: User) -> None:
    """A reviewer's speciality, or the kinds that a cataloguer publishes without review, by the name of each list."""
    user.require_role(Role.ADMIN)
    User.objects.filter(pk=person.pk).update(**lists)


def set_policy(rule: Policy.Rule, *, user: User) -> None:
    user.require_role(Role.ADMIN)
    Policy.objects.update_or_create(pk=1, defaults={"rule": rule})


def _require_decider(change_set: ChangeSet, user: User) -> None:
    if not may_decide(change_set, user):
        raise PermissionDenied
