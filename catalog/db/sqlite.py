"""Writing to SQLite: a fair queue for the write lock, and checkpoints that cannot overlap a commit."""

import sqlite3
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache
from pathlib import Path

from django.db import Error, OperationalError, connection, transaction
from fasteners import InterProcessLock

LARGEST_LOG = 64 << 20
"""Bytes of write-ahead log past which a writer makes a checkpoint."""

_POLL_SECONDS = 0.003
_queue: deque[threading.Thread] = deque()
_queue_moved = threading.Condition()
_file_lock = cache(InterProcessLock)


class _Busy(OperationalError):
    sqlite_errorcode = sqlite3.SQLITE_BUSY


@contextmanager
def queued_transaction(seconds: float) -> Iterator[None]:
    """SQLite's busy handler backs off, so the oldest writer starves. Writers therefore wait here instead."""
    # A nested block, or an `on_commit` function: this thread has the lock already.
    if connection.in_atomic_block or threading.current_thread() in _queue.copy():
        with transaction.atomic():
            yield
        return
    with _wait_in_queue(seconds):
        with transaction.atomic():
            yield
        # The transaction is committed, so its caller must not see a failure. The next writer will try again.
        with suppress(Error, sqlite3.Error, OSError):
            if Path(f"{connection.settings_dict['NAME']}-wal").stat().st_size > LARGEST_LOG:
                checkpoint()


def checkpoint() -> None:
    """Copy the write-ahead log into the database file, while no connection can commit.

    Before SQLite 3.51.3, a checkpoint that starts as another connection commits can corrupt the database
    (https://sqlite.org/wal.html#walresetbug). Automatic checkpoints run just after the write lock is released, when
    the next writer takes it, so they are turned off. A connection cannot checkpoint during its own transaction, hence
    the second one. The checkpoint made on closing is safe: SQLite makes it only when no other connection is open.
    """
    with transaction.atomic(), connection.wrap_database_errors:  # noqa: SIM117
        with closing(connection.get_new_connection(connection.get_connection_params())) as other:
            other.execute("PRAGMA wal_checkpoint(PASSIVE)")


@contextmanager
def _wait_in_queue(seconds: float) -> Iterator[None]:
    """Threads are served in order. Between processes, the first of each polls often enough to get in between steps."""
    thread, deadline = threading.current_thread(), time.monotonic() + seconds
    lock = _file_lock(Path(connection.settings_dict["NAME"]).with_name(".write.lock"))
    try:
        with _queue_moved:
            _queue.append(thread)
            is_first = _queue_moved.wait_for(lambda: _queue[0] is thread, seconds)
        left = max(0.0, deadline - time.monotonic())
        if not (is_first and lock.acquire(delay=_POLL_SECONDS, max_delay=_POLL_SECONDS, timeout=left)):
            raise _Busy("database is locked")
        try:
            yield
        finally:
            lock.release()
    finally:
        with _queue_moved:
            _queue.remove(thread)
            _queue_moved.notify_all()
