"""Files in the data folder, which several processes share: locking them, syncing them, and the secret key."""

import os
import secrets
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from fasteners import InterProcessLock

# A file lock belongs to a whole process, so its threads need one of their own.
_thread_locks: dict[Path, threading.Lock] = {}


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Waits for as long as another thread or process holds this lock file. The lock ends with its process."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with _thread_locks.setdefault(path, threading.Lock()), InterProcessLock(path):
        yield


def sync_folder(folder: Path) -> None:
    """Make the names in a folder survive a power cut, as `fsync` does for a file's content."""
    if sys.platform != "win32":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@cache
def secret_key(folder: Path) -> str:
    """The key that signs sessions and links. It is made on first use."""
    path = folder / "secret-key"
    if not path.exists():
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=folder) as candidate:
            candidate.write(secrets.token_urlsafe(50))
            candidate.flush()
            os.fsync(candidate.fileno())
            # A link fails when the file exists, so two processes that start together agree on one key.
            with suppress(FileExistsError):
                os.link(candidate.name, path)
    return path.read_text().strip()
