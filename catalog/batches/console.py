"""What the commands that run a batch share."""

import sys
import time
from collections.abc import Callable

from django.db import Error
from django.utils.translation import gettext as _

from catalog.batches.models import Batch
from catalog.db import LOCK_TIMEOUT, write_lock
from catalog.jobs import queue
from catalog.jobs.models import Job

_RETRY_SECONDS = 0.5


def run_here(start: Callable[[], Batch]) -> Batch:
    """Start a batch's job and run it in this process. If that is killed, a worker takes the job over."""
    with write_lock():
        batch = start()
        job = batch.job
        assert job is not None
        is_ours = queue.claim(job)
    finish_here(job, is_ours=is_ours)
    batch = Batch.objects.filter(pk=batch.pk).first() or batch
    # As this process knows it: a full disk may have kept the outcome from being stored.
    batch.job = job
    return batch


def finish_here(job: Job, *, is_ours: bool) -> None:
    """Run a job that this process has claimed. Wait for one that another holds, and take it over if that one dies."""
    watcher = _show_progress if sys.stderr.isatty() else None
    try:
        if is_ours:
            queue.execute(job, watcher)
        _see_through(job, watcher)
    except KeyboardInterrupt:
        queue.cancel(job)
        job.refresh_from_db()
    if sys.stderr.isatty():
        sys.stderr.write("\r\x1b[K")


def _see_through(job: Job, watcher: Callable[[Job], None] | None) -> None:
    """After a lost connection the job is taken up again, here or by a worker. A long outage raises its error."""
    reached = time.monotonic()
    while job.is_active:
        time.sleep(_RETRY_SECONDS)
        try:
            queue.reconnect_if_lost()
            if queue.claim(job):
                queue.execute(job, watcher)
            else:
                job.refresh_from_db()
            reached = time.monotonic()
        except Error:
            if time.monotonic() - reached > LOCK_TIMEOUT:
                raise


def why_stopped(batch: Batch, language: str) -> str | None:
    """None when its job ran to the end."""
    if batch.job is None or batch.job.status == Job.Status.DONE:
        return None
    if batch.job.message:
        return batch.job.message.in_language(language)
    return _("The job was interrupted. What it had finished is kept.")


def _show_progress(job: Job) -> None:
    if job.percent is not None:
        sys.stderr.write(f"\r\x1b[K[{'#' * (job.percent // 4):<25}] {job.percent} %")
        sys.stderr.flush()
