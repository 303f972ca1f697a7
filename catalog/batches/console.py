"""What the commands that run a batch share."""

import sys
from collections.abc import Callable

from django.utils.translation import gettext as _

from catalog.batches import jobs
from catalog.batches.models import Batch, Job
from catalog.engines import turn


def run_here(start: Callable[[], Batch]) -> Batch:
    """Start a batch's job and run it in this process. If that is killed, a worker takes the job over."""
    with turn():
        batch = start()
        job = batch.job
        assert job is not None
        jobs.claim(job)
    try:
        jobs.execute(job, _show_progress if sys.stderr.isatty() else None)
    except KeyboardInterrupt:
        jobs.cancel(job)
        job.refresh_from_db()
    if sys.stderr.isatty():
        sys.stderr.write("\r\x1b[K")
    return Batch.objects.select_related("job").filter(pk=batch.pk).first() or batch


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
