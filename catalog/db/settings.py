"""Django's database settings: PostgreSQL if `DATABASE_URL` names one, or else SQLite in the data folder."""

import os
import sys
from pathlib import Path
from typing import Any

from catalog.db import LOCK_TIMEOUT
from catalog.db.sqlite import LARGEST_LOG

_PRAGMAS = {
    "journal_mode": "WAL",
    # A save that was acknowledged survives a power cut. On macOS, a plain `fsync` leaves it in the drive's cache.
    "synchronous": "FULL",
    "fullfsync": "ON",
    "cache_size": -32_000,
    # See `sqlite.checkpoint`. The log is cut back to this size when it restarts, so its size tells when one is due.
    "wal_autocheckpoint": 0,
    "journal_size_limit": LARGEST_LOG,
}
_NO_DRIVER = """DATABASE_URL is set, but PostgreSQL's driver, psycopg, cannot be loaded. Install PostgreSQL's \
client library (libpq) and run "pip install psycopg", or unset DATABASE_URL to use SQLite.
DATABASE_URL est définie, mais psycopg, le pilote de PostgreSQL, ne peut pas être chargé. Installez la bibliothèque \
cliente de PostgreSQL (libpq) et lancez « pip install psycopg », ou retirez DATABASE_URL pour utiliser SQLite."""
_DEFAULTS = {
    "application_name": "vedette",
    "connect_timeout": 10,
    "keepalives_idle": 20,
    "keepalives_interval": 5,
    "keepalives_count": 4,
}


def database(data_folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "").strip()
    return _postgresql(url) if url else _sqlite(data_folder / "catalogue.sqlite3")


def _sqlite(path: Path) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": path,
        "CONN_MAX_AGE": None,
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": LOCK_TIMEOUT,
            "init_command": "; ".join(f"PRAGMA {name}={value}" for name, value in _PRAGMAS.items()),
        },
    }


def _postgresql(url: str) -> dict[str, Any]:
    """Read by libpq's own parser, so that an address that works with `psql` works here."""
    try:
        from psycopg import ProgrammingError
        from psycopg.conninfo import conninfo_to_dict
    except ImportError:
        print(_NO_DRIVER, file=sys.stderr)
        sys.exit(2)

    try:
        options = conninfo_to_dict(url) if url.startswith(("postgresql://", "postgres://")) else {}
    except (ProgrammingError, UnicodeError):
        options = {}
    if not options.get("dbname"):
        # Neither the address nor the parser's message, which may hold a password.
        print("DATABASE_URL is not understood. An example: postgresql://USER:PASSWORD@HOST/DATABASE", file=sys.stderr)
        sys.exit(2)
    named = {"NAME": "dbname", "USER": "user", "PASSWORD": "password", "HOST": "host", "PORT": "port"}
    return {
        "ENGINE": "catalog.db.postgresql",
        **{setting: options.pop(key, "") for setting, key in named.items()},
        "CONN_MAX_AGE": None,
        "CONN_HEALTH_CHECKS": True,
        # Keepalives notice within a minute a server that is gone without a word.
        "OPTIONS": {**_DEFAULTS, **options},
    }
