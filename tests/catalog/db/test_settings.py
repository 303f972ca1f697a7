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
