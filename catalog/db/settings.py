"""Django's database settings: PostgreSQL if `DATABASE_URL` names one, or else SQLite in the data folder."""

import os
import sys
from pathlib import Path
from typing import Any

from catalog.db import LOCK_TIMEOUT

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
            # FULL: a save that was acknowledged survives a power cut.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA cache_size=-32000",
        },
    }


def _postgresql(url: str) -> dict[str, Any]:
    """Read by libpq's own parser, so that an address that works with `psql` works here."""
    from psycopg import ProgrammingError
    from psycopg.conninfo import conninfo_to_dict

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
