"""What an administrator decides about a kind of problem."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from catalog.accounts.models import User
from catalog.batches.imports.actions import restage
from catalog.batches.imports.retrying import retry
from catalog.batches.models import Batch, Item
from catalog.batches.options import ImportOptions, ProblemKind
from catalog.db import write_lock
from catalog.library.versions import changing_profile
from catalog.site.profile import amend_profile, current_profile
from fieldspecs import record as marc
from fieldspecs.spec.profile.accept import accept_undefined

# A page must answer soon. What only later records use comes up in the next preview.
_MOST_OBSERVED = 20_000


def mark_corrected(item: Item) -> None:
    Item.objects.filter(pk=item.pk).update(reason=Item.Reason.CORRECTED)


def repair(batch: Batch, codes: list[str], *, user: User) -> None:
    """Add these certain repairs, or do without any repair when there is no code."""
    options = batch.import_options
    if codes:
        _apply(batch, replace(options, repairs=tuple(sorted({*options.repairs, *codes}))), user)
    else:
        _apply(batch, replace(options, repairs=(), likely_repairs=()), user)


def repair_likely(batch: Batch, choices: list[str], *, user: User) -> None:
    options = batch.import_options
    _apply(batch, replace(options, likely_repairs=tuple(sorted({*options.likely_repairs, *choices}))), user)


def keep_errors(batch: Batch, *, is_wanted: bool, user: User) -> None:
    _apply(batch, replace(batch.import_options, keep_errors=is_wanted), user)


def _apply(batch: Batch, options: ImportOptions, user: User) -> None:
    """To the whole file during a preview, and afterwards to the records that were rejected."""
    (restage if batch.is_unpublished else retry)(batch, options, user=user)


@write_lock()
def accept(batch: Batch, keys: list[str], *, user: User) -> None:
    """Define tags and subfields in the library's profile, by their keys in the report, and stage the file again."""
    restage(batch, batch.import_options, user=user)
    with changing_profile(user=user):
        amend_profile(partial(_accepting, batch, keys))


def _accepting(batch: Batch, keys: list[str], text: str) -> str:
    for key in keys:
        kind = batch.report.kinds[key]
        text = accept_undefined(text, ((kind.format, _narrowed(record, kind)) for record in _records(batch, key)))
    return text


def _records(batch: Batch, key: str) -> Iterator[marc.Record]:
    items = batch.items.filter(kinds__contains=f"|{key}|").select_related("revision").order_by("number")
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
