import shutil
import socket
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit
from uuid import uuid4
from zipfile import ZipFile

import psycopg
import pytest
from django.conf import settings
from django.db import connection
from django.test import override_settings

from catalog.backups import access, schema
from catalog.db.rows import fetch
from tests.released import __main__ as released
from tests.released.rich import assert_whole
from tests.support import databases
from tests.support.backups import contents, refused, succeed, using

RELEASES = sorted(path.parent for path in released.HERE.glob("*/backup.zip"))
LATER = """
from django.db import migrations, models

class Migration(migrations.Migration):
    dependencies = [("editor", "{last}")]
    operations = [migrations.RenameField("Draft", "heading", "title"), migrations.RunSQL({statement!r})]
"""
LATER_STILL = """
from django.db import migrations, models

class Migration(migrations.Migration):
    dependencies = [("editor", "9998_later")]
    operations = [migrations.AddField("Draft", "is_pinned", models.BooleanField(default=True)), {more}]
"""
UPGRADED = "SELECT title, is_pinned FROM editor_draft"


@pytest.fixture
def later_release(tmp_path, monkeypatch):
    """One whose migrations rename a column, change rows and add a column; or fail at the very end."""

    def install(more=""):
        package = tmp_path / f"later_{uuid4().hex}"
        shutil.copytree(settings.PACKAGE_DIR / "editor/migrations", package)
        last = max(path.stem for path in package.glob("[0-9]*.py"))
        statement = "UPDATE editor_draft SET title = upper(title), owner_id = (SELECT MIN(id) FROM accounts_user)"
        (package / "9998_later.py").write_text(LATER.format(last=last, statement=statement))
        (package / "9999_later_still.py").write_text(LATER_STILL.format(more=more))
        monkeypatch.syspath_prepend(tmp_path)
        return override_settings(MIGRATION_MODULES={"editor": package.name})

    return install


def test_a_later_release_restores_a_backup_and_migrates_its_rows(rich, new_catalogue, later_release):
    new_catalogue()
    with later_release():
        succeed("restore", rich.backup)
        assert not schema.is_behind(schema.applied())
    assert fetch(UPGRADED) == [("BROUILLONS", True)]


def test_an_upgrade_backs_up_sqlite_first_and_the_earlier_release_can_only_go_back(rich, restored, later_release):
    with later_release():
        notes = succeed("verify")
        assert "upgraded" not in succeed("verify")
    assert fetch(UPGRADED) == [("BROUILLONS", True)]
    copies = list(settings.DATA_DIR.glob("backups/before-upgrade-*"))
    assert [str(path) in notes for path in copies] == ([True] if databases.ENGINE == "sqlite" else [])

    for command in (["start"], ["backup", settings.DATA_DIR / "b.zip"]):
        assert "A newer release of Vedette has upgraded this catalogue (migration editor.9998" in refused(*command)
    assert "Add --overwrite" in refused("restore", rich.backup)
    assert fetch(UPGRADED) == [("BROUILLONS", True)]
    succeed("restore", copies[0] if copies else rich.backup, "--overwrite")
    assert contents() == rich.contents


def test_a_backup_does_not_migrate(rich, restored, later_release, tmp_path):
    with later_release():
        succeed("backup", tmp_path / "b.zip")
    assert contents() == rich.contents


@pytest.mark.exhaustive
def test_an_upgrade_that_fails_changes_nothing(rich, restored, later_release):
    with later_release("migrations.RunSQL('SELECT absent FROM editor_draft')"):
        for command in (["verify"], ["verify"], ["restore", rich.backup, "--overwrite"]):
            assert "absent" in refused(*command)
    assert contents() == rich.contents
    assert not schema.unknown(schema.applied())
    assert len(list(settings.DATA_DIR.glob("backups/*"))) == (databases.ENGINE == "sqlite")


HOLDERS = {
    "this release": "import fasteners; lock = fasteners.InterProcessReaderWriterLock(path); lock.acquire_read_lock()",
    "0.1.0": "import sqlite3; lock = sqlite3.connect(path); lock.executescript('BEGIN; SELECT * FROM sqlite_master')",
}


@pytest.mark.parametrize("release", HOLDERS)
def test_nothing_is_upgraded_or_restored_under_a_running_process(rich, restored, later_release, monkeypatch, release):
    monkeypatch.setattr(access, "_SECONDS_TO_END", 0)
    program = f"import sys; path = sys.argv[1]; {HOLDERS[release]}; print(flush=True); sys.stdin.read()"
    command = [sys.executable, "-c", program, settings.DATA_DIR / ".in-use.lock"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        assert "Stop every Vedette" in refused("restore", rich.backup, "--overwrite")
        with later_release():
            assert "must be upgraded, but it is in use" in refused("verify")
    assert contents() == rich.contents


@pytest.mark.exhaustive
def test_processes_that_start_together_migrate_once(vedette, tmp_path):
    """On PostgreSQL, each has a data folder of its own."""
    folders = [tmp_path / (f"data{n}" if databases.SERVER else "data") for n in range(4)]
    started = [
        subprocess.Popen(
            [*vedette.command, "verify"], env=vedette.environment | {"VEDETTE_DATA": str(data)}, stderr=subprocess.PIPE
        )
        for data in folders
    ]
    assert {(process.communicate()[1], process.returncode) for process in started} == {
        (b"Records checked: 0. Faults: 0.\n", 0)
    }


@pytest.mark.parametrize(
    ("password", "message"),
    [("sesame", "Check that the server is running"), ("sesame@/sesame", "write @ as %40")],
)
def test_a_server_that_cannot_be_reached_gets_a_plain_message_without_the_password(tmp_path, password, message):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        place = f"127.0.0.1:{deaf.getsockname()[1]}"
        # The parameters decide where it connects, however the rest is read.
        url = f"postgresql://vedette:{password}@{place}/vedette?host=127.0.0.1&port={deaf.getsockname()[1]}"
        with using({"VEDETTE_DATA": str(tmp_path / "data"), "DATABASE_URL": url}):
            notes = refused("start")
    assert (message in notes, "sesame" in notes, notes.count("\n")) == (True, False, 1)
    assert not (tmp_path / "data").exists()


@pytest.mark.skipif(not databases.SERVER, reason="needs PostgreSQL")
def test_a_database_that_is_absent_or_not_utf8_is_refused(tmp_path):
    url = databases.new_url()
    name = urlsplit(url).path[1:]
    environment = {"VEDETTE_DATA": str(tmp_path), "DATABASE_URL": url}
    with psycopg.connect(databases.SERVER, autocommit=True) as server, using(environment):
        assert name in refused("start")
        server.execute(f"CREATE DATABASE {name} ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0")
        try:
            assert "is encoded in LATIN1" in refused("start")
            assert not connection.introspection.table_names()
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
class TestWhatWasReleased:
    def test_its_backup_restores_whole(self, release, new_catalogue):
        new_catalogue()
        succeed("restore", release / "backup.zip")
        assert_whole(release.name)

    def test_its_data_folder_opens_whole(self, release, new_catalogue):
        with ZipFile(release / "data-folder.zip") as folder:
            folder.extractall(Path(new_catalogue("sqlite")["VEDETTE_DATA"]))
        succeed("verify")
        assert_whole(release.name)

    def test_its_migrations_are_unchanged(self, release):
        lines = (release / "migrations.sha256").read_text().splitlines()
        # An application may move to another folder.
        pinned = {(Path(path).name, digest) for digest, path in map(str.split, lines)}
        assert len(pinned) == len(lines) > 0
        assert pinned <= {(Path(path).name, digest) for path, digest in released.checksums().items()}


def test_the_first_release_is_kept():
    assert released.HERE / "0.1.0" in RELEASES
