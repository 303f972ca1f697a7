import threading

import pytest
from django.db import OperationalError, connection

from catalog.accounts.models import User
from catalog.db import queueing, write_lock
from catalog.db.outages import Outage, outage_of
from tests.databases import ENGINE
from tests.faults.site import wait_until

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
            wait_until(lambda: len(queueing._waiting) == len(threads))
    for thread in threads:
        thread.join()
    assert list(User.objects.order_by("pk").values_list("username", flat=True)) == names


def test_a_writer_that_gives_up_is_told_that_the_database_is_busy_and_leaves_the_queue():
    seen = []

    def give_up():
        with pytest.raises(OperationalError) as refusal, queueing.queued_transaction(0.02):
            pass
        seen.extend([outage_of(refusal.value), *connection.connection.execute("PRAGMA busy_timeout").fetchone()])

    with write_lock():
        in_a_thread(give_up).join()
    assert (seen, list(queueing._waiting)) == ([Outage.BUSY, 20_000], [])
