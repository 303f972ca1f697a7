"""What an administrator decides about a kind of problem."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from catalog.accounts.models import User
from catalog.batches.imports.actions import restage
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.options import ProblemKind
from catalog.db import write_lock
from catalog.site.language import bilingual
from catalog.site.profile import amend_profile, current_profile
from fieldspecs import record as marc
from fieldspecs.spec.accept import accept_problem, accept_undefined
from fieldspecs.spec.profile import read_profile
from fieldspecs.text import Refusal
from fieldspecs.validation import validate

# A page must answer soon. What only later records use comes up in the next preview.
_MOST_OBSERVED = 20_000


def mark_mended(item: Item) -> None:
    Item.objects.filter(pk=item.pk).update(reason=Item.Reason.MENDED)


def repair(batch: Batch, codes: list[str], *, user: User) -> None:
    """Stage the file again with these repairs added, or with none when there is no code."""
    options = batch.import_options
    repairs = tuple(sorted({*options.repairs, *codes})) if codes else ()
    restage(batch, replace(options, repairs=repairs), user=user)


@write_lock()
def accept(batch: Batch, keys: list[str], *, user: User) -> None:
    """Write kinds of problem, by their keys in the report, to the library's profile, and stage the file again."""
    restage(batch, batch.import_options, user=user)
    amend_profile(partial(_accepting, batch, keys))


def _accepting(batch: Batch, keys: list[str], text: str) -> str:
    for key in keys:
        kind = batch.report.kinds[key]
        if kind.is_undefined:
            text = accept_undefined(text, ((kind.format, _narrowed(r, kind)) for r in _records(batch, key)))
        else:
            text = accept_problem(text, kind.format, kind.code, kind.tag)
        spec = read_profile(text).spec(kind.format)
        example = next(_records(batch, key), None)
        remaining = validate(example, spec) if example else []
        if len(keys) == 1 and any(p.is_error and (p.code, p.tag) == (kind.code, kind.tag) for p in remaining):
            raise Refusal(
                bilingual(
                    "This problem cannot be accepted, because such a record could not be exported. Repair or correct "
                    "the records instead."
                )
            )
    return text


def _records(batch: Batch, key: str) -> Iterator[marc.Record]:
    items = batch.items.filter(verdict=Verdict.REJECTED, kinds__contains=f"|{key}|").order_by("number")
    return (item.marc for item in items[:_MOST_OBSERVED].iterator(100) if item.marc)


def _narrowed(record: marc.Record, kind: ProblemKind) -> marc.Record:
    """Of the other fields, only the bare tags that are defined: they tell whether the record has a heading."""
    spec = current_profile().spec(kind.format)
    fields = (
        field if kind.tag in (None, field.tag) else marc.Field(field.tag)
        for field in record.fields
        if kind.tag in (None, field.tag) or spec.field(field.tag)
    )
    return marc.Record(record.leader, tuple(fields))
