"""The side panel, which follows the record as it is typed, and the questions that it asks before a save."""

import hashlib
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from django.http import QueryDict

from catalog.changes.change import Change, change_of, proposed
from catalog.changes.checks import conflict_problems
from catalog.changes.conflicts import conflicts_of
from catalog.changes.follow_ups import FollowUp, follow_ups, with_follow_ups
from catalog.editor.aids.equivalents import SameHeading, same_headings
from catalog.editor.aids.neighbours import Neighbour, neighbours
from catalog.editor.form.retyped_links import Retyped, pairings, retyped_links
from catalog.editor.form.rows import split_leader
from catalog.editor.forms import RecordForm
from catalog.links import resolving
from catalog.records.versions import RecordVersion
from fieldspecs.editing.proposals import Proposal, proposals
from fieldspecs.links.pointers import link_role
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


class Panel:
    def __init__(self, form: RecordForm, posted: QueryDict) -> None:
        self.form = form
        self._shown, self._ticked = set(posted.getlist("shown")), set(posted.getlist("ticked"))
        self._changes = form.changes()
        self.warned = set(posted.get("warned", "").split())
        """What has been shown once, and so stops no further save. The page sends it back."""

    @cached_property
    def problems(self) -> list[Problem]:
        return self.form.problems()

    @cached_property
    def new_warnings(self) -> dict[str, Problem]:
        """The warnings that this edit brings and that have not been shown, by name. A conflict has its own question."""
        record, original, spec = self._changes[0].marc, self.form.original, self.form.spec
        warnings = [problem for problem in self.problems if not problem.is_error and problem not in self.conflicts]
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
        if not any(link_role(record.marc.fields[index].tag, form.spec) for index in self._changed):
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
        """One that would add to this very record is never ticked at first: most changes of heading correct a slip."""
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
    def _changed(self) -> set[int]:
        """The indexes of the fields that were typed or added."""
        original = set(self.form.original.fields)
        return {index for index, field in enumerate(self._changes[0].marc.fields) if field not in original}

    @cached_property
    def _known(self) -> list[RecordVersion]:
        return proposed(self._changes)

    def _question(self, about: str, default: bool) -> Question:
        name = f"q{_digest(about)}"
        return Question(name, name in self._shown, name in self._ticked if name in self._shown else default)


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
