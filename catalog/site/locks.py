"""Locks on a file. SQLite's work on every system, between threads too, and end with the process that holds them."""

import errno
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Waits for as long as anyone else holds it."""
    with closing(_open(path)) as lock:
        while not _take(lock, "BEGIN EXCLUSIVE"):
            pass
        yield


def shared(path: Path) -> sqlite3.Connection:
    """Any number may hold it together, each until the result is closed."""
    lock = _open(path)
    while not _take(lock, "BEGIN; SELECT COUNT(*) FROM sqlite_master"):
        lock.rollback()
    return lock


def is_held(path: Path) -> bool:
    with closing(_open(path)) as lock:
        return not _take(lock, "BEGIN EXCLUSIVE")


def _open(path: Path) -> sqlite3.Connection:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    # Unlike SQLite's, these errors name the file. It is not opened, since closing it would end this process's locks.
    if not path.exists():
        path.touch()
    elif not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(path))
    return sqlite3.connect(path, timeout=0.2, isolation_level=None, check_same_thread=False)


def _take(lock: sqlite3.Connection, statements: str) -> bool:
    try:
        # With no journal, a full disk does not prevent it.
        lock.executescript(f"PRAGMA journal_mode = OFF; {statements}")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
        return False
    return True
