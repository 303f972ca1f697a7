"""The repairs of an import: which were chosen, and how many records each would change."""

from collections.abc import Collection

from django.db.models import Q, QuerySet

from catalog.batches.models import Batch, Item
from catalog.batches.options import CERTAIN, LIKELY, ImportOptions, ProblemKind
from catalog.site.language import bilingual
from fieldspecs.files.reading import Reading
from fieldspecs.problem import Problem
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.names import CODES, LIKELY_REPAIRS
from fieldspecs.text import Text
from fieldspecs.validation.inference.likely import note_of_repair
from fieldspecs.validation.repairs import repair_chosen


def repair_reading(reading: Reading, spec: FormatSpec, options: ImportOptions) -> None:
    """Each likely repair leaves a warning that says what it wrote, for the preview and the report."""
    if reading.record is None:
        return
    reading.record, repaired = repair_chosen(
        reading.record,
        spec,
        certain=lambda problem: _is_chosen(problem, spec.name, options.repairs),
        likely=lambda problem: _is_chosen(problem, spec.name, options.likely_repairs),
    )
    reading.problems = (*reading.problems, *(note_of_repair(each, each.likely) for each in repaired if each.likely))


def certain_choices(batch: Batch, wanted: str) -> list[str]:
    """For `ImportOptions.repairs`, given a kind's key, a problem code, `errors` or `all`."""
    kinds = {key: kind for key, kind in batch.report.kinds.items() if kind.is_repairable}
    if wanted in kinds or wanted == "errors":
        return [_choice(kind) for key, kind in kinds.items() if wanted in (key, kind.is_error and "errors")]
    return [kind.code for kind in kinds.values() if wanted in (kind.code, "all")]


def likely_choices(batch: Batch, wanted: str) -> list[str]:
    """For `ImportOptions.likely_repairs`, given a kind's key or `all`."""
    if wanted == "all":
        return list(LIKELY_REPAIRS)
    return [_choice(kind) for key, kind in batch.report.kinds.items() if key == wanted]


def applied(options: ImportOptions) -> list[Text]:
    """The names of the problems whose repairs were chosen."""
    codes = {word for choice in options.repairs for word in choice.split()}
    names = [name for code, name in CODES.items() if code in codes]
    return [*names, bilingual("Likely repairs")] if options.likely_repairs else names


def with_likely(batch: Batch, wanted: str) -> QuerySet[Item]:
    """The records that a likely repair would change: once the import is published, only rejected ones."""
    items = batch.items.all() if batch.is_unpublished else batch.rejects()
    return items.filter(kinds__contains=f"|{LIKELY}{'' if wanted == 'all' else wanted}|")


def with_repairable_errors(batch: Batch) -> QuerySet[Item]:
    """The rejected records that a certain repair of an error would change."""
    kinds = batch.report.kinds.items()
    keys = [key for key, kind in kinds if kind.is_error and kind.is_repairable]
    # A report made before repairs were counted only says which kinds have one.
    mark, found = CERTAIN if batch.report.repairs else "", Q(pk=None)
    for key in keys:
        found |= Q(kinds__contains=f"|{mark}{key}|")
    return batch.rejects().filter(found)


def _choice(kind: ProblemKind) -> str:
    return f"{kind.format} {kind.code} {kind.tag}" if kind.tag else kind.code


def _is_chosen(problem: Problem, format_name: str, choices: Collection[str]) -> bool:
    return problem.code in choices or f"{format_name} {problem.code} {problem.tag}" in choices
