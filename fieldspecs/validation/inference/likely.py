"""Likely repairs: for a problem that has no certain one, the value that the record points to."""

from msgspec.structs import replace

from fieldspecs.headings.indicators import likely_indicator
from fieldspecs.problem import AddField, Overwrite, Problem, Repair, SetIndicator
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation.inference.fixed_field import rebuilt_008
from fieldspecs.validation.report import offer, say

_LOCAL_VALUE = "9"


def with_likely_repair(problem: Problem, record: Record, spec: FormatSpec) -> Problem:
    repair = None
    if problem.repair is None and (problem.position or "").startswith("ind"):
        repair = _indicator(problem, record, spec)
    elif problem.repair is None and problem.tag == "008" and problem.position is None:
        repair = _fixed_field(problem, record, spec)
    return problem if repair is None else replace(problem, likely=repair)


def note_of_repair(problem: Problem, repair: Repair) -> Problem:
    """A warning that says what a likely repair wrote."""
    message = say("likelyRepair", tag=problem.tag, repair=repair.label)
    return Problem("likelyRepair", "warning", message, problem.tag, problem.occurrence, position=problem.position)


def _indicator(problem: Problem, record: Record, spec: FormatSpec) -> Repair | None:
    if problem.field_index is None or problem.code not in ("invalidIndicator", "deprecatedCode"):
        return None
    field, number = record.fields[problem.field_index], int((problem.position or "").removeprefix("ind"))
    definition = spec.definition_of(field)
    if definition is None or definition.linked:
        return None
    indicator, given = (definition.indicator1, field.ind1) if number == 1 else (definition.indicator2, field.ind2)
    if indicator is None or not indicator.in_use:
        # Blanking it is certain wherever the standard confirms that it is undefined.
        blank = SetIndicator(problem.field_index, number, " ")
        return None if given == _LOCAL_VALUE else offer("likely.blank", blank, number=number)
    value = likely_indicator(field, number, record, spec)
    if value is None or value not in indicator.codes or indicator.codes[value].obsolete:
        return None
    edit = SetIndicator(problem.field_index, number, value)
    return offer("likely.indicator", edit, number=number, value=value, meaning=indicator.codes[value])


def _fixed_field(problem: Problem, record: Record, spec: FormatSpec) -> Repair | None:
    if problem.code not in ("missingField", "patternMismatch") or (problem.occurrence or 1) > 1:
        return None
    if spec.outline.stamps != "marc21" or (value := rebuilt_008(record, spec)) is None:
        return None
    index = problem.field_index
    edit = AddField(Field("008", value=value)) if index is None else Overwrite(index, None, value)
    return offer("likely.008", edit, value=value.replace(" ", "#"))
