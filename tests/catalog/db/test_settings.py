import subprocess
import sys
from pathlib import Path

import pytest

from catalog.db.settings import database


def chosen(monkeypatch, url):
    monkeypatch.setenv("DATABASE_URL", url)
    return database(Path("data"))


def test_without_an_address_the_catalogue_is_a_file_in_the_data_folder(monkeypatch):
    assert chosen(monkeypatch, "")["NAME"] == Path("data/catalogue.sqlite3")


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("postgres://zo%C3%A9:p%40ss@db.example:5433/notices", ["notices", "zoé", "p@ss", "db.example", "5433"]),
        ("postgresql:///vedette", ["vedette", "", "", "", ""]),
        ("postgresql://me@/vedette?host=/run/postgresql", ["vedette", "me", "", "/run/postgresql", ""]),
    ],
)
def test_an_address_is_read_as_psql_reads_it(monkeypatch, url, expected):
    settings = chosen(monkeypatch, url)
    assert [settings[name] for name in ("NAME", "USER", "PASSWORD", "HOST", "PORT")] == expected


def test_its_options_reach_the_driver(monkeypatch):
    options = chosen(monkeypatch, "postgresql:///vedette?sslmode=verify-full&connect_timeout=3")["OPTIONS"]
    assert (options["sslmode"], options["connect_timeout"]) == ("verify-full", "3")


@pytest.mark.parametrize(
    "url", ["mysql://me:secret@db/vedette", "postgresql://me:secret@db", "postgresql://me:secret%zz@db/x", "secret"]
)
def test_a_wrong_address_is_refused_without_being_shown(monkeypatch, capsys, url):
    with pytest.raises(SystemExit, match="2"):
        chosen(monkeypatch, url)
    message = capsys.readouterr().err
    assert "DATABASE_URL is not understood" in message
    assert "secret" not in message


def test_without_the_driver_an_address_is_refused_with_the_remedy(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(SystemExit, match="2"):
        chosen(monkeypatch, "postgresql:///vedette")
    assert "libpq" in capsys.readouterr().err


@pytest.mark.exhaustive
def test_on_sqlite_no_module_needs_the_driver(vedette):
    program = """
import importlib, pkgutil, sys
sys.modules["psycopg"] = None
import django, catalog
django.setup()
for module in pkgutil.walk_packages(catalog.__path__, "catalog."):
    if not module.name.startswith("catalog.db.postgresql."):
        importlib.import_module(module.name)
"""
    environment = vedette.environment | {"DATABASE_URL": "", "DJANGO_SETTINGS_MODULE": "catalog.settings"}
    result = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")
