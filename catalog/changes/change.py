"""A proposed version of one record."""

from collections.abc import Sequence
from dataclasses import dataclass

from catalog.records.models import Revision, State
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.stamps import is_deleted, with_status


@dataclass(frozen=True)
class Change:
    format: str
    marc: marc.Record
    base: Revision | None = None
    """The published revision that was edited; None for a new record."""
    is_upkeep: bool = False
    """Made by the program, as a link update is. It may carry along an error that its base has, but not add one."""

    @property
    def state(self) -> State:
        return State.DELETED if is_deleted(self.marc, current_profile().spec(self.format)) else State.LIVE


def deletion(base: Revision) -> Change:
    return Change(base.format, with_status(base.marc, "d"), base)


def change_of(revision: Revision) -> Change:
    """What a pending revision proposes."""
    return Change(revision.format, revision.marc, revision.base, revision.is_upkeep)


def proposed(changes: Sequence[Change]) -> list[RecordVersion]:
    profile = current_profile()
    return [
        RecordVersion((change.base and change.base.record_id) or -rank, profile.spec(change.format), change.marc)
        for rank, change in enumerate(changes, 1)
    ]
