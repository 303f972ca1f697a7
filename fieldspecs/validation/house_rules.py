"""A house rule is what a profile demands beyond the standard. It binds what is made by hand, not what is imported."""

from msgspec.structs import replace

from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec, standard_format
from fieldspecs.validation.checker import validate


def validate_import(record: Record, spec: FormatSpec) -> list[Problem]:
    """As `validate`, but a house rule only warns, unless the profile asks for strict imports."""
    problems, standard = validate(record, spec), standard_format(spec.name)
    if spec is standard or spec.overlay.strict_imports or not any(problem.is_error for problem in problems):
        return problems
    errors = [problem for problem in validate(record, standard) if problem.is_error]
    places = {_place(error) for error in errors}
    # Such a field is allowed only as the profile defines it.
    undefined = {error.field_index for error in errors if error.code == "undefinedField"}

    def binds(problem: Problem) -> bool:
        is_out_of_definition = problem.field_index in undefined and problem.code != "missingSubfield"
        return problem.is_unwritable or is_out_of_definition or _place(problem) in places

    return [problem if binds(problem) else replace(problem, severity="warning") for problem in problems]


def _place(problem: Problem) -> tuple[object, ...]:
    return problem.code, problem.tag, problem.field_index, problem.subfield, problem.subfield_index, problem.position
