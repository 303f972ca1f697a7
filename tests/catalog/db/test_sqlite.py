import sqlite3
import subprocess
import threading
from contextlib import closing
from pathlib import Path

import pytest
from django.db import OperationalError, connection, transaction

from catalog.accounts.models import User
from catalog.db import sqlite, write_lock
from catalog.db.outages import Outage, outage_of
from catalog.db.rows import fetch
from tests.faults.site import wait_until
from tests.support.databases import ENGINE

pytestmark = [
    pytest.mark.django_db(transaction=True),
    pytest.mark.skipif(ENGINE != "sqlite", reason="PostgreSQL has a queue of its own"),
]


def in_a_thread(work):
    thread = threading.Thread(target=lambda: (work(), connection.close()))
    thread.start()
    return thread


def test_writers_are_served_in_the_order_in_which_they_came():
    names, threads = list("abcdefgh"), []
    with write_lock():
        for name in names:
            threads.append(in_a_thread(write_lock()(lambda name=name: User.objects.create(username=name))))
            wait_until(lambda: len(sqlite._queue) == 1 + len(threads))
    for thread in threads:
        thread.join()
    assert list(User.objects.order_by("pk").values_list("username", flat=True)) == names


def test_a_writer_that_gives_up_is_told_that_the_database_is_busy_and_leaves_the_queue():
    seen = []

    def give_up():
        with pytest.raises(OperationalError) as refusal, sqlite.queued_transaction(0.02):
            pass
        seen.append(outage_of(refusal.value))

    with write_lock():
        in_a_thread(give_up).join()
    assert (seen, list(sqlite._queue)) == ([Outage.BUSY], [])


def test_a_function_that_runs_on_commit_may_write():
    with write_lock():
        transaction.on_commit(write_lock()(lambda: User.objects.create(username="later")))
    assert User.objects.get().username == "later"


def test_commits_reach_the_drive_and_never_checkpoint_by_themselves():
    assert [fetch(f"PRAGMA {name}") for name in ("fullfsync", "wal_autocheckpoint")] == [[(1,)], [(0,)]]


def test_a_long_log_is_copied_to_the_file_while_nobody_can_commit(monkeypatch, tmp_path):
    path, connect, refusals = Path(connection.settings_dict["NAME"]), connection.get_new_connection, []

    def try_to_write(statement):
        with closing(sqlite3.connect(path, timeout=0)) as other:
            try:
                other.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError:
                refusals.append(statement)

    def watched(parameters):
        (opened := connect(parameters)).set_trace_callback(try_to_write)
        return opened

    monkeypatch.setattr(sqlite, "LARGEST_LOG", 0)
    connection.ensure_connection()
    monkeypatch.setattr(connection, "get_new_connection", watched)
    with write_lock():
        User.objects.create(username="copied")
    assert refusals == ["PRAGMA wal_checkpoint(PASSIVE)"]
    # In another process: closing the file in this one would release SQLite's locks on it.
    subprocess.run(["cp", path, tmp_path / "without-log"], check=True)
    with closing(sqlite3.connect(tmp_path / "without-log")) as copy:
        assert copy.execute("SELECT username FROM accounts_user").fetchall() == [("copied",)]


def test_a_checkpoint_that_fails_does_not_fail_the_save(monkeypatch):
    monkeypatch.setattr(sqlite, "LARGEST_LOG", 0)
    monkeypatch.setattr(sqlite, "checkpoint", lambda: fetch("SELECT * FROM nowhere"))
    with write_lock():
        User.objects.create(username="saved")
    assert User.objects.get().username == "saved"
