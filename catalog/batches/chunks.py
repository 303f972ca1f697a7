"""Publish some of a batch's revisions in one short transaction. Each record is published whole or not at all."""

from collections.abc import Callable, Collection, Sequence

from django.db.models import QuerySet
from django.utils import timezone

from catalog.batches import staging
from catalog.batches.matching.evidence import Identity
from catalog.batches.matching.recheck import set_aside_duplicates
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.options import ImportOptions
from catalog.changes.errors import added_errors
from catalog.db.rows import update_rows
from catalog.jobs.queue import registered_function
from catalog.records.index.entries import index_entry
from catalog.records.kept_errors import mark_for
from catalog.records.models import ChangeSet, Revision, State, decode, encode
from catalog.records.numbering import control_numbers
from catalog.records.publishing import Ready, last_sequence, publish_revisions, reserve_record_ids
from catalog.site.profile import current_profile
from fieldspecs.problem import Problem
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import Stamp, stamped, with_new_number
from fieldspecs.validation import validate, validate_import

_LIVE = State.LIVE.value
_Row = tuple[int, int | None, int | None, str, str, str]


def problems_of(batch: Batch, record: Record, base: Record | None, spec: FormatSpec) -> list[Problem]:
    """A rewritten record answers only for the errors that it gains, and a link update reports nothing else."""
    if batch.is_import:
        return validate_import(record, spec)
    problems = validate(record, spec)
    if base is None or not problems:
        return problems
    errors = added_errors(problems, validate(base, spec)) if any(p.is_error for p in problems) else []
    is_link_update = batch.change_set.origin == ChangeSet.Origin.LINKS
    return errors if is_link_update else [p for p in problems if p in errors or not p.is_error]


class Chunk:
    """The first pending revisions of a selection, made ready outside any transaction."""

    def __init__(
        self, batch: Batch, revisions: QuerySet[Revision], size: int = 1, arriving: Callable[[], Collection[str]] = set
    ) -> None:
        """`arriving` gives the 001s of the batch's other records, which none of these may be given."""
        self._batch, self._arriving = batch, arriving
        self._profile = current_profile()
        pending = revisions.filter(outcome=Revision.Outcome.PENDING).order_by("pk")[:size]
        rows = pending.values_list("pk", "record_id", "base_id", "format", "state", "content")
        self._rows: list[_Row] = staging.first_chunk(rows.iterator(100), lambda row: len(row[-1]), size)
        self._ready: list[Ready] = []
        self._stamped: list[tuple[str, int]] = []
        self._unnumbered: dict[int, Record] = {}
        self._options = batch.import_options if batch.is_import else ImportOptions()
        self._invalid: dict[int, list[Problem]] = {}
        # An import keeps its source's stamps. The rest are edits, stamped now rather than at the preview.
        base_ids = [] if batch.is_import else [row[2] for row in self._rows]
        self._bases = dict(Revision.objects.filter(pk__in=base_ids).values_list("pk", "content"))

    def __len__(self) -> int:
        return len(self._rows)

    @property
    def last(self) -> int:
        return self._rows[-1][0]

    def publish(self) -> None:
        """Call inside a transaction, after `prepare`."""
        batch = self._batch
        for item in _items(list(self._invalid)):
            item.problem_list = staging.problems_json(self._invalid[item.revision_id or 0])
            staging.set_aside(item, Verdict.REJECTED)
        update_rows(Revision, "content", self._stamped)
        is_alone = last_sequence() == batch.sequence
        if "overtaken" in batch.options:
            publishable = self._without_overtaken()
        else:
            publishable = self._ready if is_alone else self._without_duplicates()
        self._give_numbers(publishable)
        stale = publish_revisions(publishable)
        verdict = Verdict.HELD if batch.is_import else Verdict.SKIPPED
        for item in _items([ready.revision_id for ready in stale]):
            staging.set_aside(item, verdict, Item.Reason.OVERTAKEN)
        if is_alone:
            batch.sequence = last_sequence()
            batch.save(update_fields=["sequence"])

    def prepare(self) -> "Chunk":
        """Makes no query."""
        profile, bases = self._profile, self._bases
        must_validate = profile.digest != self._batch.profile_digest and not self._batch.undoes_id
        for pk, record_id, base_id, name, state, stored in self._rows:
            spec, is_live, content = profile.spec(name), state == _LIVE, stored
            base = decode(bases[base_id]) if base_id in bases else None
            record, mark = decode(content), ""
            if is_live and (must_validate or self._options.keep_errors):
                problems = problems_of(self._batch, record, base, spec)
                if self._options.blocking(problems):
                    self._invalid[pk] = problems
                    continue
                mark = mark_for(problems)
            if base is not None:
                # Finding a free number takes a query, so an empty one stands in until `publish`.
                record = stamped(record, base, spec, Stamp(profile.agency, profile.country, timezone.localtime(), ""))
                self._stamped.append((encode(record), pk))
            if not record.control("001"):
                self._unnumbered[pk] = Record(record.leader, tuple(f for f in record.fields if f.tag != "001"))
            entry = index_entry(record, spec, is_live=is_live)
            self._ready.append(Ready(pk, record_id, base_id, name, state, entry, mark))
        return self

    def _give_numbers(self, publishable: list[Ready]) -> None:
        """Without a 001, a record could not be updated or deleted in the catalogues that it is exported to."""
        if not (unnumbered := [ready for ready in publishable if ready.revision_id in self._unnumbered]):
            return
        # All the new records take their ids now, so that these follow the order of the file.
        new = [ready for ready in publishable if ready.record_id is None]
        for ready, record_id in zip(new, reserve_record_ids(len(new)), strict=True):
            ready.record_id = record_id
        agency, contents = self._profile.agency, []
        numbers = control_numbers([ready.record_id or 0 for ready in unnumbered], agency, self._arriving())
        for ready in unnumbered:
            spec = self._profile.spec(ready.format)
            record = with_new_number(self._unnumbered[ready.revision_id], numbers[ready.record_id or 0], agency, spec)
            ready.entry = index_entry(record, spec, is_live=ready.state == _LIVE)
            contents.append((encode(record), ready.revision_id))
        update_rows(Revision, "content", contents)

    def _without_overtaken(self) -> list[Ready]:
        """A batch may name a function that says which of its items no longer hold."""
        find = registered_function(self._batch.options["overtaken"])
        skipped = set()
        for item in find(self._batch, list(_items([ready.revision_id for ready in self._ready]))):
            skipped.add(item.revision_id)
            staging.set_aside(item, Verdict.SKIPPED, Item.Reason.OVERTAKEN)
        return [ready for ready in self._ready if ready.revision_id not in skipped]

    def _without_duplicates(self) -> list[Ready]:
        contents = {row[0]: row[-1] for row in self._rows}
        new = {
            ready.revision_id: Identity(decode(contents[ready.revision_id]), self._profile.spec(ready.format))
            for ready in self._ready
            if ready.base_id is None
        }
        duplicates = set_aside_duplicates(self._batch, new)
        return [ready for ready in self._ready if ready.revision_id not in duplicates]


def _items(revision_ids: Sequence[int]) -> QuerySet[Item]:
    return Item.objects.filter(revision_id__in=revision_ids).select_related("revision")
