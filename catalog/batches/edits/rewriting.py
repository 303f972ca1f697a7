"""Stage a new version of many records: a batch edit, or a repair."""

import time
from bisect import bisect
from collections.abc import Callable, Iterator, Sequence

import msgspec

from catalog.accounts.models import User
from catalog.batches import staging
from catalog.batches.actions import require_admin, start_job
from catalog.batches.chunks import problems_of
from catalog.batches.edits.rules import Rule, rewriter
from catalog.batches.models import Batch, Verdict
from catalog.batches.publish import finish_staging
from catalog.batches.staging import Proposal
from catalog.db import write_lock
from catalog.db.rows import ids_of
from catalog.jobs.queue import Run, registered_function, registered_name
from catalog.records.models import ChangeSet, Record, Revision, encode
from catalog.search.forms import selection
from fieldspecs import record as marc

Rewrite = Callable[[Revision], marc.Record]

_SECONDS_A_CHUNK = 2


@write_lock()
def start_edit(query: str, rule: Rule, *, user: User, reason: str) -> Batch:
    """Stage a batch edit, for a preview. `query` is the query string of a search."""
    require_admin(user)
    change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.BATCH, author=user, reason=reason)
    options = {"query": query, "function": registered_name(rewriter), "arguments": msgspec.to_builtins(rule)}
    batch = Batch.objects.create(change_set=change_set, name=reason, options=options)
    return start_job(batch, Batch.Phase.STAGING, stage_rewrites, user=user)


def stage_rewrites(run: Run, batch_id: int, then_publish: bool = False) -> None:
    batch = Batch.objects.select_related("change_set").get(pk=batch_id)
    if batch.phase == Batch.Phase.STAGING:
        staging.begin(run, batch)
        options = batch.options
        rewrite: Rewrite = registered_function(options["function"])(**options["arguments"])
        chosen = options["ids"] if "ids" in options else ids_of(selection(options["query"]))
        while ids := chosen[(start := bisect(chosen, run.cursor)) : start + staging.CHUNK]:
            proposals = staging.first_chunk(_proposals(batch, ids, rewrite), lambda proposal: len(proposal.content))
            last = proposals[-1].number if proposals else ids[-1]
            with run.step(last, batch.read + len(proposals), len(chosen) * (1 if then_publish else 2), is_staging=True):
                staging.store(batch, proposals)
    finish_staging(run, batch, then_publish=then_publish)


def _proposals(batch: Batch, ids: Sequence[int], rewrite: Rewrite) -> Iterator[Proposal]:
    """Stops early when the work is slow, so that the job shows progress and can be cancelled."""
    deadline = time.monotonic() + _SECONDS_A_CHUNK
    records = Record.objects.filter(pk__in=ids).select_related("current").order_by("pk")
    for record in records.iterator(100):
        base = record.current
        result = rewrite(base) if record.is_live else base.marc
        proposal = Proposal(record.pk, base.format, encode(result), record_id=record.pk, base_id=base.pk)
        if result != base.marc:
            proposal.matches, proposal.problems = [record.pk], problems_of(batch, result, base.marc, base.spec)
            is_invalid = any(problem.is_error for problem in proposal.problems)
            proposal.verdict = (Verdict.REJECTED if is_invalid else Verdict.UPDATED).value
        yield proposal
        if time.monotonic() > deadline:
            return
