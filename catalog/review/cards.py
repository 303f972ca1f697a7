"""Each record of a change set, prepared for the review page."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from hashlib import sha256

from catalog.changes.actions import blocking_problems
from catalog.changes.change import Change, change_of
from catalog.changes.checks import check_each
from catalog.links import resolving
from catalog.records.models import ChangeSet, Remark, Revision
from catalog.records.versions import RecordVersion
from catalog.review.standing import Standing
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
    is_invalid: bool = False
    breaks: resolving.Incoming | None = None
    """For a deletion, the links from outside the set."""
    remarks: dict[str, list[Remark]] = field(default_factory=lambda: defaultdict(list))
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


def cards_of(
    shown: Sequence[Standing], together: Sequence[Change], replaced: list[Revision], remarks: list[Remark]
) -> list[Card]:
    """`together` is the whole set when it is open, and otherwise empty: a closed one is not checked or combined."""
    cards = [_card(each, each.change if together else change_of(each.revision), replaced, remarks) for each in shown]
    if together:
        change_set = shown[0].revision.change_set
        found = check_each([card.change for card in cards], together, revising=change_set)
        for card, problems in zip(cards, found, strict=True):
            card.problems, card.is_invalid = problems, bool(blocking_problems(card.change, problems))
        # A merge or a split retires a record, and sees to its links.
        if change_set.origin not in (ChangeSet.Origin.MERGE, ChangeSet.Origin.SPLIT):
            _note_broken_links(cards, together)
    return cards


def _card(standing: Standing, change: Change, replaced: list[Revision], remarks: list[Remark]) -> Card:
    revision = standing.revision
    rounds = _earlier_rounds(revision, replaced)
    # The number that publication gave is not something that a person changed.
    previous = with_number_of(rounds[-1].marc, revision.marc, revision.spec) if rounds else None
    last_round = difference(previous, revision.marc, revision.spec) if previous else None
    found = Card(
        standing,
        change,
        difference(change.base.marc if change.base else None, change.marc, revision.spec),
        last_round if last_round and not last_round.is_empty else None,
    )
    for read in (*rounds, revision):
        if comments := [remark for remark in remarks if remark.revision_id == read.pk]:
            old, new = fields_with_leader(read.marc), fields_with_leader(change.marc)
            became = {field_line(old[was]): field_line(new[now]) for now, was in align(old, new, read.spec).items()}
            for remark in comments:
                found.remarks[became.get(remark.field, remark.field)].append(remark)
    return found


def _note_broken_links(cards: Sequence[Card], together: Sequence[Change]) -> None:
    deleted = [(card, card.revision.record) for card in cards if card.revision.record and not card.revision.is_live]
    if not deleted:
        return
    pages = resolving.incoming_each([RecordVersion.of(record) for _, record in deleted], limit=resolving.BROKEN_SHOWN)
    changed = {change.base.record_id for change in together if change.base}
    for (card, _), page in zip(deleted, pages, strict=True):
        card.breaks = resolving.Incoming([link for link in page.links if link.source.id not in changed], page.next)


def _earlier_rounds(revision: Revision, replaced: list[Revision]) -> list[Revision]:
    """The replaced revisions of the same record. New records have no id yet, so several are told apart by heading."""
    if revision.base is not None:
        return [each for each in replaced if each.record_id == revision.record_id]
    created = [each for each in replaced if each.base_id is None]
    if len(created) < revision.change_set.version:
        return created
    return [each for each in created if each.heading == revision.heading]
