"""What a person does to records by hand. Each action checks the role, plans, validates, and is all or nothing."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.utils import timezone

from catalog.accounts.models import Role, User
from catalog.changes.change import Change, deletion
from catalog.changes.checks import check
from catalog.changes.errors import added_errors
from catalog.changes.planner import Plan
from catalog.changes.reach import ANYTHING
from catalog.changes.submitting.submissions import add_remark, propose, store_submission
from catalog.db import write_lock
from catalog.db.rows import update_rows
from catalog.links.numbering import number_links
from catalog.records.index.entries import index_entry
from catalog.records.models import ChangeSet, Policy, Record, Remark, Revision, encode
from catalog.records.numbering import control_numbers
from catalog.records.publishing import Ready, last_sequence, publish_revisions, reserve_record_ids, stamp_for
from catalog.site.profile import current_profile
from fieldspecs.headings.identifiers import identifier_key
from fieldspecs.problem import Problem
from fieldspecs.stamps import Stamp, stamped

after_publishing: list[Callable[[ChangeSet, Plan], None]] = []
"""What the layers above do, in the same transaction, when a set made by hand is published."""


class Invalid(Exception):
    """The record of `change` breaks a definition."""

    def __init__(self, problems: list[Problem], change: Change) -> None:
        self.problems = problems
        self.change = change


class Stale(Exception):
    """Someone published another version of a record since its base was read."""


class Overtaken(Stale):
    """A change set was revised, approved, returned or withdrawn since it was read."""


class ReachesFurther(Stale):
    """The plan has conflicts, followers or broken links that the person was not shown."""

    def __init__(self, plan: Plan, unseen: set[str]) -> None:
        self.plan, self.unseen = plan, unseen

    @property
    def conflicts(self) -> list[Problem]:
        return [conflict.problem for conflict in self.plan.conflicts if conflict.mark in self.unseen]


class Prepared(NamedTuple):
    """A plan that a page has already worked on, and the `latest_writes` from before it began."""

    plan: Plan
    state: tuple[int, int | None]


def must_submit(user: User, changes: Sequence[Change] = ()) -> bool:
    """Whether the library's policy sends these changes by this person to review. Without `changes`, some of theirs."""
    rule = Policy.in_force()
    if rule != Policy.Rule.CATALOGUERS:
        return rule == Policy.Rule.EVERYONE
    return not user.is_reviewer and not (changes and all(_is_trusted(user, change) for change in changes))


def _is_trusted(user: User, change: Change) -> bool:
    """Before and after, so that retagging a heading does not take it out of review."""
    spec = current_profile().spec(change.format)
    for record in [change.marc, *([change.base.marc] if change.base else [])]:
        definitions = (spec.field(field.tag) for field in record.fields)
        kinds = {definition.kind for definition in definitions if definition and definition.role == "heading"}
        if not kinds or not kinds.issubset(user.trusted_kinds):
            return False
    return True


def save_changes(
    changes: Sequence[Change],
    *,
    user: User,
    reason: str = "",
    origin: ChangeSet.Origin = ChangeSet.Origin.EDIT,
    token: UUID | None = None,
    submit: bool = False,
    revising: ChangeSet | None = None,
    seen: Collection[str] = ANYTHING,
    undoes: ChangeSet | None = None,
    prepared: Prepared | None = None,
) -> ChangeSet:
    """Publish what was decided with all that follows from it, or submit it if the policy or `submit` says so.

    Raises `Invalid`, `Stale`, or `ReachesFurther` when the plan goes beyond `seen`, the `Plan.reach` that was shown.
    A second call with the same `token` returns what the first one saved.

    `revising` is a submitted or returned set, as it was read, whose revisions the changes replace (or `Overtaken`).
    Its author submits it again. A reviewer corrects and approves it, unless that reviewer's own changes go to review.
    """
    user.require_role(Role.CATALOGUER)
    if revising and revising.author_id != user.pk and not user.is_reviewer:
        raise PermissionDenied
    submit = submit or must_submit(user, changes)
    try:
        with planned_write(changes, revising, seen, prepared) as plan:
            if saved := saved_with(token, user):
                return saved
            if revising:
                return _revise(revising, plan, user, reason, token, submit=submit or revising.author_id == user.pk)
            return _create(plan, user, reason, origin, token, submit=submit, undoes=undoes)
    except (Invalid, Stale):
        # What the first call published may well stand in the way of the same changes.
        if saved := saved_with(token, user):
            return saved
        raise


def publish_changes(
    changes: Sequence[Change], *, user: User, reason: str = "", origin: ChangeSet.Origin = ChangeSet.Origin.EDIT
) -> ChangeSet:
    """Like `save_changes`, for what no policy sends to review, such as the sample records."""
    user.require_role(Role.CATALOGUER)
    with planned_write(changes) as plan:
        return _create(plan, user, reason, origin, None, submit=False)


def blocking_problems(change: Change, problems: list[Problem]) -> list[Problem]:
    """The errors among a change's `problems` that stand in its way.

    A record that a tighter profile has made invalid can still be deleted as it stands, and have its links kept up.
    """
    errors = [problem for problem in problems if problem.is_error]
    if not errors or change.base is None:
        return errors
    if change.marc == deletion(change.base).marc:
        return []
    if not change.is_automatic:
        return errors
    return added_errors(errors, check(Change(change.format, change.base.marc, change.base)))


@contextmanager
def planned_write(
    changes: Sequence[Change],
    revising: ChangeSet | None = None,
    seen: Collection[str] = ANYTHING,
    prepared: Prepared | None = None,
) -> Iterator[Plan]:
    """Holds the write lock, with a plan that is valid and goes no further than what was `seen`."""
    if not changes:
        raise ValueError("a change set needs a change")
    bases = [change.record_id for change in changes if change.base]
    if len(set(bases)) < len(bases):
        raise Stale
    # Planned first without the write lock, which others wait for, and again only if something was saved meanwhile.
    plan, state = prepared or (Plan(changes, revising=revising), latest_writes())
    _checked(plan, seen)
    if plan.unnumbered:
        changes = _numbered(changes, plan.unnumbered)
        plan = _checked(Plan(changes, revising=revising), seen)
    with write_lock():
        yield plan if latest_writes() == state else _checked(Plan(changes, revising=revising), seen)


def advance(change_set: ChangeSet, version: int, allowed: Sequence[str], /, **values: Any) -> ChangeSet:
    """Set `values` on a set that is still at `version` and in an `allowed` status. Raises `Overtaken`."""
    sets = ChangeSet.objects.filter(pk=change_set.pk)
    if not sets.filter(version=version, status__in=allowed).update(**values):
        raise Overtaken
    return sets.get()


def publish_plan(
    change_set: ChangeSet, plan: Plan, *, keeping: Sequence[Revision] = (), undoes: int | None = None
) -> None:
    """Stamp and publish all of a plan, inside its `planned_write`. Raises `Stale`. For `keeping`, see `propose`."""
    # The plan is read in full before the catalogue changes under it.
    revisions, _ = propose(change_set, plan.changes, keeping), plan.later
    profile, now = current_profile(), timezone.localtime()
    new_ids = iter(reserve_record_ids(sum(revision.base is None for revision in revisions)))
    unnumbered = [revision for revision in revisions if revision.base is None and not revision.marc.first("001")]
    for revision in revisions:
        revision.record_id = revision.base.record_id if revision.base else next(new_ids)
    own = {revision.record_id or 0: identifier_key(revision.marc.control("001") or "") for revision in revisions}
    numbers = control_numbers([pk for pk in own if not own[pk]], profile.agency, set(own.values()))
    for revision in revisions:
        base, spec = revision.base, revision.spec
        stamp = Stamp(profile.agency, profile.country, now, numbers.get(revision.record_id or 0, ""))
        revision.marc = stamped(revision.marc, base.marc if base else None, spec, stamp)
    number_links(revisions, {revision.record_id or 0 for revision in unnumbered})
    ready = []
    for revision in revisions:
        revision.content = encode(revision.marc)
        entry = index_entry(revision.marc, revision.spec, is_live=revision.is_live)
        ready.append(Ready(revision.pk, revision.record_id, revision.base_id, revision.format, revision.state, entry))
    update_rows(Revision, "content", [(revision.content, revision.pk) for revision in revisions])
    if publish_revisions(ready):
        raise Stale
    if undoes:
        ChangeSet.objects.filter(pk=undoes).update(status=ChangeSet.Status.UNDONE)
    for listener in after_publishing:
        listener(change_set, plan)


def saved_with(token: UUID | None, user: User) -> ChangeSet | None:
    """What this person has already saved with this token."""
    if token is None:
        return None
    created = ChangeSet.objects.filter(token=token, author=user).values_list("pk", flat=True)
    found = created.union(Remark.objects.filter(token=token, author=user).values_list("change_set"))
    return ChangeSet.objects.get(pk=min(found)) if found else None


def latest_writes() -> tuple[int, int | None]:
    """A submission counts too, since its headings can conflict. Each one leaves a remark."""
    return last_sequence(), Remark.objects.order_by("pk").values_list("pk", flat=True).last()


def _checked(plan: Plan, seen: Collection[str]) -> Plan:
    for change, problems in zip(plan.changes, plan.problems, strict=True):
        if blocking_problems(change, problems):
            raise Invalid(problems, change)
    if not ANYTHING.issubset(seen) and (unseen := plan.beyond(seen)):
        raise ReachesFurther(plan, unseen)
    return plan


def _numbered(changes: Sequence[Change], ranks: Collection[int]) -> list[Change]:
    profile, results = current_profile(), list(changes)
    with write_lock():
        numbers = reserve_record_ids(len(ranks))
    for rank, number in zip(sorted(ranks), numbers, strict=True):
        change, stamp = changes[rank], stamp_for(number, profile)
        results[rank] = replace(change, marc=stamped(change.marc, None, profile.spec(change.format), stamp))
    return results


def _is_stale(changes: Sequence[Change]) -> bool:
    bases = [change.base.pk for change in changes if change.base]
    return bool(bases) and Record.objects.filter(current__in=bases).count() != len(bases)


def _outcome(submit: bool) -> dict[str, Any]:
    if submit:
        return {"status": ChangeSet.Status.SUBMITTED, "submitted_at": timezone.now()}
    return {"status": ChangeSet.Status.PUBLISHED, "published_at": timezone.now()}


def _submit(change_set: ChangeSet, plan: Plan, undoes: ChangeSet | None = None) -> None:
    acknowledged = [conflict.mark for conflict in plan.conflicts]
    store_submission(change_set, plan.decided, acknowledged, undoes.pk if undoes else None)


def _create(
    plan: Plan,
    user: User,
    reason: str,
    origin: ChangeSet.Origin,
    token: UUID | None,
    *,
    submit: bool,
    undoes: ChangeSet | None = None,
) -> ChangeSet:
    if _is_stale(plan.given):
        raise Stale
    change_set = ChangeSet.objects.create(origin=origin, author=user, reason=reason, token=token, **_outcome(submit))
    if submit:
        _submit(change_set, plan, undoes)
        add_remark(change_set, Remark.Kind.SUBMITTED, user, reason)
    else:
        publish_plan(change_set, plan, undoes=undoes.pk if undoes else None)
    return change_set


def _revise(read: ChangeSet, plan: Plan, user: User, reason: str, token: UUID | None, *, submit: bool) -> ChangeSet:
    # Records are revised one at a time. While another is still in conflict, the set stays under review.
    submit = submit or _is_stale(plan.decided[1:])
    is_author = read.author_id == user.pk
    # History keeps the author's reason. A reviewer's goes with the remark.
    values = {"corrector": None, "reason": reason or read.reason} if is_author else {"corrector": user}
    values |= {"version": read.version + 1, "reviewer": None if submit else user, **_outcome(submit)}
    change_set = advance(read, read.version, ChangeSet.OPEN, **values)
    carried = set(change_set.contents().values_list("base", "content"))
    if _is_stale([each for each in plan.given if each.base and (each.base.pk, encode(each.marc)) not in carried]):
        raise Stale
    kind, text = Remark.Kind.REVISED if is_author else Remark.Kind.CORRECTED, "" if reason == read.reason else reason
    add_remark(change_set, kind, user, text, token=token, quietly=not submit)
    if submit:
        _submit(change_set, plan)
    else:
        publish_plan(change_set, plan)
        add_remark(change_set, Remark.Kind.APPROVED, user)
    return change_set
