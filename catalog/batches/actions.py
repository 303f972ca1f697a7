"""What an administrator does with a batch. No user stands for the command line."""

from collections.abc import Callable
from typing import Any

import msgspec

from catalog.accounts.models import Role, User
from catalog.batches import jobs, staging
from catalog.batches.importing import stage_import
from catalog.batches.models import Batch
from catalog.batches.options import ImportOptions
from catalog.batches.publish import publish_batch
from catalog.engines import turn
from catalog.language import bilingual
from catalog.records.models import ChangeSet
from fieldspecs.text import Refusal


def start_import(upload: str, name: str, options: ImportOptions, *, user: User | None, publish: bool = False) -> Batch:
    """`upload` comes from `keep_upload`. It is removed if the import cannot start."""
    batch = Batch(name=name, upload=upload, options=msgspec.to_builtins(options))
    try:
        require_admin(user)
        with turn():
            batch.change_set = ChangeSet.objects.create(origin=ChangeSet.Origin.IMPORT, author=user, reason=name)
            batch.save(force_insert=True)
            return start_job(batch, Batch.Phase.STAGING, stage_import, user=user, then_publish=publish)
    except BaseException:
        batch.path.unlink(missing_ok=True)
        raise


@turn()
def restage(batch: Batch, options: ImportOptions, *, user: User) -> None:
    """Read the file again, with other options or under another profile."""
    _take(batch, user, Batch.Phase.STAGING, Batch.Phase.PREVIEW)
    batch.options = msgspec.to_builtins(options)
    batch.save(update_fields=["options"])
    start_job(batch, Batch.Phase.STAGING, stage_import, user=user)


@turn()
def publish(batch: Batch, *, user: User, previewed: str) -> None:
    """`previewed` is the id of the job that staged what the user saw."""
    _take(batch, user, Batch.Phase.PREVIEW)
    if previewed != str(batch.job_id):
        raise Refusal(bilingual("That cannot be done at this stage. Someone else may have done it already."))
    start_job(batch, Batch.Phase.PUBLISHING, publish_batch, user=user)


@turn()
def resume(batch: Batch, *, user: User) -> None:
    require_admin(user)
    if batch.job is None or batch.change_set.undo_batches.exists():
        raise Refusal(bilingual("That cannot be done at this stage. Someone else may have done it already."))
    jobs.resume(batch.job)


@turn()
def discard(batch: Batch, *, user: User | None) -> Batch:
    _take(batch, user, Batch.Phase.STAGING, Batch.Phase.PREVIEW)
    return start_job(batch, Batch.Phase.DISCARDING, remove_batch, user=user)


def remove_batch(run: jobs.Run, batch_id: int) -> None:
    if batch := Batch.objects.filter(pk=batch_id).first():
        staging.clear(run, batch)
        if batch.upload:
            batch.path.unlink(missing_ok=True)
        with run.step(None, 0, None):
            batch.change_set.delete()


def start_job(
    batch: Batch, phase: Batch.Phase, function: Callable[..., None], *, user: User | None, **more: Any
) -> Batch:
    batch.phase, batch.job = phase, jobs.enqueue(function, user=user, batch_id=batch.pk, **more)
    batch.save(update_fields=["phase", "job"])
    return batch


def require_admin(user: User | None) -> None:
    if user is not None:
        user.require_role(Role.ADMIN)


def _take(batch: Batch, user: User | None, *phases: Batch.Phase) -> None:
    """Stop its job, provided that the batch is still in one of these phases."""
    require_admin(user)
    if batch.job is not None:
        jobs.cancel(batch.job)
    now = Batch.objects.filter(pk=batch.pk, phase__in=phases, job=batch.job)
    if not now.exists():
        raise Refusal(bilingual("That cannot be done at this stage. Someone else may have done it already."))
