"""A queue for SQLite's write lock. Its own waiters look less and less often, so the longest waiting is served last."""

import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from django.db import OperationalError, connection, transaction

from catalog.db.outages import Outage, outage_of

_GLANCE_MILLISECONDS = 3
_waiting: deque[object] = deque()
_moved = threading.Condition()


@contextmanager
def queued_transaction(seconds: float) -> Iterator[None]:
    """The threads of a process wait in order, and the first tries often enough to use any gap that a job leaves."""
    deadline = time.monotonic() + seconds
    with ExitStack() as stack:
        with _first_in_line(seconds), _glancing():
            while True:
                try:
                    stack.enter_context(transaction.atomic())
                    break
                except OperationalError as error:
                    if outage_of(error) != Outage.BUSY or time.monotonic() > deadline:
                        raise
        yield


@contextmanager
def _first_in_line(seconds: float) -> Iterator[None]:
    ticket = object()
    try:
        with _moved:
            _waiting.append(ticket)
            _moved.wait_for(lambda: _waiting[0] is ticket, seconds)
        yield
    finally:
        with _moved:
            _waiting.remove(ticket)
            _moved.notify_all()


@contextmanager
def _glancing() -> Iterator[None]:
    connection.ensure_connection()
    database = connection.connection
    (usual,) = database.execute("PRAGMA busy_timeout").fetchone()
    database.execute(f"PRAGMA busy_timeout = {_GLANCE_MILLISECONDS}")
    try:
        yield
    finally:
        database.execute(f"PRAGMA busy_timeout = {usual}")
