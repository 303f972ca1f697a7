"""What the program writes into a record may keep an old error, but never add one."""

from collections import Counter
from collections.abc import Iterable, Sequence

from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation import validate


def added_errors(problems: Sequence[Problem], old: Iterable[Problem]) -> list[Problem]:
    """The errors among `problems` of which there are now more than among the `old` ones."""
    added = Counter(map(_kind, problems)) - Counter(map(_kind, old))
    return [problem for problem in problems if problem.is_error and _kind(problem) in added]


def adds_an_error(before: Record, after: Record, spec: FormatSpec) -> bool:
    errors = [problem for problem in validate(after, spec) if problem.is_error]
    return bool(errors and added_errors(errors, validate(before, spec)))


def _kind(problem: Problem) -> tuple[str | None, ...]:
    return problem.code, problem.severity, problem.tag, problem.subfield, problem.position
