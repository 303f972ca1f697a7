"""What the rest of the code assumes of either engine. CI runs these on both."""

import threading
import time

import pytest
from django.db import connection
from hypothesis import example, given
from hypothesis import strategies as st

from catalog.db import write_lock
from catalog.db.rows import insert_rows, stored_time, update_rows
from catalog.jobs.models import Job
from catalog.records.models import ChangeSet, Counters

TEXT = st.text(st.sampled_from("\0\1\2\\u01\"'%_{},\t\nNéE\u0301zZ𠮷") | st.characters(codec="utf-8"), max_size=12)


@pytest.mark.django_db
@given(st.lists(TEXT, min_size=2, max_size=6))
@example(["\0", "\1", "\1\1", "\1\2", "\2", "NULL", "\\N", ""])
def test_any_text_comes_back_and_sorts_by_code_point_however_it_was_written(texts):
    ChangeSet.objects.all().delete()
    first = ChangeSet.objects.create(reason=texts[0])
    rows = [("", "", 1, stored_time(first.created_at), text) for text in texts[1:]]
    insert_rows(ChangeSet, "origin status version created_at reason", rows)
    reasons = ChangeSet.objects.values_list("reason", flat=True)
    assert list(reasons.order_by("reason")) == sorted(texts)
    assert [reasons.filter(reason=text).count() for text in texts] == list(map(texts.count, texts))
    update_rows(ChangeSet, "reason", zip(texts, reasons.order_by("-pk").values_list("pk", flat=True), strict=True))
    assert list(reasons.order_by("-pk")) == texts


@pytest.mark.django_db
@given(st.dictionaries(TEXT, TEXT, max_size=3))
@example({"\\u0000": "\\\0", "\1\1": "\\u0001\\u0001"})
def test_any_text_comes_back_from_json(value):
    assert Job.objects.get(pk=Job.objects.create(arguments=value).pk).arguments == value


@pytest.mark.django_db
def test_a_short_column_cuts_and_refuses_nothing():
    assert Job.objects.get(pk=Job.objects.create(function="é" * 300).pk).function == "é" * 300


@pytest.mark.django_db(transaction=True)
def test_what_a_writer_reads_under_the_write_lock_stays_true():
    Counters.objects.create(pk=1)

    def add():
        for _ in range(5):
            with write_lock():
                seen = Counters.objects.get().last_record
                time.sleep(0.002)
                Counters.objects.update(last_record=seen + 1)
        connection.close()

    threads = [threading.Thread(target=add) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert Counters.objects.get().last_record == 20
