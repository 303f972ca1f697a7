"""Follow a change of the profile: it may now allow what the records to correct have, or index them otherwise."""

from catalog.db import write_lock
from catalog.jobs import queue
from catalog.records import kept_errors
from catalog.records.index.writing import ids_after, index_again, note_profile
from catalog.records.models import Counters
from catalog.site.profile import current_profile

AT_ONCE = 1000
"""The records after these are left to a job."""


def follow_profile() -> None:
    now = current_profile().digest
    behind = Counters.objects.exclude(errors_profile=now)
    if behind.exists():
        with write_lock():
            if note_profile():
                queue.enqueue(index_all_again, user=None)
            if behind.update(errors_profile=now) and (ids := _marked_after(0)):
                kept_errors.check_again(ids)
                if len(ids) == AT_ONCE:
                    queue.enqueue(check_marks, user=None, after=ids[-1])


def check_marks(run: queue.Run, after: int) -> None:
    """The job."""
    while ids := _marked_after(run.cursor or after):
        with run.step(ids[-1], run.job.done + len(ids), None):
            kept_errors.check_again(ids)


def index_all_again(run: queue.Run) -> None:
    """The job that follows a change of what the indexes take from the profile."""
    while ids := ids_after(run.cursor or 0):
        with run.step(ids[-1], run.job.done + len(ids), None):
            index_again(ids)


def _marked_after(record_id: int) -> list[int]:
    return list(kept_errors.ever_marked().filter(pk__gt=record_id).values_list("pk", flat=True)[:AT_ONCE])
