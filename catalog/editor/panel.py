"""The side panel, which follows the record as it is typed, and the questions that it asks before a save."""

import hashlib
from dataclasses import dataclass
from functools import cached_property

from django.http import QueryDict

from catalog.changes.change import Change, change_of, proposed
from catalog.changes.checks import conflict_problems
from catalog.changes.conflicts import conflicts_of
from catalog.changes.follow_ups import FollowUp, follow_ups, with_follow_ups
from catalog.editor.aids.neighbours import Neighbour, neighbours
from catalog.editor.form.rows import split_leader
from catalog.editor.forms import RecordForm
from catalog.links import resolving
from catalog.records.versions import RecordVersion
from fieldspecs.editing.proposals import Proposal, proposals
from fieldspecs.problem import Problem


@dataclass
class Question:
    """A box to tick. The page sends back the ids of those `shown`, and of those `ticked`."""

    id: str
    is_shown: bool
    is_ticked: bool


class Panel:
    def __init__(self, form: RecordForm, posted: QueryDict) -> None:
        self.form = form
        self._shown, self._ticked = set(posted.getlist("shown")), set(posted.getlist("ticked"))
        self._changes = form.changes()

    @cached_property
    def proposals(self) -> list[Proposal]:
        return proposals(self.form.record, self.form.spec)

    @property
    def routine_count(self) -> int:
        return sum(proposal.is_routine for proposal in self.proposals)

    @cached_property
    def neighbours(self) -> list[Neighbour]:
        form = self.form
        found = neighbours(form.record, form.spec, record_id=form.subject.record_id, revising=form.revising)
        return found if len(found) > 1 else []

    @cached_property
    def linked(self) -> dict[str, list[RecordVersion]]:
        """The records that each row points to, by its key."""
        _, rows = split_leader(self.form.rows)
        targets: dict[str, list[RecordVersion]] = {}
        for link in resolving.outgoing(self._known[0], self._known):
            if link.target and link.status == "linked":
                targets.setdefault(rows[link.pointer.index].key, []).append(link.target)
        return targets

    @cached_property
    def conflicts(self) -> list[Problem]:
        """Those that this edit brings. One that the record already had is only a warning."""
        record, *others = self._known
        base, revising = self.form.base, self.form.revising
        old = set(base.marc.fields) if base and base.is_live else set()
        clashes = conflicts_of(record, others, revising=revising.pk if revising else None)
        return conflict_problems(
            record.marc, record.spec, [c for c in clashes if record.marc.fields[c.form.position] not in old]
        )

    @cached_property
    def acknowledgement(self) -> Question | None:
        """It lapses when the conflicts change."""
        return self._question(" ".join(p.message.en for p in self.conflicts), False) if self.conflicts else None

    @cached_property
    def offers(self) -> list[tuple[FollowUp, Question]]:
        """One that would add to this very record is never ticked at first: most changes of heading mend a slip."""
        offers = follow_ups(self._changes)
        declined = self._declined() if offers else set()
        return [
            (offer, self._question(offer.key, offer.default and bool(offer.records) and offer.key not in declined))
            for offer in offers
        ]

    @property
    def awaits_answer(self) -> bool:
        """A conflict is not acknowledged, or other records would be affected and the cataloguer has not seen that."""
        if self.acknowledgement and not self.acknowledgement.is_ticked:
            return True
        return any(offer.records and not question.is_shown for offer, question in self.offers)

    def accepted_changes(self) -> list[Change]:
        accepted = [offer.key for offer, question in self.offers if question.is_ticked]
        return with_follow_ups(self._changes, accepted) if accepted else self._changes

    def _declined(self) -> set[str]:
        """The offers that the submission being revised did not take."""
        revising = self.form.subject.revising
        if revising is None:
            return set()
        taken = {other.record_id for other in self.form.earlier_follow_ups}
        offers = follow_ups([change_of(revising), *self._changes[1:]])
        return {offer.key for offer in offers if not any(other.id in taken for other in offer.records)}

    @cached_property
    def _known(self) -> list[RecordVersion]:
        return proposed(self._changes)

    def _question(self, about: str, default: bool) -> Question:
        name = f"q{hashlib.sha256(about.encode()).hexdigest()[:12]}"
        return Question(name, name in self._shown, name in self._ticked if name in self._shown else default)
