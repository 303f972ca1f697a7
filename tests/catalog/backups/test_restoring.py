import io
import json
import multiprocessing
import os
import resource
import sys
from datetime import timedelta
from itertools import count
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.conf import settings
from django.db import connection
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from catalog.backups import archive, folder, restoring
from catalog.batches.imports.uploads import keep_upload
from catalog.db.rows import fetch
from catalog.site.profile import replace_profile
from catalog.sources.models import Source
from fieldspecs.text import Refusal
from tests.support import databases
from tests.support.backups import contents, refused, run, succeed, using
from tests.support.batches import load, stored, term
from tests.support.server import serving

SOURCES = "tables/feeds_source.jsonl"
needs_postgresql = pytest.mark.skipif(not databases.SERVER, reason="needs PostgreSQL")


def altered(backup, target, change):
    """A copy with a true checksum, after `change(entries, manifest)`."""
    with ZipFile(backup) as original, target.open("w+b") as file:
        entries = {name: original.read(name) for name in original.namelist()}
        manifest = json.loads(entries["manifest.json"])
        change(entries, manifest)
        with ZipFile(file, "w") as copy:
            copy.comment = original.comment
            for name, content in (entries | {"manifest.json": json.dumps(manifest)}).items():
                copy.writestr(name, content)
        archive.seal(file)
    return target


def with_file(name):
    return lambda entries, manifest: (entries.update({f"files/{name}": "x"}), manifest["files"].append(name))


def diverge():
    """Make the current catalogue differ from its backup, in its tables and in its files."""
    Source.objects.create(name="Later")
    replace_profile("agency: Later\n")
    next(settings.DATA_DIR.glob("uploads/*")).unlink()
    keep_upload(io.BytesIO(b"later"))
    return contents()


def test_any_changed_lost_or_added_byte_is_noticed(rich):
    whole = rich.backup.read_bytes()
    places = st.integers(0, len(whole) - 1) | st.integers(0, 100) | st.integers(len(whole) - 3000, len(whole) - 1)

    @given(places, st.integers(1, 255), st.integers(1, 5000))
    def check(at, mask, length):
        start, end = whole[:at], whole[at + 1 :]
        flipped = start + bytes([whole[at] ^ mask]) + end
        for damaged in (flipped, start, start + whole[at + length :], start + b"\0" + whole[at:], whole + b"\n"):
            with pytest.raises(Refusal, match=r"is damaged|is not a backup"):
                archive.Backup(io.BytesIO(damaged), Path("b.zip"))

    archive.Backup(io.BytesIO(whole), Path("b.zip"))
    check()


ALTERATIONS = {
    "'tables/feeds_source.jsonl' is missing": lambda entries, _: entries.pop(SOURCES),
    "'notes.txt' does not belong": lambda entries, _: entries.update({"notes.txt": ""}),
    "'files/../outside' does not belong": with_file("../outside"),
    "'files/uploads/../secret-key' does not belong": with_file("uploads/../secret-key"),
    "'files/catalogue.sqlite3' does not belong": with_file("catalogue.sqlite3"),
    "is in format 2": lambda entries, _: entries.update({"vedette-backup": "2\n"}),
    "migration records.9999_later": lambda _, manifest: manifest["migrations"].append("records.9999_later"),
    "'feeds_source' does not have": lambda entries, _: entries.update({SOURCES: ""}),
    "'feeds_source' does not have the": lambda entries, m: (entries.pop(SOURCES), m["tables"].pop("feeds_source")),
    "'accounts_": lambda _, manifest: manifest.update(migrations=[]),
    "cannot be read (Expected `array` of length": lambda entries, _: entries.update({SOURCES: "[1]\n"}),
    "cannot be read (Object missing": lambda _, manifest: manifest.pop("files"),
}


def test_a_wrong_file_is_refused_before_anything_is_created(rich, new_catalogue, tmp_path):
    new_catalogue()
    wrong = tmp_path / "wrong.zip"
    for message, change in ALTERATIONS.items():
        assert message in refused("restore", altered(rich.backup, wrong, change))
    whole = rich.backup.read_bytes()
    with ZipFile(other := io.BytesIO(), "w") as unrelated:
        unrelated.writestr("manifest.json", "{}")
    for content, message in {
        b"": "is not a backup",
        b"bonjour": "is not a backup",
        other.getvalue(): "is not a backup",
        whole[:-1]: "its end is missing",
        whole[:999] + whole[1000:]: "does not match its checksum",
    }.items():
        wrong.write_bytes(content)
        assert message in refused("restore", wrong, "--overwrite")
    assert "est endommagée\xa0: son contenu" in refused("restore", wrong, lang="fr")
    assert "no such file" in refused("restore", tmp_path / "absent.zip")
    assert "this is a folder" in refused("restore", tmp_path)
    assert not settings.DATA_DIR.exists()
    assert databases.ENGINE == "sqlite" or not connection.introspection.table_names()


def test_a_catalogue_is_overwritten_only_when_asked_and_its_files_are_set_aside(rich, restored):
    later = diverge()
    assert "Add --overwrite" in refused("restore", rich.backup)
    assert contents() == later
    notes = succeed("restore", rich.backup, "--overwrite")
    assert contents() == rich.contents
    (aside,) = settings.DATA_DIR.glob("backups/replaced-*")
    assert str(aside) in notes
    assert (aside / "profile.yaml").read_text() == "agency: Later\n"
    assert (aside / "catalogue.sqlite3").exists() == (databases.ENGINE == "sqlite")
    assert not (settings.DATA_DIR / ".restore").exists()


def test_an_empty_catalogue_needs_no_overwriting_unless_it_has_another_profile(rich, new_catalogue):
    new_catalogue()
    succeed("reindex")
    replace_profile("agency: Later\n")
    assert "is not that of the backup" in refused("restore", rich.backup)
    replace_profile(rich.contents["profile.yaml"].decode())
    succeed("restore", rich.backup)
    assert contents() == rich.contents


def test_a_corrupt_sqlite_file_and_its_log_are_set_aside(rich, new_catalogue):
    new_catalogue("sqlite")
    settings.DATA_DIR.mkdir()
    (settings.DATA_DIR / "catalogue.sqlite3").write_bytes(b"rubbish" * 1000)
    for command in (["reindex"], ["restore", rich.backup]):
        assert "is damaged. “vedette restore FILE --overwrite”" in refused(*command)
    (settings.DATA_DIR / "catalogue.sqlite3-wal").write_bytes(b"stale" * 1000)
    succeed("restore", rich.backup, "--overwrite")
    (aside,) = settings.DATA_DIR.glob("backups/replaced-*")
    assert {path.name: path.read_bytes() for path in aside.glob("catalogue*")} == {
        "catalogue.sqlite3": b"rubbish" * 1000,
        "catalogue.sqlite3-wal": b"stale" * 1000,
    }
    assert contents() == rich.contents


def test_rows_that_the_database_refuses_leave_the_catalogue_as_it_was(rich, restored, tmp_path):
    def without_accounts(entries, manifest):
        entries["tables/accounts_user.jsonl"], manifest["tables"]["accounts_user"]["rows"] = "", 0

    later = diverge()
    orphans = altered(rich.backup, tmp_path / "orphans.zip", without_accounts)
    assert "the catalogue is as it was" in refused("restore", orphans, "--overwrite")
    assert contents() == later
    assert not (settings.DATA_DIR / ".restore").exists()


@pytest.mark.exhaustive
def test_a_full_disk_leaves_the_catalogue_as_it_was(rich, restored, vedette):
    def limit():
        room = 200_000 if databases.ENGINE == "sqlite" else 100
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    later = diverge()
    vedette.environment.update(restored)
    done = vedette("restore", rich.backup, "--overwrite", preexec_fn=limit, text=True)
    assert (done.returncode, done.stderr.partition(" Cause")[0]) == (
        2,
        "The restore failed, and the catalogue is as it was.",
    )
    assert contents() == later


@pytest.mark.exhaustive
def test_a_running_server_prevents_a_restore_but_not_a_backup(rich, vedette, new_catalogue, tmp_path):
    environment = new_catalogue()
    with serving([*vedette.command, "start"], vedette.environment | environment):
        assert "is in use" in refused("restore", rich.backup, "--overwrite")
        succeed("backup", tmp_path / "meanwhile.zip")
        if databases.SERVER:
            elsewhere = {"VEDETTE_DATA": str(tmp_path / "another machine")}
            vedette.environment.update(environment | elsewhere)
            assert b"is in use" in vedette("restore", rich.backup, "--overwrite").stderr
    succeed("restore", rich.backup)


@needs_postgresql
def test_tables_that_are_not_vedettes_stay_and_another_programs_database_is_refused(rich, restored, new_catalogue):
    fetch("CREATE TABLE loans AS SELECT 7 AS books")
    succeed("restore", rich.backup, "--overwrite")
    assert fetch("SELECT books FROM loans") == [(7,)]
    fetch("DELETE FROM django_migrations WHERE app = 'accounts'")
    fetch("INSERT INTO django_migrations (app, name, applied) VALUES ('loans', '0001_initial', now())")
    for command in (["reindex"], ["restore", rich.backup, "--overwrite"]):
        assert "belongs to another program" in refused(*command)


@needs_postgresql
def test_an_overwritten_postgresql_catalogue_can_be_had_again(rich, restored):
    Source.objects.create(name="Later")
    replace_profile("agency: Later\n")
    later = contents()
    succeed("restore", rich.backup, "--overwrite")
    (copy,) = settings.DATA_DIR.glob("backups/replaced-*/catalogue.zip")
    fetch("INSERT INTO django_migrations (app, name, applied) VALUES ('records', '9999_later', now())")
    succeed("restore", copy, "--overwrite")
    assert contents() == later
    ((aside,),) = fetch("SELECT nspname FROM pg_namespace WHERE nspname ~ '^replaced_'")
    assert fetch(f"SELECT COUNT(*) FROM {aside}.records_record") == [(len(rich.contents["records_record"]),)]


def restore_until_killed(environment, backup, steps):
    """In a process that dies at that many steps: before each file is moved, and after loading and after committing."""
    left = count(steps, -1)

    def step(event, _=None):
        if event in ("os.rename", "shutil.rmtree", "done") and not next(left):
            os._exit(9)

    def then_step(function):
        return lambda *arguments: (function(*arguments), step("done"))

    restoring._load, folder.commit = then_step(restoring._load), then_step(folder.commit)
    sys.addaudithook(step)
    # Django files connections by event loop. A browser test leaves one running, and a fork does not inherit it.
    with using(environment):
        os._exit(run("restore", backup, "--overwrite").status)


@pytest.mark.exhaustive
def test_a_restore_killed_at_any_step_leaves_the_old_catalogue_or_the_new(rich, restored):
    outcomes = []
    for steps in count():
        if not outcomes or outcomes[-1] == "new":
            old = diverge()
        arguments = (restored, rich.backup, steps)
        process = multiprocessing.get_context("fork").Process(target=restore_until_killed, args=arguments)
        process.start()
        process.join()
        assert process.exitcode in (0, 9)
        succeed("export_records", "--to", "mrk", "--since", "2999-01-01", "-o", os.devnull)
        found = contents()
        assert found in (old, rich.contents), steps
        assert not (settings.DATA_DIR / ".restore").exists()
        outcomes.append("old" if found == old else "new")
        if process.exitcode == 0:
            break
    assert outcomes == sorted(outcomes, reverse=True)
    assert (outcomes[0], outcomes.count("new") > 5) == ("old", True)


@pytest.mark.exhaustive
def test_no_id_or_number_given_after_the_backup_is_given_again_on_another_machine(rich, new_catalogue, monkeypatch):
    created, now = [], timezone.now()
    for minutes in (1, 2):
        monkeypatch.setattr(timezone, "now", lambda minutes=minutes: now + timedelta(minutes=minutes))
        new_catalogue()
        succeed("restore", rich.backup)
        load(term(None, "Given after the backup"))
        created.append(stored("Given after the backup"))
        succeed("verify")
    lost = len(rich.contents["records_record"]) + 10**6
    assert lost < created[0].pk < created[1].pk - 100_000
    assert [record.number for record in created] == [f"v{record.pk}" for record in created]
