"""Each record of a change set, prepared for the review page."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from hashlib import sha256

from catalog.changes.change import Change, change_of
from catalog.changes.planner import Plan
from catalog.records.models import Remark, Revision
from catalog.review.standing import Standing, planned_revisions
from fieldspecs import record as marc
from fieldspecs.compare.alignment import align, fields_with_leader
from fieldspecs.compare.diff import Difference, difference
from fieldspecs.notation import field_line
from fieldspecs.problem import Problem
from fieldspecs.stamps import with_number_of

# The fields that cite what a heading rests on.
_SOURCES = {"marc21-authority": ("670", "675"), "unimarc-authority": ("810", "815")}


@dataclass
class Notes:
    """What is said of one field."""

    name: str
    """Of its comment box. It depends on the field's text alone, so that a comment cannot land on another field."""
    line: str
    problems: list[Problem]
    remarks: list[Remark]


@dataclass
class Card:
    standing: Standing
    change: Change
    difference: Difference
    last_round: Difference | None
    """What changed since the set's previous version."""
    problems: list[Problem] = field(default_factory=list)
    rank: int = 0
    """Its place in the set, which names it on the page."""
    remarks: dict[str, list[Remark]] = field(default_factory=dict)
    """By field, in line notation."""

    @property
    def revision(self) -> Revision:
        return self.standing.revision

    @property
    def sources(self) -> list[marc.Field]:
        return [each for each in self.change.marc.fields if each.tag in _SOURCES.get(self.change.format, ())]

    @property
    def is_unfolded(self) -> bool:
        """The unchanged fields matter when they are to be deleted, or when one has a comment."""
        unchanged = (row.field for row in self.difference.fields if row.status == "unchanged")
        return not self.revision.is_live or any(field_line(each) in self.remarks for each in unchanged)

    @property
    def summary(self) -> list[Problem]:
        """The problems to put first: the grave ones, and those that no changed field shows."""
        fields, shown = self.change.marc.fields, {row.after for row in self.difference.changes}
        return [
            each
            for each in self.problems
            if each.is_error
            or each.code == "headingConflict"
            or each.field_index is None
            or fields[each.field_index] not in shown
        ]

    def notes(self, shown: marc.Field) -> Notes:
        line, fields = field_line(shown), self.change.marc.fields
        problems = [
            each for each in self.problems if each.field_index is not None and fields[each.field_index] is shown
        ]
        name = f"{self.revision.pk}-{sha256(line.encode()).hexdigest()[:12]}"
        return Notes(name, line, problems, self.remarks.get(line, []))


def open_cards(
    whole: Sequence[Standing], plan: Plan, ranks: Sequence[int], replaced: list[Revision], remarks: list[Remark]
) -> list[Card]:
    """Some records of a submission, as approval would publish them: those decided, then those that follow."""
    listed = [*whole, *map(Standing, planned_revisions(plan)[len(whole) :])]
    cards = []
    for rank in ranks:
        card = _card(rank, listed[rank], plan.changes[rank], replaced if rank < len(whole) else [], remarks)
        card.problems = plan.problems[rank]
        cards.append(card)
    return cards


def closed_cards(revisions: Sequence[Revision], replaced: list[Revision], remarks: list[Remark]) -> list[Card]:
    """A closed set is not checked or combined."""
    return [_card(rank, Standing(each), change_of(each), replaced, remarks) for rank, each in enumerate(revisions)]


def comments_on(revision: Revision, record: marc.Record) -> dict[int, list[Remark]]:
    """The comments on a submitted record's fields, by the index that each now has in `record`. The leader's is 0."""
    change_set = revision.change_set
    remarks = list(change_set.remarks.exclude(revision=None).select_related("author").order_by("pk"))
    replaced = list(change_set.revisions.filter(outcome=Revision.Outcome.REPLACED).order_by("pk")) if remarks else []
    by_line = _remarks_by_line([*_earlier_rounds(revision, replaced), revision], record, remarks)
    lines = map(field_line, fields_with_leader(record))
    return {index: by_line[line] for index, line in enumerate(lines) if line in by_line}


def _card(rank: int, standing: Standing, change: Change, replaced: list[Revision], remarks: list[Remark]) -> Card:
    revision = standing.revision
    rounds = _earlier_rounds(revision, replaced)
    # The number that publication gave is not something that a person changed.
    previous = with_number_of(rounds[-1].marc, revision.marc, revision.spec) if rounds else None
    last_round = difference(previous, revision.marc, revision.spec) if previous else None
    return Card(
        standing,
        change,
        difference(change.base.marc if change.base else None, change.marc, revision.spec),
        last_round if last_round and not last_round.is_empty else None,
        rank=rank,
        remarks=_remarks_by_line([*rounds, revision] if revision.pk else [], change.marc, remarks),
    )


def _remarks_by_line(rounds: list[Revision], record: marc.Record, remarks: list[Remark]) -> dict[str, list[Remark]]:
    """A comment follows its field from the round in which it was made."""
    found = defaultdict(list)
    for read in rounds:
        if comments := [remark for remark in remarks if remark.revision_id == read.pk]:
            old, new = fields_with_leader(read.marc), fields_with_leader(record)
            became = {field_line(old[was]): field_line(new[now]) for now, was in align(old, new, read.spec).items()}
            for remark in comments:
                found[became.get(remark.field, remark.field)].append(remark)
    return found


def _earlier_rounds(revision: Revision, replaced: list[Revision]) -> list[Revision]:
    """The replaced revisions of the same record. New records are told apart by their number or their heading."""
    if revision.base is not None:
        return [each for each in replaced if each.record_id == revision.record_id]
    created = [each for each in replaced if each.base_id is None]
    if len(created) < revision.change_set.version:
        return created
    number = revision.marc.control("001")
    return [
        each for each in created if each.heading == revision.heading or (number and each.marc.control("001") == number)
    ]
