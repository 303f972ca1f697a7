from catalog.changes.change import Change
from catalog.changes.checks import check
from catalog.records.models import Record
from catalog.welcome.samples import load_samples
from tests.support.records import authority, publish


def test_the_samples_have_no_problem_and_use_the_founding_fields(admin):
    load_samples(user=admin)
    records = list(Record.objects.select_related("current"))
    assert 45 <= len(records) <= 60
    assert {"155", "380", "381", "386", "455", "555", "755"} <= {f.tag for r in records for f in r.current.marc.fields}
    for record in records:
        assert not check(Change(record.format, record.current.marc, record.current)), record


def test_removing_the_samples_leaves_the_librarys_own_records(admin, client_of):
    client = client_of(admin)
    client.post("/samples/load/")
    own = publish(admin, authority("150 ## $aCastors"))
    client.post("/samples/remove/")
    assert list(Record.objects.filter(state="live")) == [own]


def test_the_samples_are_loaded_only_into_an_empty_catalogue(admin, client_of):
    publish(admin, authority("150 ## $aCastors"))
    client_of(admin).post("/samples/load/")
    assert Record.objects.count() == 1


def test_the_samples_are_not_offered_when_the_server_was_told_not_to(admin, client_of, settings):
    assert "/samples/load/" in client_of(admin).get("/").content.decode()
    settings.OFFER_SAMPLES = False
    assert "/samples/load/" not in client_of(admin).get("/").content.decode()
