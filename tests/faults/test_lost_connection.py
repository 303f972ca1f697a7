"""PostgreSQL ends the sessions of the test's own database, or takes no new ones."""

import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.faults.people import Person, terms
from tests.faults.site import WRITE_LOCKS, Site, wait_until
from tests.support.batches import term
from tests.support.databases import SERVER, catalogue

pytestmark = [pytest.mark.exhaustive, pytest.mark.skipif(not SERVER, reason="needs VEDETTE_TEST_POSTGRESQL")]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with (
        catalogue(tmp_path_factory.mktemp("lost") / "data", "postgresql") as variables,
        Site(variables, {"admin": "admin"}) as site,
    ):
        yield site
        site.assert_verified()


@pytest.fixture(scope="module")
def admin(site):
    return Person(site, site.web(), "admin")


def drop_sessions(site, only_writers=False):
    """Returns how many there were."""
    writing = f"AND pid IN (SELECT pid FROM {WRITE_LOCKS})" * only_writers
    statement = f"""SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE datname = %s AND application_name = 'vedette' {writing}"""
    with psycopg.connect(SERVER, autocommit=True) as server:
        return len(server.execute(statement, [urlsplit(site.url).path[1:]]).fetchall())


@contextmanager
def out_of_reach(site):
    allow = f"ALTER DATABASE {urlsplit(site.url).path[1:]} ALLOW_CONNECTIONS "
    with psycopg.connect(SERVER, autocommit=True) as server:
        server.execute(allow + "false")
        try:
            wait_until(lambda: not drop_sessions(site))
            yield
        finally:
            server.execute(allow + "true")


def test_every_kind_of_request_is_told_and_the_server_recovers(site, admin):
    pk = admin.api("POST", "records", marc=term(1, "Westerns", "670 ## $aNote")).expect(201).json["id"]
    form = admin.add_to_note(pk, "typed")
    with out_of_reach(site):
        assert "cannot reach its database" in admin.save(*form).expect(503).text
        assert "cannot reach its database" in admin.api("GET", f"records/{pk}").expect(503).json["detail"]
        page = admin.get("/records/", **{"Accept-Language": "fr"}).expect(503)
        assert "ne peut pas joindre sa base de données" in page.text
        assert urlsplit(site.url).path[1:] not in page.text
    admin.save(*form).expect(200)
    assert "Note typed" in admin.api("GET", f"records/{pk}").text


def test_a_save_whose_connection_drops_is_made_once_when_it_is_sent_again(site, admin):
    pk = admin.api("POST", "records", marc=term(2, "Odes", "670 ## $aNote")).expect(201).json["id"]
    chance, saves, cut_short = random.Random(1), 0, 0
    with ThreadPoolExecutor(1) as thread:
        while cut_short < 5:
            saves += 1
            assert saves < 200
            form = admin.add_to_note(pk, f"m{saves}x")
            future = thread.submit(admin.save, *form)
            time.sleep(chance.random() * 0.03)
            drop_sessions(site)
            if future.result().expect(200, 503).status == 503:
                cut_short += 1
                wait_until(lambda form=form: admin.save(*form).expect(200, 503).status == 200)
    record = admin.api("GET", f"records/{pk}")
    assert record.json["revision"] == 1 + saves
    assert " ".join(f"m{n}x" for n in range(1, saves + 1)) in record.text


def test_a_worker_takes_its_job_up_again_by_itself(site, admin):
    worker = site.worker()
    path = admin.upload(terms("w", 4000)).expect(200).destination
    wait_until(lambda: site.value("SELECT MAX(read) FROM batches_batch") and drop_sessions(site, only_writers=True))
    site.finish_jobs()
    admin.publish(path).expect(302)
    wait_until(lambda: site.rows("SELECT 1 FROM records_record WHERE number = 'w0'"))
    with out_of_reach(site):
        wait_until(lambda: "held up" in worker.log)
    site.expire_leases()
    site.finish_jobs()
    site.assert_published_once("w", 4000)
    assert "Traceback" not in worker.log
    worker.kill()


def test_the_command_that_imports_goes_on_to_the_end(site, tmp_path):
    (path := tmp_path / "records.mrc").write_bytes(terms("c", 4000))
    command = site.start("import_records", path)
    wait_until(lambda: site.rows("SELECT 1 FROM records_record WHERE number = 'c0'"))
    wait_until(lambda: drop_sessions(site, only_writers=True))
    wait_until(lambda: command.status is not None)
    assert (command.status, "New: 4000." in command.log) == (0, True), command.log
    site.assert_published_once("c", 4000)
