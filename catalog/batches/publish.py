"""The job that publishes a staged batch, in short chunks, and then the updates of its links."""

from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from itertools import cycle

from django.utils import timezone

from catalog.batches import staging
from catalog.batches.chunks import Chunk
from catalog.batches.conflicts import report_conflicts
from catalog.batches.left_out import choose_again
from catalog.batches.links.loops import loops_in, set_aside_loops
from catalog.batches.links.preview import preview_links
from catalog.batches.links.updating import follow_batch
from catalog.batches.models import Batch, Item, Verdict
from catalog.jobs.queue import Run
from catalog.records.models import ChangeSet, Revision, decode
from fieldspecs.headings.identifiers import identifier_key

_SECONDS_A_CHUNK = 0.2


def finish_staging(run: Run, batch: Batch, *, then_publish: bool) -> None:
    if batch.phase == Batch.Phase.STAGING:
        if not then_publish:
            _check_loops(run, batch)
            report_conflicts(run, batch)
            preview_links(run, batch.pk)
        with run.step(0, 0, None, is_staging=True):
            choose_again(batch)
            batch.phase = Batch.Phase.PUBLISHING if then_publish else Batch.Phase.PREVIEW
            batch.save(update_fields=["phase", "findings"])
    if then_publish:
        publish_batch(run, batch.pk)


def publish_batch(run: Run, batch_id: int) -> None:
    batch = Batch.objects.select_related("change_set").get(pk=batch_id)
    change_set = ChangeSet.objects.filter(pk=batch_id)
    if not run.cursor:
        _drop_left_out(run, batch)
        _check_loops(run, batch)
    counts = batch.counts()
    total = sum(counts[verdict] for verdict in staging.STAGED)
    last, done = run.cursor or (0, 0)
    size, revisions = staging.CHUNK, batch.change_set.revisions
    arriving = cache(partial(_numbers_like_ours, batch))
    with ThreadPoolExecutor(1) as helper:
        chunk = Chunk(batch, revisions.filter(pk__gt=last), size, arriving).prepare()
        while chunk:
            last, done = chunk.last, done + len(chunk)
            prepared = helper.submit(Chunk(batch, revisions.filter(pk__gt=last), size, arriving).prepare)
            with run.step((last, done), done, total):
                change_set.update(status=ChangeSet.Status.PUBLISHING)
                chunk.publish()
            # Each commit rewrites pages all over the indexes, so a chunk is as large as a waiting save can bear.
            fitting = int(len(chunk) * _SECONDS_A_CHUNK / max(run.step_seconds, 0.001))
            size = max(1, staging.CHUNK // 10, min(fitting, 2 * size, 2 * staging.CHUNK))
            chunk = prepared.result()
    if batch.phase != Batch.Phase.PUBLISHED:
        follow_batch(run, batch)
        with run.step((last, done), total, total):
            change_set.update(status=ChangeSet.Status.PUBLISHED, published_at=timezone.now())
            _mark_undone(batch.undoes_id)
            Batch.objects.filter(pk=batch_id).update(phase=Batch.Phase.PUBLISHED)
            if not batch.items.filter(verdict__in=[Verdict.HELD, Verdict.REJECTED]).exists():
                batch.unchanged.all().delete()
    if batch.upload:
        batch.path.unlink(missing_ok=True)


def _drop_left_out(run: Run, batch: Batch) -> None:
    """Their revisions were kept only so that they could be put back during the preview."""
    if items := list(batch.items.filter(verdict=Verdict.SKIPPED, revision__isnull=False).select_related("revision")):
        with run.step(run.cursor, 0, None, is_staging=True):
            for item in items:
                staging.set_aside(item, Verdict.SKIPPED, Item.Reason.KEPT)


def _check_loops(run: Run, batch: Batch) -> None:
    """For the preview, and again for the publication, since the catalogue or the batch may have changed."""
    if batch.is_decided and (problems := loops_in(batch.change_set.revisions.all())):
        with run.step(run.cursor, run.job.done, run.job.total, is_staging=True):
            set_aside_loops(batch, problems)


def _numbers_like_ours(batch: Batch) -> set[str]:
    # As `encode` writes a control field whose value starts with v.
    pending = batch.change_set.revisions.filter(outcome=Revision.Outcome.PENDING, content__icontains='[],"v')
    contents = pending.values_list("content", flat=True).iterator(100)
    return {identifier_key(decode(content).control("001") or "") for content in contents}


def _mark_undone(change_set_id: int | None) -> None:
    """To undo an undo puts the set before it back in force, which may itself be an undo."""
    statuses = cycle([ChangeSet.Status.UNDONE, ChangeSet.Status.PUBLISHED])
    while change_set_id:
        status, batch = next(statuses), Batch.objects.filter(pk=change_set_id).first()
        is_half_done = status == ChangeSet.Status.PUBLISHED and batch and batch.phase != Batch.Phase.PUBLISHED
        ChangeSet.objects.filter(pk=change_set_id).update(
            status=ChangeSet.Status.PUBLISHING if is_half_done else status
        )
        followers = ChangeSet.objects.filter(batch__follows=change_set_id, undo_batches=None)
        followers.update(status=status)
        change_set_id = batch.undoes_id if batch and not is_half_done else None
