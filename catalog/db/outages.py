"""Tell a temporary failure of the disk or the database from a bug."""

import errno
import sqlite3
from enum import Enum

from django.db import InterfaceError, OperationalError


class Outage(Enum):
    FULL = "full"
    """The disk is full, or takes no writes."""
    LOST = "lost"
    """The database is out of reach. A commit that was under way may have been made."""
    BUSY = "busy"


_FILES = dict.fromkeys([errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS], Outage.FULL)
_SQLITE = {
    **dict.fromkeys([sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_READONLY], Outage.FULL),
    **dict.fromkeys([sqlite3.SQLITE_BUSY, sqlite3.SQLITE_PROTOCOL], Outage.BUSY),
    sqlite3.SQLITE_CANTOPEN: Outage.LOST,
}
# By the start of the SQLSTATE. 25006 is a server that has become a standby, and 25P03 the end of a frozen session.
_POSTGRESQL = {
    ("53100",): Outage.FULL,
    ("08", "57P", "53300", "25006", "25P03"): Outage.LOST,
    ("55P03", "40001", "40P01", "57014"): Outage.BUSY,
}


def outage_of(error: BaseException | None) -> Outage | None:
    """Looks through its causes, the earliest first: Django wraps errors, and cleaning up after one may also fail."""
    chain: list[BaseException] = []
    while error is not None and error not in chain:
        chain.append(error)
        error = error.__cause__ or error.__context__
    return next(filter(None, map(_classify, reversed(chain))), None)


def _classify(error: BaseException) -> Outage | None:
    if isinstance(error, OSError):
        return _FILES.get(error.errno or 0)
    if code := getattr(error, "sqlite_errorcode", None):
        return _SQLITE.get(code & 0xFF)
    if state := getattr(error, "sqlstate", None):
        return next((outage for starts, outage in _POSTGRESQL.items() if state.startswith(starts)), None)
    # An error of psycopg's own, which no server sent.
    is_unanswered = getattr(error.__cause__, "sqlstate", "") is None
    return Outage.LOST if is_unanswered and isinstance(error, OperationalError | InterfaceError) else None
