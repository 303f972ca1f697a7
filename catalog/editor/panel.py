"""The side panel, which follows the record as it is typed, and the questions that it asks before a save."""

import hashlib
from collections import Counter

from django.http import QueryDict
from django.utils.functional import cached_property

from catalog.changes.change import proposed
from catalog.editor.aids.equivalents import SameHeading, same_headings
from catalog.editor.aids.neighbours import Neighbour, neighbours
from catalog.editor.form.retyped_links import Retyped, pairings, retyped_links
from catalog.editor.form.rows import split_leader
from catalog.editor.forms import RecordForm
from catalog.editor.questions import Questions
from catalog.links import resolving
from catalog.records.versions import RecordVersion
from fieldspecs.editing.proposals import Proposal, proposals
from fieldspecs.links.pointers import link_role
from fieldspecs.links.terms import holds_terms
from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.validation import validate

_ABOUT_THE_HEADING = ("blindLink", "outdatedLink")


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
