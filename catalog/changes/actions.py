"""What a person does to records by hand. Each action checks the role, validates, and is all or nothing."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.utils import timezone

from catalog.accounts.models import Role, User
from catalog.changes.change import Change, deletion
from catalog.changes.checks import check, check_each
from catalog.changes.submissions import add_remark, drop_headings, propose
from catalog.db import write_lock
from catalog.db.rows import fetch, update_rows
from catalog.links.numbering import number_links
from catalog.records.index.entries import index_entry
from catalog.records.models import ChangeSet, Policy, Record, Remark, Revision, encode
from catalog.records.numbering import control_numbers
from catalog.records.publishing import Ready, last_sequence, publish_revisions, reserve_record_ids
from catalog.site.profile import current_profile
from fieldspecs.headings.identifiers import identifier_key
from fieldspecs.problem import Problem
from fieldspecs.stamps import Stamp, stamped


class Invalid(Exception):
    """The record of `change` breaks a definition."""

    def __init__(self, problems: list[Problem], change: Change) -> None:
        self.problems = problems
        self.change = change


class Stale(Exception):
    """Someone published another version of a record since its base was read."""


class Overtaken(Stale):
    """A change set was revised, approved, returned or withdrawn since it was read."""


def must_submit(user: User) -> bool:
    """Whether the library's policy sends this person's changes to review."""
    rule = Policy.in_force()
    return rule == Policy.Rule.EVERYONE or (rule == Policy.Rule.CATALOGUERS and not user.is_reviewer)


def save_changes(
    changes: Sequence[Change],
    *,
    user: User,
    reason: str = "",
    origin: ChangeSet.Origin = ChangeSet.Origin.EDIT,
    token: UUID | None = None,
    submit: bool = False,
    revising: ChangeSet | None = None,
) -> ChangeSet:
    """Publish changes as one change set, or submit them if the policy or `submit` says so. Raises `Invalid`, `Stale`.

    A second call with the same `token` returns what the first one saved.

    `revising` is a submitted or returned set, as it was read, whose revisions the changes replace (or `Overtaken`).
    Its author submits it again. A reviewer corrects and approves it, unless that reviewer's own changes go to review.
    """
    user.require_role(Role.CATALOGUER)
    if revising and revising.author_id != user.pk and not user.is_reviewer:
        raise PermissionDenied
    submit = submit or must_submit(user)
    try:
        with checked_write(changes, revising):
            if saved := saved_with(token, user):
                return saved
            if revising:
                return _revise(revising, changes, user, reason, token, submit=submit or revising.author_id == user.pk)
            return _create(changes, user, reason, origin, token, submit=submit)
    except Invalid:
        # What the first call published may well make the same changes invalid.
        if saved := saved_with(token, user):
            return saved
        raise


def publish_changes(
    changes: Sequence[Change], *, user: User, reason: str = "", origin: ChangeSet.Origin = ChangeSet.Origin.EDIT
) -> ChangeSet:
    """Like `save_changes`, for what no policy sends to review, such as the sample records."""
    user.require_role(Role.CATALOGUER)
    with checked_write(changes):
        return _create(changes, user, reason, origin, None, submit=False)


def blocking_problems(change: Change, problems: list[Problem]) -> list[Problem]:
    """The errors among a change's `problems` that stand in its way.

    A record that a tighter profile has made invalid can still be deleted as it stands, and have its links kept up.
    """
    errors = [problem for problem in problems if problem.is_error]
    if not errors or change.base is None:
        return errors
    if change.marc == deletion(change.base).marc:
        return []
    if not change.is_upkeep:
        return errors
    old = Counter(map(_kind, check(Change(change.format, change.base.marc, change.base))))
    added = Counter(map(_kind, errors)) - old
    return [problem for problem in errors if _kind(problem) in added]


@contextmanager
def checked_write(changes: Sequence[Change], revising: ChangeSet | None = None) -> Iterator[list[Problem]]:
    """Holds the write lock, with the changes found valid. Yields their warnings."""
    if not changes:
        raise ValueError("a change set needs a change")
    # Checked first without the write lock, which others wait for, and again only if something was published meanwhile.
    seen = last_sequence()
    problems = _checked(changes, revising)
    with write_lock():
        if last_sequence() != seen:
            problems = _checked(changes, revising)
        yield problems


def advance(change_set: ChangeSet, version: int, allowed: Sequence[str], /, **values: Any) -> ChangeSet:
    """Set `values` on a set that is still at `version` and in an `allowed` status. Raises `Overtaken`."""
    sets = ChangeSet.objects.filter(pk=change_set.pk)
    if not sets.filter(version=version, status__in=allowed).update(**values):
        raise Overtaken
    return sets.get()


def publish_set(change_set: ChangeSet, revisions: Sequence[Revision]) -> None:
    """Stamp and publish a set's pending revisions, inside a `checked_write`. Raises `Stale`."""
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
    drop_headings(change_set)
    if publish_revisions(ready):
        raise Stale


def saved_with(token: UUID | None, user: User) -> ChangeSet | None:
    """What this person has already saved with this token."""
    if token is None:
        return None
    statement = """SELECT id FROM records_changeset WHERE token = %s AND author_id = %s
        UNION SELECT change_set_id FROM records_remark WHERE token = %s AND author_id = %s ORDER BY 1"""
    found = fetch(statement, *[token.hex, user.pk] * 2)
    return ChangeSet.objects.get(pk=found[0][0]) if found else None


def _kind(problem: Problem) -> tuple[str | None, ...]:
    return problem.code, problem.severity, problem.tag, problem.subfield, problem.position


def _checked(changes: Sequence[Change], revising: ChangeSet | None) -> list[Problem]:
    found = []
    for change, problems in zip(changes, check_each(changes, changes, revising=revising), strict=True):
        if blocking_problems(change, problems):
            raise Invalid(problems, change)
        found += problems
    return found


def _refuse_stale(changes: Sequence[Change]) -> None:
    bases = [change.base.pk for change in changes if change.base]
    if bases and Record.objects.filter(current__in=bases).count() != len(bases):
        raise Stale


def _outcome(submit: bool) -> dict[str, Any]:
    if submit:
        return {"status": ChangeSet.Status.SUBMITTED, "submitted_at": timezone.now()}
    return {"status": ChangeSet.Status.PUBLISHED, "published_at": timezone.now()}


def _create(
    changes: Sequence[Change], user: User, reason: str, origin: ChangeSet.Origin, token: UUID | None, *, submit: bool
) -> ChangeSet:
    _refuse_stale(changes)
    change_set = ChangeSet.objects.create(origin=origin, author=user, reason=reason, token=token, **_outcome(submit))
    revisions = propose(change_set, changes)
    if submit:
        add_remark(change_set, Remark.Kind.SUBMITTED, user, reason)
    else:
        publish_set(change_set, revisions)
    return change_set


def _revise(
    read: ChangeSet, changes: Sequence[Change], user: User, reason: str, token: UUID | None, *, submit: bool
) -> ChangeSet:
    is_author = read.author_id == user.pk
    # History keeps the author's reason. A reviewer's goes with the remark.
    values = {"mender": None, "reason": reason or read.reason} if is_author else {"mender": user}
    values |= {"version": read.version + 1, "reviewer": None if submit else user, **_outcome(submit)}
    change_set = advance(read, read.version, ChangeSet.OPEN, **values)
    # Records are revised one at a time, so one that is merely carried along may stay stale until it is revised too.
    carried = set(change_set.contents().values_list("base", "content"))
    _refuse_stale([each for each in changes if each.base and (each.base.pk, encode(each.marc)) not in carried])
    revisions = propose(change_set, changes)
    kind, text = Remark.Kind.REVISED if is_author else Remark.Kind.MENDED, "" if reason == read.reason else reason
    add_remark(change_set, kind, user, text, token=token, quietly=not submit)
    if not submit:
        publish_set(change_set, revisions)
        add_remark(change_set, Remark.Kind.APPROVED, user)
    return change_set
