"""Where a pending revision stands against what has been published since it was written."""

from dataclasses import dataclass, replace
from functools import cached_property

from catalog.changes.change import Change, change_of
from catalog.records.models import ChangeSet, Revision
from fieldspecs.compare.merge import Merge, merge


@dataclass
class Standing:
    revision: Revision

    @property
    def newer(self) -> Revision | None:
        """The published version that has taken the place of the base, if one has."""
        record = self.revision.record
        return record.current if record and record.current_id != self.revision.base_id else None

    @cached_property
    def merge(self) -> Merge | None:
        """None when there is nothing to combine, or when one side deleted the record: that is for a person."""
        revision, newer = self.revision, self.newer
        if newer is None or revision.base is None or not (newer.is_live and revision.is_live):
            return None
        return merge(revision.base.marc, revision.marc, newer.marc, revision.spec)

    @property
    def can_combine(self) -> bool:
        return self.merge is not None and not self.merge.conflicts

    @property
    def conflicting_tags(self) -> list[str]:
        conflicts = self.merge.conflicts if self.merge else []
        return sorted({field.tag for part in conflicts for field in (part.mine, part.theirs) if field})

    @property
    def is_blocked(self) -> bool:
        return self.newer is not None and not self.can_combine

    @cached_property
    def change(self) -> Change:
        """What approval would publish: the revision, combined with the newer version when that is possible."""
        change = change_of(self.revision)
        return replace(change, marc=self.merge.record(), base=self.newer) if self.merge and self.can_combine else change


def standings(change_set: ChangeSet) -> list[Standing]:
    related = ("base", "change_set", "record__current__change_set__author")
    return [Standing(revision) for revision in change_set.contents().select_related(*related)]
