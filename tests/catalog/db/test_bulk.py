import pytest

from catalog.db import write_lock
from catalog.db.bulk import writing_in_bulk
from catalog.db.rows import fetch
from catalog.records.models import ChangeSet
from tests.support.databases import ENGINE

pytestmark = [
    pytest.mark.django_db(transaction=True),
    pytest.mark.skipif(ENGINE == "sqlite", reason="About PostgreSQL's planner"),
]


@pytest.mark.parametrize("block", [write_lock, writing_in_bulk])
def test_only_writers_and_jobs_go_without_sequential_scans(block):
    with block():
        assert fetch("SHOW enable_seqscan") == [("off",)]
    assert fetch("SHOW enable_seqscan") == [("on",)]


def test_a_job_leaves_the_statistics_of_a_table_that_it_filled_up_to_date():
    with writing_in_bulk():
        ChangeSet.objects.bulk_create(ChangeSet(origin="edit", reason="a" * 500) for _ in range(500))
    assert fetch("SELECT reltuples FROM pg_class WHERE relname = 'records_changeset'") == [(500,)]
