"""A proposed version of one record, with what its author chose about the consequences."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import msgspec

from catalog.records.index.used_headings import Line
from catalog.records.models import Revision, State
from catalog.records.versions import RecordVersion
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.stamps import is_deleted, with_status


class Relinking(msgspec.Struct, frozen=True):
    """A decision on a heading that has more uses than one change set holds. A job applies it to the rest."""

    line: Line
    chosen: int
    """The id of the record that they are to name."""
    rank: int
    """See `headings.candidates.Candidate`."""
    records: int
    """How many were left to the job when it was decided."""


class Choices(msgspec.Struct, frozen=True, omit_defaults=True):
    """A submission stores these, so their names must stay."""

    offers: dict[str, bool] = {}
    """Which were accepted or declined, by key. With no answer, safe links follow and nothing else is done."""
    left_out: frozenset[int] = frozenset()
    """The records whose links are not to follow."""
    replaces: int | None = None
    """The record that this one succeeds, which the same set retires: a merge, or with other successors a split."""
    takes: frozenset[str] = frozenset()
    """In a split, the `link_key` of each link that goes to this record."""
    linked_to: frozenset[int] = frozenset()
    """The revisions that its own links named when it was submitted."""
    relinks: Relinking | None = None


@dataclass(frozen=True)
class Change:
    format: str
    marc: marc.Record
    base: Revision | None = None
    """The published revision that was edited; None for a new record."""
    is_automatic: bool = False
    """Made by the program, as a link update is. It may carry along an error that its base has, but not add one."""
    choices: Choices = field(default_factory=Choices)

    @property
    def state(self) -> State:
        return State.DELETED if is_deleted(self.marc, current_profile().spec(self.format)) else State.LIVE

    @property
    def record_id(self) -> int | None:
        return self.base.record_id if self.base else None

    @property
    def former(self) -> RecordVersion | None:
        """The last live version, which is how links know the record."""
        last = self.base if self.base is None or self.base.is_live else self.base.base
        return RecordVersion.as_in(last) if last and last.is_live else None


def deletion(base: Revision) -> Change:
    return Change(base.format, with_status(base.marc, "d"), base)


def change_of(revision: Revision, choices: Choices | None = None) -> Change:
    """What a pending revision proposes."""
    return Change(revision.format, revision.marc, revision.base, revision.is_automatic, choices or Choices())


def proposed(changes: Sequence[Change]) -> list[RecordVersion]:
    """Unsaved records get temporary negative ids."""
    profile = current_profile()
    return [
        RecordVersion(change.record_id or -rank, profile.spec(change.format), change.marc)
        for rank, change in enumerate(changes, 1)
    ]
