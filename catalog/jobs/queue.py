"""A queue of background jobs in the database.

A job is a function listed in `settings.JOB_FUNCTIONS`, which takes a `Run` and keyword arguments fit for JSON. It
prepares its work outside any transaction, and writes inside `with run.step(…)`, which stores its cursor in the same
transaction. After a kill it is called again with that cursor, so each step happens exactly once. A `Refusal` ends it
with that message.

Leases are timed by the database's clock alone, so the workers' clocks need not agree.
"""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from uuid import uuid4

import msgspec
from django.conf import settings
from django.db import Error, OperationalError, connection
from django.db.models import F, Q, QuerySet
from django.db.models.functions import Now
from django.utils.module_loading import import_string

from catalog.accounts.models import User
from catalog.db import is_postgresql, own_lock, write_lock
from catalog.db.bulk import writing_in_bulk
from catalog.db.outages import Outage, outage_of
from catalog.jobs.models import LEASE, Job
from catalog.site.language import bilingual
from fieldspecs.text import Refusal, Text

_MOST_ATTEMPTS = 5
_LONGEST_GAP = 0.15
_log = logging.getLogger(__name__)


class _Stopped(Exception):
    """The job was cancelled, or another worker has taken it over."""


class Run:
    """A job, as one worker runs it."""

    def __init__(self, job: Job, watcher: Callable[[Job], None] | None = None) -> None:
        self.job = job
        self.cursor: Any = job.cursor
        """None at first, then what the last step stored."""
        self.step_seconds = 0.0
        """How long the last step kept others from writing, its commit aside."""
        self._watcher = watcher
        self._since = (time.monotonic(), job.done)
        self._free_until = 0.0

    @contextmanager
    def step(self, cursor: Any, done: int, total: int | None, *, is_staging: bool = False) -> Iterator[None]:
        """A short transaction. Does not enter, and ends the job, if that was cancelled or taken over.

        `is_staging`: it writes only rows that belong to this job, so it need not keep others from publishing.
        """
        # On SQLite, other processes poll for the write lock, so a save only gets in when the job leaves a gap.
        time.sleep(max(0.0, self._free_until - time.monotonic()))
        with own_lock(f"job {self.job.pk}") if is_staging else write_lock():
            start = time.monotonic()
            progress = {"done": done, "total": total, "seconds_left": self._seconds_left(done, total)}
            if not self.held().update(cursor=cursor, heartbeat=Now(), attempts=0, **progress):
                raise _Stopped
            yield
            self.step_seconds = time.monotonic() - start
        end = time.monotonic()
        self._free_until = end + min((end - start) / 2, 0 if is_postgresql() else _LONGEST_GAP)
        self.cursor, self.job.done, self.job.total = cursor, done, total
        if self._watcher:
            self._watcher(self.job)

    def held(self) -> QuerySet[Job]:
        """The job's row, or none if it was cancelled or another worker has its lease."""
        return Job.objects.filter(pk=self.job.pk, lease=self.job.lease, status=Job.Status.RUNNING)

    def _seconds_left(self, done: int, total: int | None) -> float | None:
        if total != self.job.total or done < self.job.done:
            self._since = (time.monotonic(), done)
        since, done_then = self._since
        if not total or done <= done_then:
            return None
        return max(0, total - done) * (time.monotonic() - since) / (done - done_then)


def enqueue(function: Callable[..., None], *, user: User | None, **arguments: Any) -> Job:
    return Job.objects.create(function=registered_name(function), arguments=arguments, author=user)


def cancel(job: Job) -> None:
    """No step begins after this returns."""
    active = Job.objects.filter(pk=job.pk, status__in=[Job.Status.WAITING, Job.Status.RUNNING])
    active.update(status=Job.Status.CANCELLED)


def resume(job: Job) -> None:
    stopped = Job.objects.filter(pk=job.pk, status__in=[Job.Status.CANCELLED, Job.Status.FAILED])
    stopped.update(status=Job.Status.WAITING, error=None, attempts=0, seconds_left=None)


def run_next() -> bool:
    """Run the oldest job that nobody holds. False when there is none."""
    job = _claimable().order_by("pk").first()
    if job is not None and claim(job):
        execute(job)
    return job is not None


def claim(job: Job) -> bool:
    """True for one caller only. Claiming in the transaction that enqueues a job keeps it from the workers."""
    hold = {"status": Job.Status.RUNNING, "lease": uuid4(), "heartbeat": Now(), "seconds_left": None}
    if not _claimable().filter(pk=job.pk).update(attempts=F("attempts") + 1, **hold):
        return False
    job.refresh_from_db()
    job.lease = hold["lease"]  # type: ignore[assignment]
    return True


def execute(job: Job, watcher: Callable[[Job], None] | None = None) -> None:
    """Run a claimed job in this process, and leave its outcome on it. `watcher` is called after each step.

    A job that finds the database busy or out of reach goes back to the queue.
    """
    run = Run(job, watcher)
    status, error = Job.Status.DONE, None
    try:
        with _heartbeat(run), writing_in_bulk():
            if job.attempts > _MOST_ATTEMPTS:
                raise Refusal(
                    bilingual(
                        "The job was interrupted several times at the same point, and will not start again by itself."
                    )
                )
            registered_function(job.function)(run, **job.arguments)
    except _Stopped:
        status = Job.Status.WAITING
    except Exception as fault:
        error = _explanation(job, fault)
        status = Job.Status.FAILED if error else Job.Status.WAITING
    job.status, job.error = status, msgspec.to_builtins(error)
    try:
        reconnect_if_lost()
        run.held().update(status=job.status, error=job.error)
        job.refresh_from_db()
    except Error as fault:
        # Its lease runs out, and it goes on from its last step once the database takes writes again.
        _log.error("The outcome of job %s could not be stored: %s", job, fault)


def reconnect_if_lost() -> None:
    """The next query then opens a new connection."""
    if connection.connection is not None and not connection.is_usable():
        connection.close()


def _explanation(job: Job, fault: Exception) -> Text | None:
    """The message for the job's page, or None if the job should simply be tried again."""
    if isinstance(fault, Refusal):
        return fault.message
    if outage := outage_of(fault):
        _log.error("Job %s stopped: %s", job, fault)
        if outage != Outage.FULL:
            return None
        return bilingual(
            "The job stopped because the server’s disk is full, or cannot be written to. What it had "
            "finished is kept. Make room, then resume it or start again."
        )
    if isinstance(fault, OSError | OperationalError):
        return bilingual("The job stopped: %(cause)s. What it had finished is kept.", cause=fault)
    _log.error("Job %s failed", job, exc_info=fault)
    return bilingual(
        "The job stopped on an unexpected fault, which is in the server’s log. What it had finished is kept."
    )


def registered_name(function: Callable[..., object]) -> str:
    """Its key in `settings.JOB_FUNCTIONS`."""
    names = {path: name for name, path in settings.JOB_FUNCTIONS.items()}
    return names[f"{function.__module__}.{function.__name__}"]


def registered_function(name: str) -> Any:
    return import_string(settings.JOB_FUNCTIONS[name])


def _claimable() -> QuerySet[Job]:
    abandoned = Q(status=Job.Status.RUNNING, heartbeat__lt=Now() - LEASE)
    return Job.objects.filter(Q(status=Job.Status.WAITING) | abandoned)


@contextmanager
def _heartbeat(run: Run) -> Iterator[None]:
    """Renew the job's lease from a thread, because a job may read for a long time between two steps."""
    ended = threading.Event()

    def beat() -> None:
        while not ended.wait(LEASE.total_seconds() / 4):
            try:
                run.held().update(heartbeat=Now())
            except Error:
                connection.close()
        connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        ended.set()
