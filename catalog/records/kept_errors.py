"""The mark on a record that was loaded with errors, until they are corrected.

`Record.errors` holds their kinds between bars, such as `|invalidIndicator 100|missingField 008|`. Once a record has had
the mark, each of its versions is checked, so that undoing a correction brings the mark back.
"""

from collections import Counter
from collections.abc import Collection, Iterable

from django.db.models import Count, QuerySet

from catalog.db.rows import in_parts, update_rows
from catalog.records.models import Record, State, decode
from catalog.site.profile import current_profile
from fieldspecs.problem import Problem
from fieldspecs.validation import validate_import


def kind_of(problem: Problem) -> str:
    return f"{problem.code} {problem.tag}" if (problem.tag or "").isalnum() else problem.code


def mark_for(problems: Iterable[Problem]) -> str:
    kinds = sorted({kind_of(problem) for problem in problems if problem.is_error})
    return f"|{'|'.join(kinds)}|" if kinds else ""


def check_again(record_ids: Collection[int]) -> None:
    """Call in a `write_lock`."""
    profile = current_profile()
    for ids in in_parts(record_ids):
        rows = Record.objects.filter(pk__in=ids).values_list("pk", "format", "state", "current__content")
        marks = [
            (mark_for(validate_import(decode(content), profile.spec(name))) if state == State.LIVE else "", pk)
            for pk, name, state, content in rows
        ]
        update_rows(Record, "errors", marks)


def ever_marked() -> QuerySet[Record]:
    return Record.objects.filter(errors__isnull=False).order_by("pk")


def to_correct(kind: str = "") -> QuerySet[Record]:
    records = ever_marked().exclude(errors="")
    return records.filter(errors__contains=f"|{kind}|") if kind else records


def count_by_kind() -> Counter[str]:
    counts = Counter[str]()
    for mark, count in to_correct().order_by().values_list("errors").annotate(Count("pk")):
        counts.update(dict.fromkeys((mark or "").strip("|").split("|"), count))
    return counts
