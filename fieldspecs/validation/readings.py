"""Validate a record as it comes out of a file, in the same way for the command and for an import."""

from collections.abc import Callable, Iterable, Iterator

from msgspec.structs import replace

from fieldspecs.files.detection import UNSUPPORTED
from fieldspecs.files.source import Reading
from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation.checker import validate
from fieldspecs.validation.report import say, severity_of


def check_reading(
    reading: Reading,
    spec_for: Callable[[str], FormatSpec],
    check: Callable[[Record, FormatSpec], list[Problem]] = validate,
) -> list[Problem]:
    """The problems met in reading and then the record's own, or one error when its format is not ours."""
    if reading.record is None:
        return [replace(problem, is_unwritable=problem.is_error) for problem in reading.problems]
    if reading.format in UNSUPPORTED:
        message = say("unsupportedFormat", format=UNSUPPORTED[reading.format])
        return [Problem("unsupportedFormat", "error", message, is_unwritable=True)]
    spec = spec_for(reading.format)
    problems = check(reading.record, spec)
    return [*_tuned(reading.problems, spec), *problems] if reading.problems else problems


def _tuned(problems: Iterable[Problem], spec: FormatSpec) -> Iterator[Problem]:
    """A profile can raise or silence a reader's warning like any other."""
    for problem in problems:
        if severity := severity_of(spec, problem.code, problem.tag, "unwritable" if problem.is_error else "warning"):
            yield replace(problem, severity=severity, is_unwritable=problem.is_error)
