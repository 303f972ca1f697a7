import os
import re
import resource
import stat
import subprocess
from datetime import UTC
from pathlib import Path

import pytest
from django.apps import apps
from django.conf import settings
from django.db import connection
from django.db.models import F
from hypothesis import HealthCheck, given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st

from catalog.backups import archive, folder, tables, writing
from catalog.batches.models import Batch, Item
from catalog.jobs.models import LEASE, Job
from catalog.records.models import Remark
from tests.released.rich import ODD, assert_whole
from tests.support import databases
from tests.support.backups import contents, refused, succeed, using
from tests.support.batches import file_of, live, term, work

DIRECTIONS = [(source, target) for source in databases.ENGINES for target in databases.ENGINES]


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
def test_a_rich_catalogue_comes_back_table_for_table_and_its_work_goes_on(rich_on, new_catalogue, source, target):
    rich = rich_on(source)
    new_catalogue(target)
    assert f"Records: {len(rich.contents['records_record'])}." in succeed("restore", rich.backup)
    assert contents() == rich.contents
    assert_whole()


@pytest.mark.exhaustive
def test_a_restored_database_has_the_indexes_and_constraints_of_a_new_one(rich, new_catalogue):
    def constraints():
        with connection.cursor() as cursor:
            names = [*tables.carried(apps), tables.WORDS]
            return {name: connection.introspection.get_constraints(cursor, name) for name in names}

    new_catalogue()
    succeed("restore", rich.backup)
    found = constraints()
    with using(rich.environment):
        assert found == constraints()


def test_every_table_is_carried_or_left_out_on_purpose(rich):
    with rich.backup.open("rb") as file:
        carried = archive.Backup(file, rich.backup).manifest.tables
    with using(rich.environment):
        others = set(connection.introspection.table_names()) - set(carried)
    djangos = r"auth_(group|permission)\w*|django_(content_type|migrations|session)"
    assert not [name for name in others if not re.fullmatch(rf"{djangos}|records_terms|records_words_\w+", name)]


def test_every_name_in_the_data_folder_is_carried_or_left_out_on_purpose():
    """A new place in the data folder must be given to `backups.folder`, and then listed here."""
    users = {
        path.relative_to(settings.PACKAGE_DIR).as_posix(): len(re.findall(r"\bDATA_DIR\b", path.read_text()))
        for path in settings.PACKAGE_DIR.rglob("*.py")
        if "DATA_DIR" in path.read_text() and path.parent.name != "backups"
    }
    assert users == {
        "settings.py": 3,
        "site/profile.py": 1,
        "batches/models.py": 1,
        "management/commands/start.py": 1,
        "sources/harvests/download.py": 1,  # A temporary file, which has no name.
    }


def test_the_data_folder_holds_only_what_is_carried_or_left_out_on_purpose(rich):
    data = Path(rich.environment["VEDETTE_DATA"])
    names = {path.relative_to(data).as_posix() for path in data.rglob("*") if path.is_file()}
    assert {"profile.yaml", "profile.last-good.yaml"} < set(filter(folder.is_carried, names))
    left_out = r"catalogue\.sqlite3(-wal|-shm)?|secret-key|\.[\w-]+\.lock"
    assert not [name for name in names if not folder.is_carried(name) and not re.fullmatch(left_out, name)]


TEXT = st.text(st.sampled_from("\0\1\2\\\"'\r\n\t\u2028e\u0301u0N.") | st.characters(codec="utf-8"))
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | TEXT, lambda inner: st.lists(inner) | st.dictionaries(TEXT, inner)
)
ROW = st.tuples(TEXT, st.binary(), JSON, st.floats(allow_nan=False, allow_infinity=False), st.datetimes())


@pytest.mark.parametrize(("source", "target"), DIRECTIONS)
def test_any_value_comes_back(rich_on, new_catalogue, tmp_path, source, target):
    rows = []

    @hypothesis_settings(max_examples=40, suppress_health_check=list(HealthCheck))
    @given(ROW)
    def collect(row):
        rows.append(row)

    collect()
    rich = rich_on(source)
    new_catalogue(source)
    succeed("restore", rich.backup)
    batch = Batch.objects.first()
    for text, raw, value, number, time in rows:
        time = time.replace(tzinfo=UTC)
        Job.objects.create(function=text, cursor=value, seconds_left=number, heartbeat=time)
        Item.objects.create(batch=batch, number=-(2**63), content=text, raw=raw)
    Remark.objects.update(text=ODD * 25_000)
    before = contents()
    succeed("backup", tmp_path / "odd.zip")
    new_catalogue(target)
    succeed("restore", tmp_path / "odd.zip")
    assert contents() == before


def test_writes_go_on_during_a_backup_and_none_of_them_is_in_it(rich, restored, vedette, tmp_path, monkeypatch):
    """The other process starts, imports and ends between two tables, so it cannot have been kept waiting."""
    (tmp_path / "new.xml").write_bytes(file_of(term("n1", "Nouveautés")))
    vedette.environment.update(restored)
    read = tables.read

    def interrupted(model):
        if model._meta.db_table == "records_record":
            assert vedette("import_records", tmp_path / "new.xml").returncode == 0
        return read(model)

    with monkeypatch.context() as patched:
        patched.setattr(tables, "read", interrupted)
        succeed("backup", tmp_path / "during.zip")
    assert "Nouveautés" in live()
    succeed("restore", tmp_path / "during.zip", "--overwrite")
    assert contents() == rich.contents


def test_an_upload_that_goes_just_after_the_snapshot_is_not_missed(restored, new_catalogue, tmp_path, monkeypatch):
    batch = Batch.objects.get(phase="preview")
    uploads_of, path = writing._uploads_of, batch.path

    def overtaken(batches):
        rows = uploads_of(batches)
        if path.exists():
            databases.ask(restored, f"UPDATE batches_batch SET phase = 'published' WHERE change_set_id = {batch.pk}")
            path.unlink()
        return rows

    monkeypatch.setattr(writing, "_uploads_of", overtaken)
    succeed("backup", tmp_path / "race.zip")
    new_catalogue()
    succeed("restore", tmp_path / "race.zip")
    assert Batch.objects.get(pk=batch.pk).phase == "published"


def test_an_upload_that_goes_while_the_file_is_written_is_kept(rich, restored, tmp_path, monkeypatch):
    add_file = archive.Writer.add_file

    def overtaken(*arguments):
        for path in settings.DATA_DIR.glob("uploads/*"):
            path.unlink()
        add_file(*arguments)

    monkeypatch.setattr(archive.Writer, "add_file", overtaken)
    succeed("backup", tmp_path / "race.zip")
    succeed("restore", tmp_path / "race.zip", "--overwrite")
    assert contents() == rich.contents


def test_it_replaces_only_a_backup_and_only_its_owner_may_read_it(rich, restored, tmp_path):
    own = ["catalogue.sqlite3", "catalogue.sqlite3-wal", "profile.yaml", "secret-key", ".in-use.lock", "uploads/a"]
    for name in own:
        assert "own files" in refused("backup", settings.DATA_DIR / name)
    (tmp_path / "link").symlink_to(settings.DATA_DIR / "profile.yaml")
    assert "own files" in refused("backup", tmp_path / "link")
    (tmp_path / "thesis.txt").write_text("Ten years of work")
    assert "n’est pas une sauvegarde" in refused("backup", tmp_path / "thesis.txt", lang="fr")
    assert "is a folder" in refused("backup", tmp_path)
    assert f"{tmp_path}/no/b.zip: there is no such" in refused("backup", tmp_path / "no/b.zip")
    assert ((tmp_path / "thesis.txt").read_text(), contents()) == ("Ten years of work", rich.contents)

    nightly = tmp_path / "nightly.zip"
    nightly.write_bytes(rich.backup.read_bytes()[:100])
    succeed("backup", nightly)
    assert (stat.S_IMODE(nightly.stat().st_mode), nightly.stat().st_size > 100) == (0o600, True)


@pytest.mark.exhaustive
def test_an_empty_catalogue_is_pointed_out_and_replaces_no_backup(rich, new_catalogue, tmp_path):
    new_catalogue()
    (tmp_path / "nightly.zip").write_bytes(rich.backup.read_bytes())
    assert "The catalogue is empty" in refused("backup", tmp_path / "nightly.zip")
    assert (tmp_path / "nightly.zip").read_bytes() == rich.backup.read_bytes()
    assert "has no records" in succeed("backup", tmp_path / "empty.zip")
    assert "Records: 0." in succeed("restore", tmp_path / "empty.zip")


@pytest.mark.exhaustive
def test_a_full_disk_leaves_the_last_backup_and_nothing_else(rich, restored, vedette, tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    Batch.objects.get(phase="preview").path.write_bytes(os.urandom(200_000))
    nightly = tmp_path / "copies" / "nightly.zip"
    nightly.parent.mkdir()
    nightly.write_bytes(rich.backup.read_bytes())
    vedette.environment.update(restored)
    done = vedette("backup", nightly, preexec_fn=limit, text=True)
    assert (done.returncode, done.stderr) == (2, f"{nightly}: File too large\n")
    assert {path: path.read_bytes() for path in nightly.parent.iterdir()} == {nightly: rich.backup.read_bytes()}


@pytest.mark.exhaustive
def test_each_backup_taken_during_an_import_is_true_and_finishes_it(new_catalogue, vedette, tmp_path):
    (tmp_path / "many.xml").write_bytes(file_of(*(term(f"m{n}", f"Genre {n}") for n in range(4000))))
    vedette.environment.update(new_catalogue())
    succeed("reindex")
    taken = []
    command = [*vedette.command, "import_records", tmp_path / "many.xml"]
    with subprocess.Popen(command, env=vedette.environment, stdout=subprocess.DEVNULL) as importing:
        while importing.poll() is None:
            if Batch.objects.filter(job__status="running").exists():
                taken.append(tmp_path / f"{len(taken)}.zip")
                succeed("backup", taken[-1])
    assert (importing.returncode, bool(taken)) == (0, True)
    for path in {taken[len(taken) // 2], taken[-1]}:
        new_catalogue()
        succeed("restore", path)
        succeed("verify")
        Job.objects.update(heartbeat=F("heartbeat") - LEASE)
        work()
        assert len(live()) == 4000
