"""Where a submission stands against what has been published since it was written."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from django.utils.functional import cached_property
from msgspec.structs import replace as choosing

from catalog.changes.change import Change, Choices, change_of
from catalog.changes.planner import Plan
from catalog.changes.submitting.submissions import decision_of, revision_for
from catalog.records.models import ChangeSet, Revision
from catalog.review.older_submissions import decided_in
from fieldspecs.compare.merge import Merge, merge


@dataclass
class Standing:
    revision: Revision
    choices: Choices = field(default_factory=Choices)
    is_replaced: bool = False
    """It retires a record, which others of its set succeed."""

    @property
    def newer(self) -> Revision | None:
        """The published version that has taken the place of the base, if one has."""
        record = self.revision.record if self.revision.pk else None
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
        """The planner carries an edit of a replaced record over to its successors."""
        if self.is_replaced:
            return self.newer is not None and self.newer.is_live
        return self.merge is not None and not self.merge.conflicts

    @property
    def conflicting_tags(self) -> list[str]:
        conflicts = self.merge.conflicts if self.merge else []
        return sorted({field.tag for part in conflicts for field in (part.mine, part.theirs) if field})

    @property
    def is_blocked(self) -> bool:
        return self.newer is not None and not self.can_combine

    @property
    def is_beyond_correction(self) -> bool:
        """The editor cannot open a deletion, so its set can only be withdrawn."""
        return self.is_blocked and not self.revision.is_live

    @cached_property
    def change(self) -> Change:
        """What was decided, combined with the newer version when that is possible."""
        change = change_of(self.revision, self.choices)
        return replace(change, marc=self.merge.record(), base=self.newer) if self.merge and self.can_combine else change


def standings(change_set: ChangeSet) -> list[Standing]:
    """Of the records that were decided, in their order."""
    return standings_of_each([change_set])[change_set.pk]


def standings_of_each(sets: Sequence[ChangeSet]) -> dict[int, list[Standing]]:
    """By id, in one query."""
    contents = Revision.objects.filter(change_set__in=sets).exclude(outcome=Revision.Outcome.REPLACED)
    by_set: dict[int, list[Revision]] = {change_set.pk: [] for change_set in sets}
    related = ("base", "change_set", "record__current__change_set__author")
    for revision in contents.select_related(*related).order_by("pk"):
        by_set[revision.change_set_id].append(revision)
    return {pk: _standings(revisions) if revisions else [] for pk, revisions in by_set.items()}


def plan_of(whole: Sequence[Standing]) -> Plan:
    """What approval would publish now."""
    changes = [_as_written(each.change) if each.is_blocked else each.change for each in whole]
    return Plan(changes, revising=whole[0].revision.change_set)


def planned_revisions(plan: Plan) -> list[Revision]:
    """A submission's plan as the revisions that it would publish, unsaved."""
    assert plan.revising is not None
    return [revision_for(plan.revising, change) for change in plan.changes]


def _as_written(change: Change) -> Change:
    """Against the old base of a blocked change, a link that followed a newer heading would pass for its author's."""
    return replace(change, choices=choosing(change.choices, linked_to=frozenset()))


def _standings(revisions: list[Revision]) -> list[Standing]:
    # Read with the revisions, so that the two are of one version of the set.
    decision = decision_of(revisions[0].change_set)
    decided = list(zip(revisions, decision.choices, strict=False)) if decision else decided_in(revisions)
    replaced = {choices.replaces for _, choices in decided} - {None}
    return [Standing(revision, choices, revision.record_id in replaced) for revision, choices in decided]
