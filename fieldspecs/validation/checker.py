"""Walk a record once, with a format's definitions compiled as they are needed.

Records differ in their text but share few shapes. So a field's shape (tag, indicators, subfield codes) is checked
the first time it is met and, if sound, remembered with the value checks and rules that it calls for.
"""

from functools import lru_cache
from typing import TypeVar

import msgspec

from fieldspecs.problem import Problem
from fieldspecs.record import LEADER, Field, Record
from fieldspecs.spec.elements import FieldSpec, SubfieldSpec, ValueSpec
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation import characters
from fieldspecs.validation.census import Census, check_occurrences, take_census
from fieldspecs.validation.characters import DOUBLE_BLANK, OUTER_BLANK, UNSEEN
from fieldspecs.validation.inference.likely import with_likely_repair
from fieldspecs.validation.report import Report
from fieldspecs.validation.rules.field_rules import FIELD_SYNTAXES, SHAPE_RULES, TEXT_RULES, FieldRule
from fieldspecs.validation.rules.record_rules import RECORD_RULES
from fieldspecs.validation.structure import check_shape, subfield_definition
from fieldspecs.validation.values import ValueChecks

_MOST_REMEMBERED = 2048
_LONGEST_REMEMBERED = 64

Remembered = TypeVar("Remembered")


class _Plan(msgspec.Struct, frozen=True):
    """What is left to check in a field of a known shape."""

    definition: FieldSpec | None
    own: ValueChecks | None = None
    """For a control field."""
    subfields: tuple[tuple[int, ValueChecks], ...] = ()
    rules: tuple[FieldRule, ...] = ()
    has_links: bool = False
    minds: int = UNSEEN
    """The signs in a value that call for a closer look."""


def validate(record: Record, spec: FormatSpec) -> list[Problem]:
    """Every problem of the record, in record order. A record with no error can be written as well-formed XML."""
    return _checker(spec).check(record)


class _Checker:
    def __init__(self, spec: FormatSpec) -> None:
        self.spec = spec
        self.rules = [RECORD_RULES[name] for name in spec.outline.rules]
        self.plans: dict[tuple[str, ...], _Plan] = {}
        self.control_plans: dict[str, _Plan] = {}
        self.censuses: dict[tuple[str, ...], Census] = {}
        self.compiled: dict[ValueSpec, ValueChecks] = {}
        leader = spec.field(LEADER)
        self.leader = ValueChecks(leader, leader) if leader else None

    def check(self, record: Record) -> list[Problem]:
        report = Report(record, self.spec)
        leader = record.leader
        sound = (len(leader) == 24 and leader.isascii() and leader.isprintable()) or characters.check_leader(report)
        if sound and self.leader is not None and (faults := self.leader.faults(leader, leader)):
            report.add_faults(faults, None)
        tags = self._check_fields(report)
        census = self.censuses.get(tags)
        if census is None:
            census = take_census(tags, self.spec)
            _remember(self.censuses, tags, census)
        if census.repeated or census.missing:
            check_occurrences(report, census)
        for rule in self.rules:
            rule(report, census)
        if not report.problems:
            return []
        return [with_likely_repair(problem, record, self.spec) for problem in report.in_record_order()]

    def _check_fields(self, report: Report) -> tuple[str, ...]:
        """Returns the tags. This loop is where a large file spends its time, hence its length."""
        leader, plans, tags = report.record.leader, self.plans, []
        for index, field in enumerate(report.record.fields):
            tags.append(field.tag)
            subfields, value = field.subfields, field.value
            if value is not None:
                plan = self.control_plans.get(field.tag)
                if plan is None or subfields or field.ind1 != " " or field.ind2 != " ":
                    plan = self._plan_control(report, index, field)
                if not value.isprintable() or not value.strip():
                    characters.check_control_text(report, index, value, plan.definition)
                if plan.own is not None and (faults := plan.own.faults(value, leader)):
                    report.add_faults(faults, index)
                continue
            shape, signs = [field.tag, field.ind1, field.ind2], 0
            for subfield in subfields:
                shape.append(subfield.code)
                text = subfield.value
                trimmed = text.strip()
                if not trimmed or not text.isprintable() or "\ufffd" in text:
                    signs |= UNSEEN
                elif trimmed != text:
                    signs |= OUTER_BLANK
                elif "  " in text:
                    signs |= DOUBLE_BLANK
            plan = plans.get(tuple(shape)) or self._plan_data(report, index, field, tuple(shape))
            if signs and signs & plan.minds:
                characters.check_subfield_text(report, index, field, plan.definition)
            for position, checks in plan.subfields:
                text = subfields[position].value
                if (faults := checks.faults(text, leader)) and not _is_empty(text, checks.element):
                    report.add_faults(faults, index, position)
            for rule in plan.rules:
                assert plan.definition
                rule(report, index, field, plan.definition)
            if plan.has_links:
                report.has_links = True
        return tuple(tags)

    def _plan_control(self, report: Report, index: int, field: Field) -> _Plan:
        before = len(report.problems)
        definition = check_shape(report, index, field)
        plan = _Plan(definition, (self._compile(definition, definition) or None) if definition else None)
        if len(report.problems) == before and len(self.control_plans) < _MOST_REMEMBERED:
            self.control_plans[field.tag] = plan
        return plan

    def _plan_data(self, report: Report, index: int, field: Field, shape: tuple[str, ...]) -> _Plan:
        before = len(report.problems)
        definition = check_shape(report, index, field)
        plan = _Plan(None)
        if definition is not None:
            codes, subfields, rules = shape[3:], [], []
            for position, code in enumerate(codes):
                element = subfield_definition(report, field, definition, code)
                if element and (checks := self._compile(element, definition)):
                    subfields.append((position, checks))
                if element and element.syntax in FIELD_SYNTAXES:
                    rules.append(FIELD_SYNTAXES[element.syntax])
            for name in definition.rules:
                if name in SHAPE_RULES:
                    SHAPE_RULES[name](report, index, field, definition)
                    continue
                rule, needs = TEXT_RULES[name]
                if not needs or not set(needs).isdisjoint(codes):
                    rules.append(rule)
            has_links, minds = "6" in codes or "8" in codes, characters.signs_that_matter(definition, codes)
            plan = _Plan(definition, None, tuple(subfields), tuple(dict.fromkeys(rules)), has_links, minds)
        own = self.spec.field(field.tag)
        # The shape of an 880 does not say whose definition it takes.
        if len(report.problems) == before and not (own and own.linked):
            _remember(self.plans, shape, plan)
        return plan

    def _compile(self, element: ValueSpec, field: FieldSpec) -> ValueChecks:
        if element not in self.compiled:
            self.compiled[element] = ValueChecks(element, field)
        return self.compiled[element]


def _is_empty(value: str, element: ValueSpec) -> bool:
    """An empty value has been reported as such, and needs no second problem."""
    return isinstance(element, SubfieldSpec) and characters.is_empty(value, element)


def _remember(memory: dict[tuple[str, ...], Remembered], key: tuple[str, ...], value: Remembered) -> None:
    """Memory stays bounded however varied the file: when full, it starts again."""
    if len(key) <= _LONGEST_REMEMBERED:
        if len(memory) >= _MOST_REMEMBERED:
            memory.clear()
        memory[key] = value


@lru_cache(maxsize=16)
def _checker(spec: FormatSpec) -> _Checker:
    return _Checker(spec)
