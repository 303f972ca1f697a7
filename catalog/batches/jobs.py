"""A queue of background jobs in the database.

A job is a module-level function that takes a `Run` and keyword arguments fit for JSON. It prepares its work outside
any transaction, and writes inside `with run.step(…)`, which stores its cursor in the same transaction. After a kill it
is called again with that cursor, so each step happens exactly once. A `Refusal` ends it with that message.
"""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any
from uuid import uuid4

import msgspec
from django.db import DatabaseError, OperationalError, connection
from django.db.models import F, Q, QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from catalog.accounts.models import User
from catalog.batches.messages import say
from catalog.batches.models import LEASE, Job
from catalog.engines import turn
from catalog.engines.bulk import writing_in_bulk
from fieldspecs.text import Refusal, Text

_MOST_ATTEMPTS = 5
_LONGEST_GAP = 0.15


class _Stopped(Exception):
    """The job was cancelled, or another worker has taken it over."""


class Run:
    """One worker's hold on a job."""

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
    def step(self, cursor: Any, done: int, total: int | None) -> Iterator[None]:
        """A short transaction. Does not enter, and ends the job, if that was cancelled or taken over."""
        # SQLite has one writer and no queue for the others, so a save only gets in when the job leaves a gap.
        time.sleep(max(0.0, self._free_until - time.monotonic()))
        with turn():
            start = time.monotonic()
            progress = {"done": done, "total": total, "seconds_left": self._seconds_left(done, total)}
            if not self.held().update(cursor=cursor, heartbeat=timezone.now(), attempts=0, **progress):
                raise _Stopped
            yield
            self.step_seconds = time.monotonic() - start
        end = time.monotonic()
        self._free_until = end + min((end - start) / 2, _LONGEST_GAP)
        self.cursor, self.job.done, self.job.total = cursor, done, total
        if self._watcher:
            self._watcher(self.job)

    def held(self) -> QuerySet[Job]:
        return Job.objects.filter(pk=self.job.pk, lease=self.job.lease, status=Job.Status.RUNNING)

    def _seconds_left(self, done: int, total: int | None) -> float | None:
        if total != self.job.total or done < self.job.done:
            self._since = (time.monotonic(), done)
        since, done_then = self._since
        if not total or done <= done_then:
            return None
        return max(0, total - done) * (time.monotonic() - since) / (done - done_then)


def enqueue(function: Callable[..., None], *, user: User | None, **arguments: Any) -> Job:
    return Job.objects.create(function=dotted_name(function), arguments=arguments, author=user)


def jobs_of(function: Callable[..., None]) -> QuerySet[Job]:
    """The newest first."""
    return Job.objects.filter(function=dotted_name(function)).order_by("-pk")


def cancel(job: Job) -> None:
    """No step begins after this returns."""
    active = Job.objects.filter(pk=job.pk, status__in=[Job.Status.WAITING, Job.Status.RUNNING])
    active.update(status=Job.Status.CANCELLED)


def resume(job: Job) -> None:
    stopped = Job.objects.filter(pk=job.pk, status__in=[Job.Status.CANCELLED, Job.Status.FAILED])
    stopped.update(status=Job.Status.WAITING, error=None, attempts=0, seconds_left=None)


def run_next() -> bool:
    """Run the oldest job that nobody holds. False when there is none."""
    job = _free().order_by("pk").first()
    if job is not None and claim(job):
        execute(job)
    return job is not None


def claim(job: Job) -> bool:
    """True for one caller only. Claiming in the transaction that enqueues a job keeps it from the workers."""
    hold = {"status": Job.Status.RUNNING, "lease": uuid4(), "heartbeat": timezone.now(), "seconds_left": None}
    if not _free().filter(pk=job.pk).update(attempts=F("attempts") + 1, **hold):
        return False
    job.refresh_from_db()
    job.lease = hold["lease"]  # type: ignore[assignment]
    return True


def execute(job: Job, watcher: Callable[[Job], None] | None = None) -> None:
    """Run a claimed job in this process, and leave its outcome on it. `watcher` is called after each step."""
    run = Run(job, watcher)
    error: Text | None = None
    with _beating(run), writing_in_bulk():
        try:
            if job.attempts > _MOST_ATTEMPTS:
                raise Refusal(say("keepsDying"))
            import_string(job.function)(run, **job.arguments)
        except _Stopped:
            pass
        except Refusal as refusal:
            error = refusal.message
        except (OSError, OperationalError) as fault:
            error = say("system", cause=fault)
        except Exception:
            logging.getLogger(__name__).exception("Job %s failed", job)
            error = say("crashed")
        run.held().update(status=Job.Status.FAILED if error else Job.Status.DONE, error=msgspec.to_builtins(error))
    job.refresh_from_db()


def dotted_name(function: Callable[..., object]) -> str:
    return f"{function.__module__}.{function.__name__}"


def _free() -> QuerySet[Job]:
    abandoned = Q(status=Job.Status.RUNNING, heartbeat__lt=timezone.now() - LEASE)
    return Job.objects.filter(Q(status=Job.Status.WAITING) | abandoned)


@contextmanager
def _beating(run: Run) -> Iterator[None]:
    """A thread, because a job may read for a long time between two steps."""
    ended = threading.Event()

    def beat() -> None:
        while not ended.wait(LEASE.total_seconds() / 4):
            with suppress(DatabaseError):
                run.held().update(heartbeat=timezone.now())
        connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        ended.set()
