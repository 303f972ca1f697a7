"""Merge many groups of duplicates as one batch. A group is merged whole or not at all."""

from collections.abc import Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from catalog.accounts.models import User
from catalog.batches import staging
from catalog.batches.actions import require_admin, start_job
from catalog.batches.chunks import problems_of
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.publish import finish_staging
from catalog.batches.staging import Proposal
from catalog.db import write_lock
from catalog.duplicates.groups import duplicate_ids, groups_of
from catalog.jobs.queue import Run, registered_name
from catalog.merges.merging import Merge
from catalog.records.models import ChangeSet, Record, Revision, encode
from fieldspecs import record as marc

_GROUPS_A_STEP = 50


@write_lock()
def start_merges(chosen: Sequence[Sequence[int]], unseen: Sequence[Sequence[int]] = (), *, user: User) -> Batch:
    """Stage the batch. A `chosen` group has its survivor first. An `unseen` one is merged if it starts ticked."""
    require_admin(user)
    reason = _("Merge of duplicates")
    change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.MERGE, author=user, reason=reason)
    options = {"groups": [*chosen, *unseen], "chosen": len(chosen), "overtaken": registered_name(overtaken)}
    batch = Batch.objects.create(change_set=change_set, name=reason, options=options)
    return start_job(batch, Batch.Phase.STAGING, stage_merges, user=user)


def stage_merges(run: Run, batch_id: int) -> None:
    """The cursor counts groups. The items of a group have its ids as their `matches`, and the survivor comes first."""
    batch = Batch.objects.select_related("change_set").get(pk=batch_id)
    if batch.phase == Batch.Phase.STAGING:
        staging.begin(run, batch)
        groups, chosen = batch.options["groups"], batch.options["chosen"]
        for start in range(run.cursor, len(groups), _GROUPS_A_STEP):
            proposals: list[Proposal] = []
            for rank, ids in enumerate(groups[start : start + _GROUPS_A_STEP], start):
                if rank >= chosen:
                    (group,) = groups_of([ids])
                    ids = group.ids if group.is_ticked else []
                proposals += _proposals(batch, ids, batch.read + len(proposals) + 1) if ids else []
            done = min(start + _GROUPS_A_STEP, len(groups))
            with run.step(done, done, len(groups), is_staging=True):
                staging.store(batch, proposals)
    finish_staging(run, batch, then_publish=False)


def overtaken(batch: Batch, items: Sequence[Item]) -> list[Item]:
    """Those whose group can no longer be merged as it was shown."""
    ids = {pk for item in items for pk in item.match_ids}
    rows = Revision.objects.filter(record__in=ids).values_list(
        "change_set", "record", "outcome", "base", "record__current"
    )
    own = [row[1:] for row in rows if row[0] == batch.pk]
    done = {pk for pk, outcome, _base, _current in own if outcome == Revision.Outcome.PUBLISHED}
    ready = {pk for pk, outcome, base, current in own if outcome == Revision.Outcome.PENDING and base == current}
    # Someone may have said "Not a duplicate" since the preview.
    whole = {
        text
        for text, group in {item.matches: set(item.match_ids) for item in items}.items()
        if group <= done | ready and _are_duplicates(group - done)
    }
    return [item for item in items if item.matches not in whole]


def _are_duplicates(ids: set[int]) -> bool:
    return len(ids) == 1 or duplicate_ids(ids) == [sorted(ids)]


def _proposals(batch: Batch, ids: list[int], first: int) -> list[Proposal]:
    found = Record.objects.select_related("current").in_bulk(ids)
    records = [found[pk] for pk in ids]
    can_merge = _are_duplicates(set(ids))
    results = merged(records) if can_merge else [record.current.marc for record in records]
    proposals = [
        Proposal(number, record.format, encode(result), Verdict.DELETED.value, "", record.pk, record.current_id, ids)
        for number, (record, result) in enumerate(zip(records, results, strict=True), first)
    ]
    survivor = proposals[0]
    survivor.verdict = Verdict.UPDATED.value
    survivor.problems = problems_of(batch, results[0], records[0].current.marc, records[0].spec)
    for proposal in proposals:
        if not can_merge:
            proposal.verdict, proposal.reason = Verdict.SKIPPED.value, Item.Reason.OVERTAKEN.value
        elif any(problem.is_error for problem in survivor.problems):
            proposal.verdict, proposal.problems = Verdict.REJECTED.value, survivor.problems
        if proposal.verdict not in staging.STAGED:
            proposal.matches = [proposal.record_id or 0]
    return proposals


def merged(records: list[Record]) -> list[marc.Record]:
    """The first as it becomes, with every field that it lacks, and then the others as they are retired."""
    results = [records[0].current.marc]
    for record in records[1:]:
        merge = Merge(record, records[0])
        if len(results) > 1:
            merge.heir = replace(merge.heir, marc=results[0])
        survivor, retired = merge.changes(merge.defaults)
        results = [survivor.marc, *results[1:], retired.marc]
    return results
