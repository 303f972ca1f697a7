"""Store what a batch proposes, a chunk at a time, without touching any published record."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

import msgspec
from django.db.models import Max, QuerySet

from catalog.batches.models import Batch, Item, LinkUpdate, Verdict
from catalog.db.rows import delete_rows, insert_rows, update_rows
from catalog.jobs.queue import Run
from catalog.records.models import Revision, State
from catalog.records.publishing import last_sequence
from catalog.site.profile import current_profile
from fieldspecs.files.reading import Place
from fieldspecs.problem import Problem
from fieldspecs.spec.profile import Profile

CHUNK = 1000
STAGED = (Verdict.CREATED.value, Verdict.UPDATED.value, Verdict.DELETED.value)
_CHUNK_CHARACTERS = 2_000_000
_MOST_PROBLEMS = 50
_ITEM_COLUMNS = (
    "batch_id number verdict reason format revision_id content matches position problem_list kinds fingerprint rival"
)
_Value = TypeVar("_Value")


class Proposal(msgspec.Struct, gc=False):
    """An `Item` that is not stored yet."""

    number: int
    format: str
    content: str
    verdict: str = Verdict.UNCHANGED.value
    reason: str = ""
    record_id: int | None = None
    base_id: int | None = None
    matches: Sequence[int] = ()
    problems: Sequence[Problem] = ()
    place: Place | None = None
    raw: bytes | None = None
    fingerprint: str | None = None
    revision_id: int | None = None
    rival: int | None = None


def chunked(values: Iterable[_Value], size: Callable[[_Value], int], most: int | None = None) -> Iterator[list[_Value]]:
    """Few enough for a short transaction, and for little memory however large the records are."""
    chunk, characters = [], 0
    for value in values:
        chunk.append(value)
        characters += size(value)
        if len(chunk) >= (most or CHUNK) or characters >= _CHUNK_CHARACTERS:
            yield chunk
            chunk, characters = [], 0
    if chunk:
        yield chunk


def first_chunk(values: Iterable[_Value], size: Callable[[_Value], int], most: int | None = None) -> list[_Value]:
    """The rest is dropped, which closes the query that it came from."""
    return next(chunked(values, size, most), [])


def contents_of(revisions: QuerySet[Revision]) -> Iterator[Sequence[tuple[int, int | None, str, str]]]:
    """The id, record id, format and content of each, a chunk at a time."""
    rows, last = revisions.order_by("pk").values_list("pk", "record_id", "format", "content"), 0
    while chunk := first_chunk(rows.filter(pk__gt=last)[:CHUNK].iterator(100), lambda row: len(row[3])):
        last = chunk[-1][0]
        yield chunk


def begin(run: Run, batch: Batch, profile: Profile | None = None) -> None:
    """Remove what an earlier staging left, and note the state of things. Does nothing for a resumed job."""
    if run.cursor is not None:
        return
    clear(run, batch)
    batch.read, batch.findings = 0, {}
    batch.sequence, batch.profile_digest = last_sequence(), (profile or current_profile()).digest
    with run.step(0, 0, None, is_staging=True):
        batch.unchanged.all().delete()
        batch.save(update_fields=["read", "findings", "sequence", "profile_digest"])


def clear(run: Run, batch: Batch) -> None:
    while ids := list(batch.link_updates.values_list("pk", flat=True)[:CHUNK]):
        with run.step(None, 0, None, is_staging=True):
            delete_rows(LinkUpdate, "id", ids)
    while rows := list(batch.items.values_list("pk", "revision_id")[:CHUNK]):
        with run.step(None, 0, None, is_staging=True):
            delete_rows(Item, "id", (pk for pk, _ in rows))
            delete_rows(Revision, "id", (revision_id for _, revision_id in rows if revision_id))


def store(batch: Batch, proposals: Sequence[Proposal]) -> None:
    """Call inside a step, with every record of a chunk."""
    _store_revisions(batch, proposals)
    unchanged = Verdict.UNCHANGED.value
    rows = ((*_item_row(batch, each), each.raw) for each in proposals if each.verdict != unchanged)
    insert_rows(Item, f"{_ITEM_COLUMNS} raw", rows)
    if batch.is_import and (ids := [p.record_id for p in proposals if p.verdict == unchanged and p.record_id]):
        batch.unchanged.create(record_ids=ids)
    batch.read += len(proposals)
    batch.save_report("read")


def store_again(batch: Batch, items: Sequence[Item], proposals: Sequence[Proposal]) -> None:
    """Give each rejected item the outcome of its new proposal."""
    _store_revisions(batch, proposals)
    for item in items:
        batch.report.forget(item.kinds)
    rows = [(*_item_row(batch, proposal), item.pk) for item, proposal in zip(items, proposals, strict=True)]
    update_rows(Item, _ITEM_COLUMNS, rows)
    batch.save_report()


def set_aside(item: Item, verdict: Verdict, reason: str = "", matches: Sequence[int] = ()) -> None:
    """Take a staged record out of the change set, keeping its content."""
    revision = item.revision
    assert revision is not None
    item.verdict, item.reason, item.content, item.revision = verdict, reason, revision.content, None
    item.matches = " ".join(map(str, matches or filter(None, [revision.record_id])))
    item.save()
    delete_rows(Revision, "id", [revision.pk])


def drop(revision_ids: Sequence[int]) -> None:
    """These staged records turn out to change nothing."""
    delete_rows(Item, "revision_id", revision_ids)
    delete_rows(Revision, "id", revision_ids)


def problems_json(problems: Sequence[Problem]) -> str:
    errors_first = sorted(problems, key=lambda problem: (not problem.is_unwritable, not problem.is_error))
    return msgspec.json.encode(errors_first[:_MOST_PROBLEMS]).decode()


def _store_revisions(batch: Batch, proposals: Sequence[Proposal]) -> None:
    """Ids rise in the order of insertion, and only this job adds to the change set."""
    if not (staged := [proposal for proposal in proposals if proposal.verdict in STAGED]):
        return
    own = Revision.objects.filter(change_set_id=batch.pk)
    last = own.aggregate(last=Max("pk"))["last"] or 0
    pending, deleted, live = Revision.Outcome.PENDING.value, State.DELETED.value, State.LIVE.value
    pk, deletion = batch.pk, Verdict.DELETED.value
    insert_rows(
        Revision,
        "change_set_id record_id base_id format content state outcome",
        (
            (pk, p.record_id, p.base_id, p.format, p.content, deleted if p.verdict == deletion else live, pending)
            for p in staged
        ),
    )
    ids = own.filter(pk__gt=last).order_by("pk").values_list("pk", flat=True)
    for proposal, revision_id in zip(staged, ids, strict=True):
        proposal.revision_id = revision_id


def _item_row(batch: Batch, p: Proposal) -> tuple[object, ...]:
    return (
        batch.change_set_id,
        p.number,
        p.verdict,
        p.reason,
        p.format,
        p.revision_id,
        "" if p.revision_id else p.content,
        " ".join(map(str, p.matches)) if p.matches else "",
        msgspec.json.encode(p.place).decode() if p.place else "",
        problems_json(p.problems) if p.problems else "",
        batch.report.count(p.format, p.problems) if p.problems else "",
        p.fingerprint,
        p.rival,
    )
