"""The jobs that link in bulk: a batch with its preview and undo, and a file sent from a page."""

from bisect import bisect
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from itertools import chain, islice
from pathlib import Path
from uuid import uuid4

import msgspec
from django.db.models import QuerySet
from django.utils import translation

from catalog.accounts.models import User
from catalog.batches import staging
from catalog.batches.actions import require_admin, start_job
from catalog.batches.chunks import problems_of
from catalog.batches.exports.writing import changed_by, export
from catalog.batches.linking.files import FileLinking, type_like
from catalog.batches.linking.linker import Linker
from catalog.batches.linking.report import Workbook, status_counts
from catalog.batches.models import Batch, Verdict
from catalog.batches.publish import finish_staging
from catalog.batches.staging import Proposal
from catalog.db import write_lock
from catalog.db.rows import ids_of
from catalog.jobs import queue
from catalog.jobs.models import Job
from catalog.records.models import ChangeSet, Record, State, encode
from catalog.records.versions import RecordVersion, published
from catalog.search.forms import selection
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.files.reading import Reading, ReadOptions, read_records
from fieldspecs.text import Text

_AT_ONCE = 250
_MOST_NOTES = 50


class FileResult(msgspec.Struct):
    """The last cursor of a file's job."""

    to: str
    files: dict[str, str]
    """Where `records`, `report` and `authorities` are kept, among the uploads, which are cleared after a day."""
    counts: dict[str, int]
    faults: int
    notes: list[Text]


def chosen_records(query: str, batch_id: int | None) -> QuerySet[Record]:
    """Those of a search's query string, or those that a batch brought or changed."""
    records = changed_by(ChangeSet.objects.get(pk=batch_id)) if batch_id else selection(query)
    return records.filter(state=State.LIVE)


@write_lock()
def start_linking(query: str, batch_id: int | None, *, user: User, reason: str) -> Batch:
    require_admin(user)
    change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.LINKS, author=user, reason=reason)
    batch = Batch.objects.create(change_set=change_set, name=reason, options={"search": query, "batch": batch_id})
    return start_job(batch, Batch.Phase.STAGING, stage_linking, user=user)


def stage_linking(run: queue.Run, batch_id: int) -> None:
    batch = Batch.objects.select_related("change_set").get(pk=batch_id)
    if batch.phase == Batch.Phase.STAGING:
        staging.begin(run, batch)
        chosen, linker = ids_of(chosen_records(batch.options["search"], batch.options["batch"])), Linker()
        while ids := chosen[(start := bisect(chosen, run.cursor)) : start + _AT_ONCE]:
            records = [record for record in published(ids).values() if record.is_live]
            linked = linker.link(records)
            proposals = [_proposal(batch, old, new.record) for old, new in zip(records, linked, strict=True)]
            found = status_counts(outcome for each in linked for outcome in each.outcomes)
            batch.options["headings"] = Counter(batch.options.get("headings")) + found
            with run.step(ids[-1], start + len(ids), len(chosen), is_staging=True):
                staging.store(batch, proposals)
                batch.save(update_fields=["options"])
    finish_staging(run, batch, then_publish=False)


def _proposal(batch: Batch, old: RecordVersion, new: marc.Record) -> Proposal:
    proposal = Proposal(old.id, old.spec.name, "", record_id=old.id, base_id=old.revision_id)
    if new is not old.marc:
        proposal.content, proposal.matches = encode(new), [old.id]
        proposal.problems = problems_of(batch, new, old.marc, old.spec)
        proposal.verdict = (Verdict.REJECTED if proposal.problems else Verdict.UPDATED).value
    return proposal


def start_file(upload: str, name: str, to: str, *, user: User) -> Job:
    require_admin(user)
    return queue.enqueue(link_file, user=user, upload=upload, name=name, to=to, language=translation.get_language())


def link_file(run: queue.Run, upload: str, name: str, to: str, language: str) -> None:
    """After an interruption it starts again, since it has stored nothing."""
    if run.cursor:
        return
    files = {kind: uuid4().hex for kind in ("records", "report", "authorities")}
    notes: list[Text] = []
    used: set[int] = set()

    def note(message: Text) -> None:
        notes.extend([message][: _MOST_NOTES - len(notes)])

    with translation.override(language), closing(Workbook()) as workbook, kept_path(upload).open("rb") as stream:
        readings = read_records(stream, ReadOptions(template_values=current_profile().template_values()))
        first, linking = list(islice(readings, 1)), FileLinking(note, workbook, used)
        to = to or type_like(next(iter(first), None))
        _keep(files["records"], linking.blocks(_watched(run, chain(first, readings)), to))
        _keep(files["report"], workbook.blocks())
        _keep(files["authorities"], export(sorted(used), to, refused=lambda _, reason: note(reason)))
    result = FileResult(to, files, linking.counts, linking.faults, notes)
    with run.step(msgspec.to_builtins(result), linking.records, linking.records, is_staging=True):
        pass
    kept_path(upload).unlink()


def kept_path(name: str) -> Path:
    return Batch(upload=name).path


def _keep(name: str, blocks: Iterator[bytes]) -> None:
    with kept_path(name).open("wb") as file:
        file.writelines(blocks)


def _watched(run: queue.Run, readings: Iterator[Reading]) -> Iterator[Reading]:
    for reading in readings:
        if reading.number % staging.CHUNK == 0:
            with run.step(None, reading.number, None, is_staging=True):
                pass
        yield reading
