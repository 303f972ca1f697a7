"""What an administrator does with a batch. `user=None` means the command line."""

from collections.abc import Callable
from typing import Any

from catalog.accounts.models import Role, User
from catalog.batches import staging
from catalog.batches.models import Batch
from catalog.batches.publish import publish_batch
from catalog.db import write_lock
from catalog.jobs import queue
from catalog.site.language import bilingual
from fieldspecs.text import Refusal


@write_lock()
def publish(batch: Batch, *, user: User, previewed: str) -> None:
    """`previewed` is the id of the job that staged what the user saw."""
    take_over(batch, user, Batch.Phase.PREVIEW)
    if previewed != str(batch.job_id):
        raise too_late()
    start_job(batch, Batch.Phase.PUBLISHING, publish_batch, user=user)


@write_lock()
def resume(batch: Batch, *, user: User) -> None:
    require_admin(user)
    if batch.job is None or batch.is_undone or batch.change_set.undo_batches.exists():
        raise too_late()
    queue.resume(batch.job)


@write_lock()
def discard(batch: Batch, *, user: User | None) -> Batch:
    now = Batch.objects.filter(pk=batch.pk).first()
    stopped = [Batch.Phase.PUBLISHING] if now and now.is_stopped_before_any_change else []
    take_over(batch, user, Batch.Phase.STAGING, Batch.Phase.PREVIEW, *stopped)
    return start_job(batch, Batch.Phase.DISCARDING, remove_batch, user=user)


def remove_batch(run: queue.Run, batch_id: int) -> None:
    if batch := Batch.objects.filter(pk=batch_id).first():
        staging.clear(run, batch)
        if batch.upload:
            batch.path.unlink(missing_ok=True)
        with run.step(None, 0, None):
            batch.change_set.delete()


def start_job(
    batch: Batch, phase: Batch.Phase, function: Callable[..., None], *, user: User | None, **more: Any
) -> Batch:
    batch.phase, batch.job = phase, queue.enqueue(function, user=user, batch_id=batch.pk, **more)
    batch.save(update_fields=["phase", "job"])
    return batch


def require_admin(user: User | None) -> None:
    if user is not None:
        user.require_role(Role.ADMIN)


def take_over(batch: Batch, user: User | None, *phases: Batch.Phase) -> None:
    """Stop its job, provided that the batch is still in one of these phases."""
    require_admin(user)
    if batch.job is not None:
        queue.cancel(batch.job)
    now = Batch.objects.filter(pk=batch.pk, phase__in=phases, job=batch.job)
    if not now.exists():
        raise too_late()


def too_late() -> Refusal:
    return Refusal(bilingual("That cannot be done at this stage. Someone else may have done it already."))
