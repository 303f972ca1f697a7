import pytest

from tests.faults.kills import ROLES, Campaign
from tests.faults.people import Person, terms
from tests.faults.site import Site, wait_until
from tests.support.databases import catalogue

pytestmark = pytest.mark.exhaustive


@pytest.fixture
def site(tmp_path):
    with catalogue(tmp_path / "data") as variables, Site(variables, ROLES) as site:
        yield site


def test_a_kill_during_a_save_an_approval_an_import_and_an_undo_loses_nothing(site):
    campaign = Campaign(site, seed=1)
    campaign.run(4)
    assert {kind.partition(":")[0] for kind in campaign.kills} == {"save", "approval", "import", "undo"}


def test_a_frozen_worker_that_wakes_after_its_job_was_taken_over_writes_nothing(site):
    def published():
        return site.value("SELECT COUNT(*) FROM records_record")

    def is_frozen_between_steps():
        first.freeze()
        if published() and not site.is_being_written():
            return True
        first.thaw()
        return False

    first, admin = site.worker(), Person(site, site.web(), "admin")
    path = admin.upload(terms("t", 5000)).expect(200).destination
    site.finish_jobs()
    admin.publish(path).expect(302)
    wait_until(is_frozen_between_steps)
    before, lease = published(), "SELECT lease FROM batches_job ORDER BY id DESC"
    assert before < 5000
    held = site.value(lease)
    site.expire_leases()
    others = [site.worker(), site.worker()]
    wait_until(lambda: site.value(lease) != held)
    first.thaw()
    site.finish_jobs()
    site.assert_published_once("t", 5000)
    assert site.rows("SELECT verdict, COUNT(*) FROM batches_item GROUP BY verdict") == [("created", 5000)]
    assert [(worker.status, worker.log) for worker in (first, *others)] == [(None, "")] * 3
    site.assert_verified()
