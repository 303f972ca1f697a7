import sqlite3
import threading
from contextlib import closing
from io import StringIO
from pathlib import Path

import pytest
from django.core.management import call_command
from django.db import connection

from catalog.batches import staging
from catalog.batches.imports.actions import start_import
from catalog.batches.imports.uploads import keep_upload
from catalog.batches.options import ImportOptions
from catalog.batches.undo import start_undo
from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.integrity import verifying
from catalog.integrity.history import shared_number_faults
from catalog.jobs import queue
from catalog.records.index import fulltext
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve, withdraw
from tests.support.batches import file_of, fresh, load, term, work
from tests.support.databases import ENGINE
from tests.support.linked import book, store
from tests.support.records import publish, submit


@pytest.fixture
def catalogue(db, cataloguer, reviewer):
    """Record 1 has three versions and a link, 2 is its target, 3 is deleted, 4 was imported and 5 approved."""
    first = publish(reviewer, term("a", "Westerns"))
    publish(reviewer, term("b", "Fiction"))
    for variant in ("Cowboy stories", "Horse operas"):
        publish(reviewer, term("a", "Westerns", f"455 ## $a{variant}", "555 ## $wg$aFiction"), replacing=first)
    publish_changes([deletion(publish(reviewer, term("c", "Gone")).current)], user=reviewer)
    load(term("d", "Sagas"))
    approve(submit(cataloguer, term("e", "Odes")), user=reviewer)
    withdraw(submit(cataloguer, term("f", "Lays")), user=cataloguer)
    submit(cataloguer, term("g", "Haiku"))


def verify(language="en"):
    out, notes = StringIO(), StringIO()
    try:
        call_command("verify", lang=language, stdout=out, stderr=notes)
    except SystemExit as end:
        return end.code, out.getvalue().splitlines(), notes.getvalue()
    return 0, out.getvalue().splitlines(), notes.getvalue()


def damage(how):
    if callable(how):
        how()
    else:
        with connection.cursor() as cursor:
            cursor.execute(how)
            assert cursor.rowcount


def test_a_sound_catalogue_has_no_fault(catalogue, monkeypatch):
    monkeypatch.setattr(verifying, "_AT_ONCE", 2)
    assert verify() == (0, [], "Records checked: 5. Faults: 0.\n")


def test_reindex_repairs_each_fault_of_an_index(catalogue):
    summary = "Record 2: lists show another"
    heading, words = "Record 1: the index of headings", "the index of words"
    pending = "the index of headings under review"
    cases = [
        *(
            (f"UPDATE records_record SET {c} = 'x' WHERE id = 2", summary)
            for c in ("heading", "sort_key", "kind", "number")
        ),
        ("DELETE FROM records_heading WHERE role = 'variant'", heading),
        ("DELETE FROM records_heading WHERE record_id = 1", heading),
        ("UPDATE records_heading SET sort_key = 'x' WHERE record_id = 1", heading),
        ("UPDATE records_heading SET record_id = 3 WHERE record_id = 2", "Record 3: the index of headings"),
        ("UPDATE records_heading SET record_id = 99 WHERE record_id = 2", "Record 99 does not exist"),
        ("DELETE FROM records_identifier WHERE record_id = 3", "Record 3: the index of numbers"),
        ("INSERT INTO records_identifier (record_id, tag, value) VALUES (99, '001', 'x')", "Record 99 does not exist"),
        *(
            (how, "Record 1: the index of links")
            for how in (
                "UPDATE records_link SET citation_id = 7",
                "INSERT INTO records_link (record_id, position, tag, citation_id) "
                "SELECT record_id, position, tag, citation_id FROM records_link",
                "UPDATE records_citation SET status = 'variant'",
                "UPDATE records_citation SET target_id = 1",
                "UPDATE records_citation SET statement = 'x'",
                "DELETE FROM records_citation",
                "DELETE FROM records_citationkey",
            )
        ),
        ("UPDATE records_citation SET uses = 9", "miscounts the uses"),
        (
            "INSERT INTO records_link (record_id, position, tag, citation_id) VALUES (99, 0, '550', 1)",
            "Record 99 does not exist",
        ),
        ("UPDATE records_tally SET records = 9", "the count says 9, and the index of headings 4"),
        ("DELETE FROM records_tally", "the count says 0, and the index of headings 4"),
        ("DELETE FROM records_pendingheading", pending),
        ("UPDATE records_pendingheading SET sort_key = 'x'", pending),
        (
            """INSERT INTO records_pendingheading (revision_id, role, kind, vocabulary, sort_key)
            SELECT id, 'heading', '', '', '' FROM records_revision WHERE outcome = 'skipped'""",
            pending,
        ),
        (lambda: fulltext.remove([2]), f"Record 2: {words}"),
        (lambda: (fulltext.remove([2]), fulltext.add([(2, "other")])), f"Record 2: {words}"),
        (lambda: fulltext.add([(3, "gone")]), f"Record 3: {words}"),
        (lambda: fulltext.add([(99, "stray")]), "Record 99 does not exist"),
    ]
    for how, named in cases:
        damage(how)
        status, faults, notes = verify()
        assert (status, "vedette reindex" in notes, "backup" in notes) == (1, True, False), how
        assert any(named in fault for fault in faults), (how, faults)
        call_command("reindex", stderr=StringIO())
        assert verify()[:2] == (0, []), how


_VERSION = "record_id = 1 AND version = {}".format
_SET_OF = "id IN (SELECT change_set_id FROM records_revision WHERE record_id = {})".format


@pytest.mark.parametrize(
    ("how", "named"),
    [
        (f"UPDATE records_revision SET version = 7 WHERE {_VERSION(2)}", "Record 1: its versions are not numbered"),
        (f"UPDATE records_revision SET base_id = NULL WHERE {_VERSION(3)}", "Record 1: its versions are not numbered"),
        (f"UPDATE records_revision SET content = '[' WHERE {_VERSION(1)}", "Record 1: version 1 cannot be read"),
        (f"UPDATE records_revision SET content = '7' WHERE {_VERSION(3)}", "Record 1: version 3 cannot be read"),
        (f"UPDATE records_revision SET sequence = NULL WHERE {_VERSION(2)}", "Record 1: version 2 has no place"),
        (
            f"UPDATE records_revision SET sequence = 99 WHERE {_VERSION(2)}",
            "Record 1: its versions are not in the order",
        ),
        (f"UPDATE records_revision SET record_id = NULL WHERE {_VERSION(1)}", "belongs to no record"),
        (
            "UPDATE records_record SET current_id = current_id - 1 WHERE id = 1",
            "Record 1: its current version is not its last",
        ),
        ("UPDATE records_record SET version = 2 WHERE id = 2", "Record 2: its format, state, version"),
        ("UPDATE records_counters SET last_record = 4", "Record 5: its id is past"),
        ("UPDATE records_counters SET last_sequence = last_sequence - 1", "Record 5: version 1 has no place"),
        ("UPDATE records_changeset SET status = 'published' WHERE status = 'submitted'", "but not all of it is"),
        (f"UPDATE records_changeset SET status = 'submitted' WHERE {_SET_OF(5)}", "but some of it is"),
        (f"UPDATE records_changeset SET status = 'publishing' WHERE {_SET_OF(5)}", "but some of it is"),
        (f"UPDATE records_changeset SET status = 'staged' WHERE {_SET_OF(4)}", "but some of it is"),
        ("UPDATE records_revision SET outcome = 'pending' WHERE record_id = 4", "but not all of it is"),
        ("UPDATE records_revision SET content = '' WHERE outcome = 'pending'", "awaits review cannot be read"),
    ],
)
def test_a_fault_in_the_history_is_named(catalogue, how, named):
    damage(how)
    status, faults, notes = verify()
    assert (status, "restore a backup" in notes, "reindex" in notes) == (1, True, False)
    assert any(named in fault for fault in faults), faults


def test_faults_are_named_in_french(catalogue):
    damage("DELETE FROM records_link")
    assert verify("fr")[1] == [
        "Notice 1\u00a0: l’index des liens est erroné.",
        "L’index des liens compte mal les emplois de «\u00a0Fiction\u00a0».",
    ]


@pytest.mark.django_db
def test_a_batch_is_sound_after_each_step_and_when_undone_from_half_way(monkeypatch, tmp_path):
    monkeypatch.setattr(staging, "CHUNK", 1)
    (path := tmp_path / "file").write_bytes(file_of(*(term(n, f"Term {n}") for n in range(1, 6))))
    with path.open("rb") as file:
        batch = start_import(keep_upload(file), "", ImportOptions(), user=None, publish=True)
    while not batch.change_set.revisions.published().exists():
        queue.resume(batch.job)
        assert queue.claim(batch.job)
        queue.execute(batch.job, queue.cancel)
        assert verify()[:2] == (0, [])
    assert fresh(batch).phase == "publishing"
    for _ in range(2):
        batch = start_undo(batch.change_set, user=None)
        work()
        assert verify()[:2] == (0, [])


@pytest.mark.django_db(transaction=True)
def test_a_save_between_the_two_sides_of_a_comparison_is_neither_held_up_nor_taken_for_a_fault(
    catalogue, reviewer, cataloguer
):
    saves = []

    def save():
        record = Record.objects.get(pk=2)
        publish(reviewer, term("b", f"Fiction {len(saves)}"), replacing=record)
        publish(reviewer, term(f"n{len(saves)}", f"New {len(saves)}"))
        approve(ChangeSet.objects.get(status="submitted"), user=reviewer)
        saves.append(submit(cataloguer, term(f"p{len(saves)}", f"Proposed {len(saves)}")))
        connection.close()

    def after_each_query(execute, statement, *more):
        result = execute(statement, *more)
        if "records_" in statement and len(saves) < 40:
            saver = threading.Thread(target=save)
            saver.start()
            saver.join()
        return result

    with connection.execute_wrapper(after_each_query):
        assert list(verifying.Verification().faults()) == []
    assert len(saves) > 10


@pytest.mark.exhaustive
@pytest.mark.skipif(ENGINE != "sqlite", reason="damages an SQLite file")
def test_a_damaged_file_is_reported(vedette, tmp_path):
    (tmp_path / "file").write_bytes(file_of(term(1, "Westerns")))
    assert vedette("import_records", tmp_path / "file").returncode == 0
    path = Path(vedette.environment["VEDETTE_DATA"], "catalogue.sqlite3")
    with closing(sqlite3.connect(path)) as database:
        (page,) = database.execute("SELECT rootpage FROM sqlite_master WHERE name = 'heading_order'").fetchone()
        (size,) = database.execute("PRAGMA page_size").fetchone()
    with path.open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)
    result = vedette("verify", text=True)
    assert (result.returncode, result.stdout[:28]) == (1, "The database file is damaged")


@pytest.mark.django_db
@pytest.mark.parametrize(("agency", "faults"), [("003 AA", 1), ("003 BB", 0)])
def test_two_libraries_books_may_have_the_same_001(agency, faults):
    store(book("001 7", "003 AA"), book("001 7", agency, title="Poèmes"))
    assert len(list(shared_number_faults())) == faults


def test_two_live_records_with_one_control_number_are_named(catalogue):
    damage("""UPDATE records_revision SET content = replace(content, '[],"d"]', '[],"b"]') WHERE record_id = 4""")
    call_command("reindex", stdout=StringIO(), stderr=StringIO())
    status, faults, notes = verify()
    assert (status, len(faults), "backup" in notes) == (1, 1, False)
    assert faults[0].startswith("Records 2 and 4 have the same control number, b.")
