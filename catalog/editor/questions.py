"""What the editor asks before a save, from the plan of what is typed."""

import hashlib
from dataclasses import dataclass, replace

from django.http import QueryDict
from django.utils.functional import cached_property
from msgspec.structs import replace as choosing

from catalog.changes.change import Change, proposed
from catalog.changes.follow_ups import FollowUp
from catalog.changes.forms import left_out_in, seen_in
from catalog.changes.planner import Plan
from catalog.changes.reach import FOLLOWS, Broken, mark
from catalog.records.models import ChangeSet, State


@dataclass
class Question:
    """A box to tick. The page sends back the ids of those `shown`, and of those `ticked`."""

    id: str
    is_shown: bool
    is_ticked: bool


class Questions:
    def __init__(self, changes: list[Change], revising: ChangeSet | None, posted: QueryDict) -> None:
        """The record in the editor is the first of the `changes`."""
        self._changes, self._revising = changes, revising
        self._shown, self._ticked = set(posted.getlist("shown")), set(posted.getlist("ticked"))
        self._seen, self._left_out = seen_in(posted), left_out_in(posted)

    @cached_property
    def left_out(self) -> frozenset[int]:
        if any(offer.moves_links and question.is_shown for offer, question in self.offers):
            return self._left_out
        return frozenset().union(*(change.choices.left_out for change in self._changes))

    @cached_property
    def plan(self) -> Plan:
        """With the answers as they now stand."""
        answers = [dict(change.choices.offers) for change in self._changes]
        for rank, offer, question in self._asked:
            if not offer.is_automatic:
                answers[rank][offer.key] = question.is_ticked
        changes = [
            replace(change, choices=choosing(change.choices, offers=offers, left_out=self.left_out))
            for change, offers in zip(self._changes, answers, strict=True)
        ]
        return Plan(changes, revising=self._revising)

    @property
    def offers(self) -> list[tuple[FollowUp, Question]]:
        return [(offer, question) for _, offer, question in self._asked]

    @cached_property
    def acknowledgement(self) -> Question | None:
        """It lapses when the conflicts change."""
        marks = [conflict.mark for conflict in self.plan.conflicts]
        return self._question(" ".join(marks), False) if marks else None

    @cached_property
    def broken(self) -> list[Broken]:
        """When the leader is made to say that the record is deleted. A link that is not updated has its offer."""
        return self.plan.broken if self._changes[0].state == State.DELETED else []

    @property
    def reach(self) -> list[str]:
        """The marks of the other records that the panel shows."""
        moving = (record for offer, _ in self.offers if offer.moves_links for record in offer.records)
        return sorted({mark(FOLLOWS, record.id) for record in moving}.union(*(each.marks for each in self.broken)))

    @property
    def awaits_answer(self) -> bool:
        """A conflict is not acknowledged, or other records would be affected and the cataloguer has not seen that."""
        if self.acknowledgement and not self.acknowledgement.is_ticked:
            return True
        is_unseen = any(offer.records and not question.is_shown for offer, question in self.offers)
        return is_unseen or bool((self._seen or self.broken) and not self._seen.issuperset(self.reach))

    @cached_property
    def _asked(self) -> list[tuple[int, FollowUp, Question]]:
        """An offer that would add to this very record is not ticked at first: most changes of heading correct a slip.

        A submission that is revised keeps its answers.
        """
        records, asked = proposed(self._changes), []
        for rank, offer in Plan(self._changes, revising=self._revising).offers:
            # Nobody is asked again about the fields of the set's other records.
            if rank == 0 or offer.moves_links or offer.is_automatic:
                default = self._changes[rank].choices.offers.get(offer.key, offer.default and bool(offer.records))
                asked.append((rank, offer, self._question(f"{records[rank].id} {offer.key}", default)))
        return asked

    def _question(self, about: str, default: bool) -> Question:
        name = f"q{hashlib.sha256(about.encode()).hexdigest()[:12]}"
        return Question(name, name in self._shown, name in self._ticked if name in self._shown else default)
