"""The real commands, in processes of their own."""

import csv
import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from django.core.management import call_command
from django.db import OperationalError, transaction

from catalog.batches.models import Batch
from catalog.records.models import ChangeSet, Record
from catalog.site.profile import profile_text
from fieldspecs.files.detection import detect_format
from fieldspecs.files.encodings.declarations import declaring_unicode
from fieldspecs.files.reading import read_records
from fieldspecs.record import Field
from fieldspecs.stamps import with_status
from tests.faults.site import wait_until
from tests.support.batches import file_of, live, load, term
from tests.support.corpus import shared_path
from tests.support.databases import ask


@pytest.fixture
def command(db, capsysbinary):
    """In this process, which is quicker. Gives the exit status, standard output and standard error."""

    def run(*arguments):
        status = 0
        try:
            call_command(*map(str, arguments), "--lang", "en")
        except SystemExit as exit:
            status = exit.code
        out, err = capsysbinary.readouterr()
        return status, out, err.decode()

    return run


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "file").write_bytes(content)
        return tmp_path / "file"

    return save


def records_in(path):
    with path.open("rb") as stream:
        return [reading.record for reading in read_records(stream)]


def test_a_rejected_record_is_named_and_the_others_load(command, saved):
    status, out, err = command(
        "import_records", saved(file_of(term(1, "A"), term(2, "B", "299 ## $aX", "155 ## $aC"))), "--json"
    )
    counts = {"read": 2, "created": 1, "updated": 0, "unchanged": 0, "deleted": 0, "rejected": 1, "held": 0}
    counts |= {"with_errors": 0, "links_updated": 0}
    assert (status, json.loads(out)) == (1, {"change_set": Batch.objects.get().pk, **counts})
    assert "Record 2 (line" in err
    assert live() == ["A"]


def test_a_dry_run_leaves_no_trace_even_in_the_profile(command, saved):
    path = saved(file_of(term(1, "A", "123 ## $aLocal")))
    status, out, _ = command("import_records", path, "--json", "--dry-run", "--accept-undefined")
    assert (status, json.loads(out)["created"]) == (0, 1)
    assert (ChangeSet.objects.count(), live(), profile_text()) == (0, [], "")
    assert command("import_records", path)[0] == 1
    assert command("import_records", path, "--accept-undefined")[0] == 0
    assert live() == ["A"]


@pytest.mark.parametrize("content", [b"bonjour", b"", b"[]"])
def test_a_file_without_records_gets_one_message_and_status_2(command, saved, content):
    status, out, err = command("import_records", saved(content))
    assert (status, out, len(err.splitlines()), ChangeSet.objects.count()) == (2, b"", 1, 0)


def test_undo_reverses_once(command):
    number = load(term(1, "A")).pk
    assert [command("undo", wanted)[0] for wanted in (number, number, 10**30)] == [0, 2, 2]
    assert live() == []


def test_changes_since_a_date_include_deletions(command, saved):
    load(term(1, "Old"), term(2, "Gone"))
    Record.objects.update(updated_at="2020-01-01T00:00Z")
    load(with_status(term(2, "Gone"), "d"), term(3, "New"))
    for options, expected in ([(), ["1n", "3n"]], [("--since", "2021-01-01"), ["2d", "3n"]]):
        found = records_in(saved(command("export_records", "--to", "mrk", *options)[1]))
        assert [record.control("001") + record.leader[5] for record in found] == expected


def test_a_record_too_long_for_iso_2709_is_named_and_the_others_are_written(command, saved):
    load(term(1, "Short"), term(2, "Lengthy", "670 ## $a" + "x" * 10_050), term(3, "Brief"))
    status, out, err = command("export_records", "--to", "iso2709")
    assert (status, [record.control("001") for record in records_in(saved(out))]) == (1, ["1", "3"])
    assert "Lengthy" in err
    assert "670" in err
    assert err.endswith("Records written: 2.\n")
    assert command("export_records", "--to", "marcxml")[0] == 0


def test_an_export_that_fails_leaves_the_previous_file(command, tmp_path, monkeypatch):
    def interrupted(*arguments, **options):
        yield b"<collection>"
        raise OperationalError("the database is gone")

    monkeypatch.setattr("catalog.management.commands.export_records.export", interrupted)
    (tmp_path / "exports").mkdir()
    (out := tmp_path / "exports" / "all.xml").write_text("yesterday")
    assert command("export_records", "--to", "marcxml", "-o", out)[0] == 2
    assert (list(out.parent.iterdir()), out.read_text()) == ([out], "yesterday")


def test_the_iish_file_loads_once_its_tags_are_accepted(command):
    path = shared_path("corpus/marc21-authority/iish-local-headings-1066.mrc")
    assert json.loads(command("import_records", path, "--json", "--accept-undefined")[1])["created"] == 1066


# Accepting undefined tags does not correct an empty 830 $a or a 750 with no $2.
INVALID = {
    "gnd-7-plus-1-bibliographic.mrc.gz": 1,
    "oslo-realfagstermer-c000011.xml": 1,
}


def yaz_fields(path, *options):
    """The lines of each record but its leader."""
    text = subprocess.run(["yaz-marcdump", *options, path], capture_output=True, check=True).stdout.decode()
    blocks = ([line for line in block.splitlines() if not line.startswith("(")] for block in text.split("\n\n"))
    return [block[1:] for block in blocks if block]


def numbered(record, pk):
    """Its fields once it is published: one with no 001 gains ours, and in MARC 21 our 003."""
    if record.first("001"):
        return record.fields
    agency = [Field("003", value="Vedette")] if detect_format(record).startswith("marc21") else []
    return (Field("001", value=f"v{pk:07}"), *agency, *record.fields)


@pytest.mark.exhaustive
@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz is not installed")
def test_every_file_of_the_corpus_comes_back_as_it_went_in_and_loads_only_once(command, tmp_path):
    manifest = shared_path("corpus/manifest.tsv")
    for row in csv.DictReader(manifest.read_text().splitlines(), delimiter="\t"):
        path, out = manifest.parent / row["file"], tmp_path / "out.xml"
        with transaction.atomic():
            first, second = (
                json.loads(command("import_records", path, "--json", "--accept-undefined")[1]) for _ in "12"
            )
            command("export_records", "--to", "marcxml", "-o", out)
            items = Batch.objects.get(pk=first["change_set"]).items
            ids = dict(items.exclude(verdict="rejected").values_list("number", "revision__record"))
            loaded = sorted(ids)
            transaction.set_rollback(True)
        assert second["created"] == second["updated"] == second["deleted"] == 0, path
        if "intermarc" in row["file"]:
            assert first["rejected"] == first["read"], path
            continue
        assert (first["rejected"], first["held"]) == (INVALID.get(path.name, 0), 0), path
        original = records_in(path)
        expected = [numbered(declaring_unicode(original[number - 1]), ids[number]) for number in loaded]
        assert [record.fields for record in (records_in(out) if loaded else [])] == expected, path
        if path.suffix == ".mrc":
            theirs = yaz_fields(
                path, *(["-f", "MARC-8", "-t", "UTF-8"] if row["encoding"].startswith("MARC-8") else [])
            )
            ours = [
                lines if original[number - 1].first("001") else lines[2:]
                for number, lines in zip(loaded, yaz_fields(out, "-i", "marcxml"), strict=True)
            ]
            assert ours == [theirs[number - 1] for number in loaded], path


@pytest.mark.exhaustive
def test_an_import_killed_twice_is_finished_by_a_worker_with_each_record_published_once(vedette, saved):
    path = saved(file_of(*(term(n, f"Term {n}") for n in range(1, 6001)), to="iso2709"))
    moments = [
        (["import_records", "-"], "SELECT 1 FROM batches_item"),
        (["worker"], "SELECT 1 FROM records_record"),
        (["worker"], "SELECT 1 FROM batches_job WHERE status = 'done'"),
    ]
    published = []
    for arguments, moment in moments:
        with (
            path.open("rb") as file,
            subprocess.Popen([*vedette.command, *arguments], env=vedette.environment, stdin=file) as process,
        ):
            try:
                wait_until(lambda moment=moment: ask(vedette.environment, moment))
            finally:
                process.kill()
        published += ask(vedette.environment, "SELECT COUNT(*) FROM records_record")
        # Spares the test the wait for the lease to run out.
        ask(vedette.environment, "UPDATE batches_job SET heartbeat = '2020-01-01 00:00:00'")
    assert published[0] < published[1] < published[2]
    assert ask(vedette.environment, "SELECT COUNT(*), COUNT(DISTINCT number), MAX(version) FROM records_record") == (
        6000,
        6000,
        1,
    )
    assert ask(vedette.environment, "SELECT COUNT(*), COUNT(sequence) FROM records_revision") == (6000, 6000)


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="reads /proc")
@pytest.mark.exhaustive
def test_start_keeps_a_worker_running_which_ends_when_the_server_is_killed(vedette):
    def workers():
        return {
            int(pid) for path in Path(f"/proc/{server.pid}/task").glob("*/children") for pid in path.read_text().split()
        }

    def has_ended(pid):
        try:
            return "zombie" in Path(f"/proc/{pid}/status").read_text()
        except OSError:
            return True

    command = [*vedette.command, "start", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, env=vedette.environment, stderr=subprocess.DEVNULL) as server:
        try:
            (first,) = wait_until(workers)
            os.kill(first, signal.SIGKILL)
            (second,) = wait_until(lambda: workers() - {first})
            ask(vedette.environment, _JOB)
            wait_until(lambda: ask(vedette.environment, "SELECT 1 FROM batches_job WHERE status = 'done'"))
        finally:
            server.kill()
    wait_until(lambda: has_ended(second))


_JOB = """INSERT INTO batches_job (function, arguments, status, done, attempts, created_at)
    VALUES ('remove_batch', '{"batch_id": 1}', 'waiting', 0, 0, '2020-01-01 00:00:00')"""
