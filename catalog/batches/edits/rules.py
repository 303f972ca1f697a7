"""What a batch edit does to one record."""

from collections.abc import Callable
from typing import Any

import msgspec
from django.db import models
from django.utils.translation import gettext_lazy as _
from msgspec.structs import replace

from catalog.batches.edits.patterns import Pattern
from catalog.records.models import Revision
from fieldspecs.normal_forms import normalize
from fieldspecs.notation import parse_field
from fieldspecs.record import Field, Record, Subfield, tag_matches
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation.repairs import repair_all, repair_chosen

LIKELY = "likely"


class Action(models.TextChoices):
    REPLACE = "replace", _("Replace text")
    ADD_FIELD = "add_field", _("Add a field")
    ADD_SUBFIELD = "add_subfield", _("Add a subfield")
    DELETE = "delete", _("Delete a field or a subfield")
    RETAG = "retag", _("Change a field’s tag")
    RECODE = "recode", _("Change a subfield’s code")
    INDICATORS = "indicators", _("Set indicators")
    REPAIR = "repair", _("Apply a repair")


class Test(models.TextChoices):
    ALWAYS = "", _("No condition")
    CONTAINS = "contains", _("Contains the text")
    EQUALS = "equals", _("Is exactly the text")
    MATCHES = "matches", _("Matches the regular expression")
    LACKS = "lacks", _("Does not contain the text")
    PRESENT = "present", _("Is present")
    ABSENT = "absent", _("Is absent")


class Rule(msgspec.Struct, frozen=True, kw_only=True):
    action: str
    tag: str = ""
    """A tag, or a pattern such as `X55`."""
    code: str = ""
    find: str = ""
    """Empty for the whole value."""
    is_regex: bool = False
    value: str = ""
    """The replacement, or the text of a new subfield."""
    line: str = ""
    """A new field, in line notation."""
    new_tag: str = ""
    """An X keeps that digit."""
    new_code: str = ""
    ind1: str = ""
    ind2: str = ""
    problem: str = ""
    """The code of the problem to repair; empty for all. `LIKELY`, alone or before a code, asks for likely repairs."""
    test: str = ""
    test_tag: str = ""
    """Empty: the condition is on each field that the rule would change. Otherwise it is on the record."""
    test_code: str = ""
    test_text: str = ""


def rewriter(**rule: Any) -> Callable[[Revision], Record]:
    editor = Editor(Rule(**rule))
    return lambda revision: editor.apply(revision.marc, revision.spec)


def _repaired(record: Record, spec: FormatSpec, wanted: str) -> Record:
    sort, _, code = wanted.partition(" ")
    if sort != LIKELY:
        return repair_all(record, spec, [wanted] if wanted else None)[0]
    return repair_chosen(record, spec, certain=lambda _: not code, likely=lambda found: code in ("", found.code))[0]


class Editor:
    """Raises Refusal for a pattern that is wrong or too costly."""

    def __init__(self, rule: Rule) -> None:
        self._rule = rule
        self._find = Pattern(rule.find, is_regex=rule.is_regex)
        self._find.check_replacement(rule.value)
        self._wanted = Pattern(rule.test_text, is_regex=rule.test == Test.MATCHES)

    def apply(self, record: Record, spec: FormatSpec) -> Record:
        rule = self._rule
        self._find.next_record()
        self._wanted.next_record()
        if rule.test_tag and not self._holds([f for f in record.fields if tag_matches(rule.test_tag, f.tag)]):
            return record
        if rule.action == Action.REPAIR:
            return _repaired(record, spec, rule.problem)
        if rule.action == Action.ADD_FIELD:
            new = parse_field(rule.line)
            return record if new in record.fields else record.with_field(new)
        kept, moved = list[Field](), list[Field]()
        for field in record.fields:
            is_chosen = tag_matches(rule.tag, field.tag) and (rule.test_tag or self._holds([field]))
            # Links and later imports rely on the control number.
            result = self._changed(field) if is_chosen and field.tag != "001" else field
            if result is not None:
                (kept if result.tag[:1] == field.tag[:1] else moved).append(result)
        record = Record(record.leader, tuple(kept))
        for field in moved:
            record = record.with_field(field)
        return record

    def _holds(self, fields: list[Field]) -> bool:
        rule = self._rule
        values = [value for field in fields for value in _values(field, rule.test_code)]
        match rule.test:
            case Test.CONTAINS | Test.MATCHES:
                return any(map(self._wanted.is_in, values))
            case Test.LACKS:
                return not any(map(self._wanted.is_in, values))
            case Test.EQUALS:
                return _composed(rule.test_text) in map(_composed, values)
            case Test.PRESENT | Test.ABSENT:
                return bool(values) == (rule.test == Test.PRESENT)
        return True

    def _changed(self, field: Field) -> Field | None:
        rule = self._rule
        if rule.action == Action.RETAG:
            tag = "".join(old if new == "X" else new for old, new in zip(field.tag, rule.new_tag, strict=True))
            return field if tag == "001" else replace(field, tag=tag)
        if rule.action == Action.DELETE and not rule.code:
            return None
        if field.value is not None:
            is_replaced = rule.action == Action.REPLACE and not rule.code
            return replace(field, value=self._replaced(field.value)) if is_replaced else field
        if rule.action == Action.INDICATORS:
            ind1, ind2 = (given.replace("#", " ") for given in (rule.ind1, rule.ind2))
            return replace(field, ind1=ind1 or field.ind1, ind2=ind2 or field.ind2)
        subfields = self._changed_subfields(field.subfields)
        return replace(field, subfields=tuple(subfields)) if subfields else None

    def _changed_subfields(self, parts: tuple[Subfield, ...]) -> list[Subfield]:
        rule = self._rule
        match rule.action:
            case Action.ADD_SUBFIELD:
                new = Subfield(rule.code, rule.value)
                return [*parts] if new in parts else [*parts, new]
            case Action.DELETE:
                return [part for part in parts if part.code != rule.code]
            case Action.RECODE:
                return [Subfield(rule.new_code, part.value) if part.code == rule.code else part for part in parts]
        return [Subfield(p.code, self._replaced(p.value)) if rule.code in ("", p.code) else p for p in parts]

    def _replaced(self, value: str) -> str:
        return self._find.replace(value, self._rule.value) if self._rule.find else self._rule.value


def _values(field: Field, code: str) -> list[str]:
    if field.value is not None:
        return [] if code else [field.value]
    return [part.value for part in field.subfields if code in ("", part.code)]


def _composed(text: str) -> str:
    return normalize("NFC", text)
