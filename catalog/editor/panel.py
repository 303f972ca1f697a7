"""The side panel, which follows the record as it is typed, and the questions that it asks before a save."""

import hashlib
from collections import Counter
from dataclasses import dataclass, replace

from django.http import QueryDict
from django.utils.functional import cached_property
from msgspec.structs import replace as choosing

from catalog.changes.change import Change, proposed
from catalog.changes.confirmations import left_out_in, seen_in
from catalog.changes.follow_ups import FollowUp
from catalog.changes.planner import Plan
from catalog.changes.reach import FOLLOWS, Broken, mark
from catalog.editor.aids.equivalents import SameHeading, same_headings
from catalog.editor.aids.neighbours import Neighbour, neighbours
from catalog.editor.form.retyped_links import Retyped, pairings, retyped_links
from catalog.editor.form.rows import split_leader
from catalog.editor.forms import RecordForm
from catalog.links import resolving
from catalog.records.models import ChangeSet, State
from catalog.records.versions import RecordVersion
from fieldspecs.editing.proposals import Proposal, proposals
from fieldspecs.links.pointers import link_role
from fieldspecs.links.terms import holds_terms
from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.validation import validate

_ABOUT_THE_HEADING = ("blindLink", "outdatedLink")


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
        name = f"q{_digest(about)}"
        return Question(name, name in self._shown, name in self._ticked if name in self._shown else default)


class Panel:
    def __init__(self, form: RecordForm, posted: QueryDict) -> None:
        self.form = form
        self._changes = form.changes()
        self.questions = Questions(self._changes, form.revising, posted)
        self.warned = set(posted.get("warned", "").split())
        """What has been shown once, and so stops no further save. The page sends it back."""

    @cached_property
    def problems(self) -> list[Problem]:
        plan = self.questions.plan
        # A save needs the plan's problems anyway, and they are the form's when it holds this record alone.
        if [change.marc for change in plan.changes] == [self._changes[0].marc]:
            return plan.problems[0] + self.form.slips()
        return self.form.problems()

    @cached_property
    def new_warnings(self) -> dict[str, Problem]:
        """The warnings that this edit brings and that have not been shown, by name. A conflict has its own question."""
        record, original, spec = self._changes[0].marc, self.form.original, self.form.spec
        conflicts = [conflict.problem for conflict in self.questions.plan.conflicts]
        warnings = [problem for problem in self.problems if not problem.is_error and problem not in conflicts]
        if not warnings:
            return {}
        old: Counter[str] = Counter()
        if original.fields and not self.form.subject.is_template:
            old.update(_warning_name(problem, original) for problem in validate(original, spec))
            # What the rest of the catalogue has against a field that was left alone is not this edit's doing.
            left_alone = set(range(len(record.fields))).difference(self._changed)
            own = set(validate(record, spec))
            warnings = [problem for problem in warnings if problem in own or problem.field_index not in left_alone]
        found, seen = {}, Counter[str]()
        for problem in sorted(warnings, key=lambda problem: problem.field_index in self._changed):
            seen[name := _warning_name(problem, record)] += 1
            if seen[name] > old[name] and (name := f"{name}.{seen[name]}") not in self.warned:
                found[name] = problem
        return found

    @property
    def warned_names(self) -> list[str]:
        return sorted(self.warned)

    def show_problems(self) -> None:
        self.form.show(self.problems)
        self.warned.update(self.new_warnings)

    def take_retyped_links(self) -> list[Retyped]:
        """Each is given once: a number that the cataloguer then puts back is meant."""
        form, record = self.form, self._known[0]
        tags = {record.marc.fields[index].tag for index in self._changed}
        if not any(link_role(tag, form.spec) or holds_terms(tag, form.spec) for tag in tags):
            return []
        known = [*form.pairings, *pairings(form.original.fields, form.spec)]
        found = {
            _digest(f"{link.numbers} {link.pointer.keys}"): link for link in retyped_links(record, self._changed, known)
        }
        fresh = [link for name, link in found.items() if name not in self.warned]
        self.warned.update(found)
        return fresh

    @cached_property
    def proposals(self) -> list[Proposal]:
        return proposals(self.form.record, self.form.spec)

    @property
    def routine_count(self) -> int:
        return sum(proposal.is_routine for proposal in self.proposals)

    @cached_property
    def same_headings(self) -> list[SameHeading]:
        return same_headings(self._known[0])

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
    def _changed(self) -> set[int]:
        """The indexes of the fields that were typed or added."""
        original = set(self.form.original.fields)
        return {index for index, field in enumerate(self._changes[0].marc.fields) if field not in original}

    @cached_property
    def _known(self) -> list[RecordVersion]:
        return proposed(self._changes)


def _warning_name(problem: Problem, record: Record) -> str:
    """The same wherever its field is moved, and another when the value that it is about changes."""
    value = None
    if problem.field_index is not None:
        field = record.fields[problem.field_index]
        if problem.subfield_index is not None:
            value = field.subfields[problem.subfield_index].value
        elif problem.code in _ABOUT_THE_HEADING:
            value = " ".join(part.value for part in field.subfields)
    return _digest(repr((problem.code, problem.tag, problem.subfield, problem.position, value)))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:12]
