"""Work out, and show, what a staged batch would do to links. Publishing works it out again."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from typing import Any

from django.core.paginator import Paginator
from django.db.models import Count, Exists, OuterRef, QuerySet

from catalog.batches.links.moves import AT_ONCE, authority_revisions, moves_of, sources_of
from catalog.batches.links.scratch import Staged
from catalog.batches.models import Batch, LinkUpdate
from catalog.changes.following import Move, followed, leads_to, links_of_each
from catalog.jobs.queue import Run
from catalog.links.safety import doubt_about
from catalog.links.uses import use_count
from catalog.records.index.models import Link
from catalog.records.models import Record, Revision, State, encode
from catalog.records.versions import RecordVersion, published
from fieldspecs import record as marc

LISTS = ("links", "doubtful")
"""Beside the verdicts, what a preview can show."""
_PAGE_SIZE = 25
_MOST_WAITING = 50


def preview_links(run: Run, batch_id: int, revision_ids: list[int] | None = None) -> None:
    """Part of staging, and a job of its own after a decision on held records. It never stores a line twice."""
    batch = Batch.objects.select_related("change_set").filter(pk=batch_id).first()
    if batch is None or not batch.updates_links:
        return
    pending = Revision.objects.filter(change_set=batch_id, outcome=Revision.Outcome.PENDING)
    revisions = pending if revision_ids is None else pending.filter(pk__in=revision_ids)
    with closing(sources_of(revisions, batch_id)) as sources, closing(Staged(authority_revisions(pending))) as staged:
        last, done, total = 0, 0, len(sources)
        while ids := sources.keys_after(last, AT_ONCE):
            versions, citing = published(ids), defaultdict(list)
            for record_id, revision_id in sources.having(ids):
                citing[revision_id].append(versions[record_id])
            moves = moves_of(set(citing), staged.known_by)
            lines = [line for pk, move in moves.items() for line in _lines(batch, pk, move, citing[pk])]
            last, done = ids[-1], done + len(ids)
            with run.step(run.cursor, done, total, is_staging=batch.phase == Batch.Phase.STAGING):
                if not Batch.objects.filter(pk=batch_id, phase=batch.phase).exists():
                    return
                LinkUpdate.objects.bulk_create(lines, ignore_conflicts=True)


def link_counts(batch: Batch) -> dict[str, int]:
    """Of records: those that follow, and for a preview those in each of the `LISTS`."""
    if not batch.is_unpublished:
        return {"following": Revision.objects.filter(change_set__batch__follows=batch.pk).published().count()}
    lists = {"following": _standing(batch).filter(is_left_out=False)} | {name: _list(batch, name) for name in LISTS}
    return {name: lines.values("record").distinct().count() for name, lines in lists.items()}


def link_page(batch: Batch, name: str, number: str | None) -> dict[str, Any]:
    lines = _list(batch, name).select_related("record__current").order_by("record_id", "pk")
    return {"shown": name, "page": (page := Paginator(lines, _PAGE_SIZE).get_page(number)), "link_lines": page}


def waiting_headings(batch: Batch) -> list[tuple[Record, int]]:
    """Those that the batch splits or deletes, with how many records are left to a person. The most used first."""
    if batch.is_undone or not batch.is_decided:
        return []
    own = batch.change_set.revisions.exclude(outcome=Revision.Outcome.SKIPPED)
    retired = own.filter(state=State.DELETED, base__isnull=False)
    links = Link.objects.filter(citation__target__in=retired.values("record"))
    if batch.is_unpublished:
        moved = _standing(batch).filter(record=OuterRef("record"), revision__record=OuterRef("citation__target"))
        links = links.exclude(Exists(moved.filter(is_left_out=False)))
        links = links.exclude(Exists(own.filter(record=OuterRef("record"))))
    else:
        links = links.filter(citation__target__state=State.DELETED)
    counted = links.values_list("citation__target").annotate(records=Count("record", distinct=True))
    counts = dict(counted.order_by("-records", "citation__target")[:_MOST_WAITING])
    records = Record.objects.select_related("current").in_bulk(counts)
    if not batch.is_unpublished:
        counts = {pk: use_count(records[pk]) for pk in counts}
    return [(records[pk], count) for pk, count in sorted(counts.items(), key=lambda pair: -pair[1]) if count]


def _standing(batch: Batch) -> QuerySet[LinkUpdate]:
    """A line falls when its heading or its heir is left out, or when the file's own version of its record is loaded."""
    pending = batch.change_set.revisions.filter(outcome=Revision.Outcome.PENDING)
    lines = batch.link_updates.filter(Exists(pending.filter(pk=OuterRef("revision"))))
    left_out = Revision.objects.filter(pk=OuterRef("new_heir"), outcome=Revision.Outcome.SKIPPED)
    lines = lines.exclude(Exists(left_out))
    return lines.exclude(Exists(pending.filter(record=OuterRef("record")))) if batch.is_import else lines


def _list(batch: Batch, name: str) -> QuerySet[LinkUpdate]:
    return _standing(batch).filter(doubt="") if name == "links" else _standing(batch).exclude(doubt="")


def _lines(batch: Batch, revision_id: int, move: Move, sources: list[RecordVersion]) -> Iterator[LinkUpdate]:
    doubting = defaultdict(set)
    for source, own in links_of_each(sources, [move.old]).items():
        for link in own:
            if leads_to(link, move.old):
                doubting[doubt_about(link, follows_a_change=True)].add(source)
    for doubt, some in doubting.items():
        results = followed(some, [replace(move, doubts=[doubt])])
        for source in some:
            if result := results.get(source.id):
                yield LinkUpdate(
                    batch=batch,
                    revision_id=revision_id,
                    new_heir=-move.new.id if move.new.id < 0 else None,
                    record_id=source.id,
                    doubt=doubt.name if doubt else "",
                    is_left_out=doubt is not None,
                    before=_differing(source.marc, result.marc),
                    after=_differing(result.marc, source.marc),
                )


def _differing(record: marc.Record, other: marc.Record) -> str:
    return encode(marc.Record(record.leader, tuple(field for field in record.fields if field not in other.fields)))
