"""Reach the database, and keep processes out of each other's way while one migrates or restores it."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path

from django.conf import settings
from django.db import Error, connection
from fasteners import InterProcessReaderWriterLock

from catalog.db import is_postgresql
from catalog.db.rows import fetch
from catalog.site.data_folder import locked
from catalog.site.language import bilingual
from fieldspecs.text import Refusal, Text

# PostgreSQL's advisory locks, for processes that share a database but not a data folder.
_STARTING, _IN_USE = 1986356326, 1986356327
# A worker outlives its server by a moment.
_SECONDS_TO_END = 2

# Cached, so that the lock is held until the process ends.
_shared_lock = cache(InterProcessReaderWriterLock)


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """Every command passes through here as it starts, so none starts while this is held."""
    if is_postgresql():
        _connect()
    with locked(settings.DATA_DIR / ".starting.lock"):
        if not is_postgresql():
            yield
            return
        fetch("SELECT pg_advisory_lock(%s)", _STARTING)
        try:
            yield
        finally:
            with suppress(Error):
                fetch("SELECT pg_advisory_unlock(%s)", _STARTING)


def mark_in_use() -> None:
    """Until this process ends."""
    _use_lock().acquire_read_lock()
    if is_postgresql():
        fetch("SELECT pg_advisory_lock_shared(%s)", _IN_USE)


def require_unused(otherwise: Text) -> None:
    """Refuse if another process uses the catalogue. Call it inside `one_at_a_time`, so that none can start."""
    deadline = time.monotonic() + _SECONDS_TO_END
    while _is_in_use():
        if time.monotonic() > deadline:
            raise Refusal(otherwise)
        time.sleep(0.1)


def _is_in_use() -> bool:
    if not _use_lock().acquire_write_lock(blocking=False):
        return True
    _use_lock().release_write_lock()
    return is_postgresql() and not fetch("SELECT pg_try_advisory_xact_lock(%s)", _IN_USE)[0][0]


def _use_lock() -> InterProcessReaderWriterLock:
    return _shared_lock(Path(settings.DATA_DIR, ".in-use.lock"))


def _connect() -> None:
    given = connection.settings_dict
    try:
        connection.ensure_connection()
    except (Error, UnicodeError) as error:
        # An unescaped @ or / puts part of the password where the error would quote it.
        if "@" in f"{given['HOST']}{given['PORT']}{given['NAME']}":
            raise Refusal(
                bilingual(
                    "Vedette cannot connect to the PostgreSQL database that DATABASE_URL names. In a password, "
                    "write @ as %%40 and / as %%2F."
                )
            ) from None
        raise Refusal(
            bilingual(
                "Vedette cannot connect to the PostgreSQL database that DATABASE_URL names. Check that the "
                "server is running, and the address, user and password. Cause: %(cause)s",
                cause=" ".join(str(error).partition("\n")[0].split()),
            )
        ) from None
    if (encoding := fetch("SHOW server_encoding")[0][0]) != "UTF8":
        raise Refusal(
            bilingual(
                "The PostgreSQL database %(name)s is encoded in %(encoding)s, and Vedette needs UTF8. Create "
                "one with “createdb --encoding=UTF8 --locale=C --template=template0 NAME”.",
                name=given["NAME"],
                encoding=encoding,
            )
        )
