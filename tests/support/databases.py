"""Catalogues on either engine. `VEDETTE_TEST_POSTGRESQL` names a server on which the tests may create databases."""

import os
import sqlite3
from contextlib import closing, contextmanager, nullcontext
from pathlib import Path
from urllib.parse import urlsplit
from uuid import uuid4

import psycopg

SERVER = os.environ.get("VEDETTE_TEST_POSTGRESQL", "")
ENGINES = ["sqlite", "postgresql"] if SERVER else ["sqlite"]
ENGINE = ENGINES[-1]
"""The one that this run of the tests uses."""


def new_url():
    """Of a database that does not exist yet."""
    scheme, place, _, query, _ = urlsplit(SERVER)
    return f"{scheme}://{place}/vedette_{uuid4().hex}?{query}".rstrip("?")


@contextmanager
def scratch_database():
    url = new_url()
    name = urlsplit(url).path[1:]
    with psycopg.connect(SERVER, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
    try:
        yield url
    finally:
        with psycopg.connect(SERVER, autocommit=True) as server:
            server.execute(f"DROP DATABASE IF EXISTS {name} WITH (FORCE)")


@contextmanager
def catalogue(folder, engine=ENGINE):
    """Yields the environment variables of a new, empty catalogue."""
    with scratch_database() if engine == "postgresql" else nullcontext("") as url:
        yield {"VEDETTE_DATA": str(folder), "DATABASE_URL": url}


def ask(environment, statement):
    """The first row of a statement, run on the catalogue of other processes. None while that cannot answer."""
    path = Path(environment["VEDETTE_DATA"], "catalogue.sqlite3")
    try:
        url = environment.get("DATABASE_URL")
        with closing(psycopg.connect(url) if url else sqlite3.connect(f"file:{path}?mode=rw", uri=True)) as database:
            cursor = database.execute(statement)
            rows = cursor.fetchall() if cursor.description else []
            database.commit()
    except (sqlite3.Error, psycopg.Error):
        return None
    return rows[0] if rows else None
