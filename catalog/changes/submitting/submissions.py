"""How a change set that awaits review is stored. The actions call these inside their transactions."""

from collections.abc import Iterator, Sequence
from typing import Any

import msgspec

from catalog.accounts.models import User
from catalog.changes.change import Change, Choices, proposed
from catalog.changes.submitting.notices import notify
from catalog.links import resolving
from catalog.records.models import ChangeSet, PendingHeading, Remark, Revision, encode
from fieldspecs.headings.display import KEY_LENGTH, sort_key
from fieldspecs.headings.vocabularies import vocabulary_of
from fieldspecs.stamps import with_number_of


class Decision(msgspec.Struct, frozen=True):
    """What `ChangeSet.decision` holds. The pending revisions are the records that were decided, and no others."""

    choices: list[Choices]
    """For each of those, in their order."""
    acknowledged: list[str] = []
    """The marks of the heading conflicts that the author saw."""
    undoes: int | None = None


def decision_of(change_set: ChangeSet) -> Decision | None:
    """None for a set that was never submitted, or that was submitted with 0.1.0."""
    return None if change_set.decision is None else msgspec.convert(change_set.decision, Decision)


def store_submission(
    change_set: ChangeSet, changes: Sequence[Change], acknowledged: list[str], undoes: int | None
) -> None:
    records = proposed(changes)
    links = resolving.resolve([record for record in records if record.is_live], records)
    choices = []
    for change, record in zip(changes, records, strict=True):
        named = {link.target.revision_id for link in links if link.source is record and link.target and link.is_current}
        choices.append(msgspec.structs.replace(change.choices, linked_to=frozenset(filter(None, named))))
    change_set.decision = msgspec.to_builtins(Decision(choices, acknowledged, undoes))
    change_set.save(update_fields=["decision"])
    revisions = propose(change_set, changes)
    PendingHeading.objects.bulk_create(heading for revision in revisions for heading in pending_headings(revision))


def propose(change_set: ChangeSet, changes: Sequence[Change], keeping: Sequence[Revision] = ()) -> list[Revision]:
    """Store changes, unstamped, as the set's pending revisions. Any earlier ones are kept as replaced.

    The revisions in `keeping` stay instead, if the changes start with just what they hold.
    """
    revisions = [revision_for(change_set, change) for change in changes]
    if any((old.base_id, old.marc) != (new.base_id, new.marc) for old, new in zip(keeping, revisions, strict=False)):
        keeping = ()
    if change_set.submitted_at:
        earlier = change_set.revisions.filter(outcome=Revision.Outcome.PENDING)
        earlier.exclude(pk__in=[old.pk for old in keeping]).update(outcome=Revision.Outcome.REPLACED)
    drop_headings(change_set)
    return [*keeping, *Revision.objects.bulk_create(revisions[len(keeping) :])]


def revision_for(change_set: ChangeSet, change: Change) -> Revision:
    """Not yet saved."""
    base = change.base
    return Revision(
        change_set=change_set,
        record_id=change.record_id,
        base=base,
        format=change.format,
        content=encode(with_number_of(change.marc, base.marc, base.spec) if base else change.marc),
        state=change.state,
        is_automatic=change.is_automatic,
    )


def drop_headings(change_set: ChangeSet) -> None:
    if change_set.submitted_at:
        PendingHeading.objects.filter(revision__change_set=change_set).delete()


def add_remark(
    change_set: ChangeSet, kind: Remark.Kind, user: User, text: str = "", *, quietly: bool = False, **details: Any
) -> Remark:
    remark = Remark.objects.create(change_set=change_set, kind=kind, author=user, text=text, **details)
    if not quietly:
        notify(remark)
    return remark


def pending_headings(revision: Revision) -> Iterator[PendingHeading]:
    vocabulary = str(vocabulary_of(revision.marc, revision.format))
    for field in revision.marc.fields:
        definition = revision.spec.definition_of(field) if field.subfields else None
        if definition is not None and definition.role in ("heading", "variant"):
            yield PendingHeading(
                revision=revision,
                role=str(definition.role),
                kind=definition.kind or "",
                vocabulary=vocabulary,
                sort_key=sort_key(field, definition)[:KEY_LENGTH],
            )
