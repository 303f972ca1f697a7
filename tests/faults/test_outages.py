import os
from io import BytesIO

import pytest
from django.db import connection
from django.test import Client

from catalog.accounts.models import User
from catalog.batches.imports import uploads
from catalog.batches.models import Batch
from catalog.jobs import queue
from catalog.records.models import Record
from tests.faults.outages import at_statement, fill_the_disk, lose_the_connection, wait_too_long
from tests.support.batches import live, load, stage, term, work
from tests.support.pages import form_values, name_of, parse, post
from tests.support.records import PASSWORD, publish

committing = pytest.mark.django_db(transaction=True)


@committing
@pytest.mark.parametrize(
    ("outage", "words"),
    [(fill_the_disk, "is full"), (lose_the_connection, "cannot reach"), (wait_too_long, "too busy")],
)
def test_a_save_that_meets_an_outage_is_told_why_and_can_be_sent_again(reviewer, client_of, outage, words):
    path = f"/records/{publish(reviewer, term(1, 'Westerns')).pk}/edit/"
    client = client_of(reviewer)
    client.raise_request_exception = False
    page = parse(client.get(path))
    values = {**form_values(page), name_of(page, "155", "a"): "Odes"}
    # Before anything is published, then just after.
    for statement, headings in [("records_tally", ["Westerns"]), ("editor_draft", ["Odes"])]:
        with at_statement(statement, outage):
            answer = post(client, path, values)
        queue.reconnect_if_lost()
        assert (answer.status_code, answer["Retry-After"], words in answer.text) == (503, "10", True)
        assert live() == headings
    assert post(client, path, values).status_code == 302
    assert Record.objects.get().version == 2


@committing
def test_a_session_that_cannot_be_stored_is_an_outage_and_not_a_bad_request(reviewer):
    client = Client(raise_request_exception=False)
    with at_statement('UPDATE "django_session"', fill_the_disk):
        answer = client.post("/accounts/login/", {"username": "reviewer", "password": PASSWORD})
    assert answer.status_code == 503


@committing
def test_a_fault_of_the_program_is_not_passed_off_as_an_outage(reviewer, client_of):
    client = client_of(reviewer)
    client.raise_request_exception = False
    with at_statement("records_tally", lambda: connection.cursor().execute("SELECT * FROM no_such_table")):
        assert client.get("/records/").status_code == 500


@pytest.fixture(autouse=True)
def _registered(settings):
    settings.JOB_FUNCTIONS = settings.JOB_FUNCTIONS | {"add_people": f"{__name__}.add_people"}


def add_people(run):
    for number in range(run.cursor or 0, 3):
        with run.step(number + 1, number + 1, 3):
            User.objects.create(username=f"p{number}")


@committing
@pytest.mark.parametrize(
    ("outage", "status"), [(fill_the_disk, "failed"), (lose_the_connection, "waiting"), (wait_too_long, "waiting")]
)
def test_only_a_full_disk_keeps_a_job_from_going_on_by_itself(outage, status):
    job = queue.enqueue(add_people, user=None)
    queue.claim(job)
    queue.execute(job, lambda _: outage())
    assert (job.status, job.cursor) == (status, 1)
    if status == "failed":
        assert "disk is full" in job.message.en
        queue.resume(job)
    work()
    assert User.objects.count() == 3


@committing
def test_a_job_whose_failure_cannot_be_stored_is_left_for_its_lease_to_run_out():
    job = queue.enqueue(add_people, user=None)
    queue.claim(job)
    with at_statement("UPDATE", fill_the_disk):
        queue.execute(job)
    assert "disk is full" in job.message.en
    job.refresh_from_db()
    assert job.status == "running"


def test_an_upload_is_on_the_disk_under_its_name_before_it_is_acknowledged(monkeypatch):
    synced = {}
    monkeypatch.setattr(os, "fsync", lambda file: synced.update({os.fstat(file).st_ino: os.fstat(file).st_size}))
    path = Batch(upload=uploads.keep_upload(BytesIO(b"records"))).path
    assert synced[path.stat().st_ino] == len(b"records")
    assert path.parent.stat().st_ino in synced


@pytest.mark.django_db
def test_only_old_uploads_that_no_import_needs_are_removed(monkeypatch):
    needed, published = stage(term(1, "Odes")).path, load(term(2, "Lays")).path
    orphan, foreign = Batch(upload=uploads.keep_upload(BytesIO(b""))).path, needed.with_name("notes.txt")
    for path in (published, foreign):
        path.touch()
    uploads.remove_orphans()
    assert orphan.exists()
    monkeypatch.setattr(uploads, "_SECONDS_SPARED", -60)
    uploads.remove_orphans()
    assert [path.exists() for path in (needed, foreign, published, orphan)] == [True, True, False, False]
    foreign.unlink()
