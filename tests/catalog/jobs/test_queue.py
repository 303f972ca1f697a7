import threading
from datetime import timedelta
from io import BytesIO

import pytest
from django.db import connection
from django.utils import timezone

from catalog.accounts.models import User
from catalog.batches import staging
from catalog.batches.imports.actions import start_import
from catalog.batches.imports.uploads import keep_upload
from catalog.batches.options import ImportOptions
from catalog.jobs import queue
from catalog.jobs.models import Job
from tests.support.batches import counts, file_of, live, term, work

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _registered(settings):
    settings.JOB_FUNCTIONS = settings.JOB_FUNCTIONS | {"add_people": f"{__name__}.add_people"}


def add_people(run, prefix, count, fail_at=None):
    for number in range(run.cursor or 0, count):
        with run.step(number + 1, number + 1, count):
            User.objects.create(username=f"{prefix}{number}")
            assert number != fail_at


def people():
    return sorted(User.objects.values_list("username", flat=True))


def claimed(**arguments):
    job = queue.enqueue(add_people, user=None, prefix="p", **arguments)
    assert queue.claim(job)
    return job


def abandon(_job=None):
    Job.objects.update(heartbeat=timezone.now() - timedelta(minutes=1))


def test_a_job_reports_progress_and_time_left():
    seen = []
    queue.execute(claimed(count=2), lambda _: seen.append(Job.objects.get()))
    assert [job.percent for job in seen] == [50, 100]
    assert seen[-1].seconds_left == 0
    assert Job.objects.get().status == "done"


def test_a_cancelled_job_stops_and_resumes_where_it_was():
    job = claimed(count=3)
    queue.execute(job, queue.cancel)
    assert (job.status, people(), queue.run_next()) == ("cancelled", ["p0"], False)
    queue.resume(job)
    work()
    assert people() == ["p0", "p1", "p2"]


def test_a_failed_step_leaves_nothing_behind():
    job = claimed(count=3, fail_at=1)
    queue.execute(job)
    assert (job.status, job.cursor, people()) == ("failed", 1, ["p0"])


def test_a_worker_that_lost_its_job_can_write_no_more():
    job = claimed(count=3)
    assert not queue.run_next()

    def take_over(_job):
        abandon()
        assert queue.claim(Job.objects.get())

    queue.execute(job, take_over)
    assert (job.status, people()) == ("running", ["p0"])


@pytest.mark.parametrize("hours", [-3, 3])
def test_a_worker_whose_clock_is_wrong_neither_takes_a_held_job_nor_loses_its_own(monkeypatch, hours):
    def is_left_alone(_job=None):
        with monkeypatch.context() as other_machine:
            other_machine.setattr(timezone, "now", lambda: now() + timedelta(hours=hours))
            assert not queue.claim(Job.objects.get())
            assert Job.objects.get().is_under_way
        seen.append(True)

    now, seen = timezone.now, []
    monkeypatch.setattr(timezone, "now", lambda: now() - timedelta(hours=hours))
    job = claimed(count=1)
    is_left_alone()
    queue.execute(job, is_left_alone)
    assert (job.status, len(seen)) == ("done", 2)


def test_a_job_that_keeps_killing_its_worker_is_given_up():
    job = claimed(count=1)
    for _ in range(4):
        abandon()
        assert queue.claim(job)
    abandon()
    work()
    assert (Job.objects.get().status, people()) == ("failed", [])


@pytest.mark.django_db(transaction=True)
def test_each_job_runs_once_with_several_workers():
    for prefix in "abcdef":
        queue.enqueue(add_people, user=None, prefix=prefix, count=2)
    workers = [threading.Thread(target=lambda: (work(), connection.close())) for _ in range(3)]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    assert (len(people()), set(Job.objects.values_list("status", flat=True))) == (12, {"done"})


def test_an_import_interrupted_after_every_step_gives_the_same_result(monkeypatch):
    monkeypatch.setattr(staging, "CHUNK", 2)
    file = file_of(term(1, "First"), term(2, "B"), term(None, "C"), term(2, "B"), term(1, "Last"), term(None, "C"))
    batch = start_import(keep_upload(BytesIO(file)), "", ImportOptions(), user=None, publish=True)
    runs = 0
    while queue.claim(batch.job):
        queue.execute(batch.job, queue.cancel)
        queue.resume(batch.job)
        runs += 1
    assert runs > 6
    assert (counts(batch), live()) == ({"created": 3, "unchanged": 2, "held": 1}, ["B", "C", "Last"])
