"""How a change set that awaits review is stored. The actions call these inside their transactions."""

from collections.abc import Iterator, Sequence
from typing import Any

from catalog.accounts.models import User
from catalog.changes.change import Change
from catalog.changes.notices import notify
from catalog.records.models import ChangeSet, PendingHeading, Remark, Revision, encode
from fieldspecs.headings.display import KEY_LENGTH, sort_key
from fieldspecs.stamps import with_number_of


def propose(change_set: ChangeSet, changes: Sequence[Change]) -> list[Revision]:
    """Store changes, unstamped, as the set's pending revisions. Any earlier ones are kept as replaced."""
    if change_set.submitted_at:
        change_set.revisions.filter(outcome=Revision.Outcome.PENDING).update(outcome=Revision.Outcome.REPLACED)
    revisions = Revision.objects.bulk_create(
        Revision(
            change_set=change_set,
            record_id=change.base.record_id if change.base else None,
            base=change.base,
            format=change.format,
            content=encode(
                with_number_of(change.marc, change.base.marc, change.base.spec) if change.base else change.marc
            ),
            state=change.state,
            is_upkeep=change.is_upkeep,
        )
        for change in changes
    )
    drop_headings(change_set)
    if change_set.is_open:
        PendingHeading.objects.bulk_create(heading for revision in revisions for heading in pending_headings(revision))
    return revisions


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
    for field in revision.marc.fields:
        definition = revision.spec.definition_of(field) if field.subfields else None
        if definition is not None and definition.role in ("heading", "variant"):
            yield PendingHeading(
                revision=revision,
                role=str(definition.role),
                kind=definition.kind or "",
                sort_key=sort_key(field, definition)[:KEY_LENGTH],
            )
