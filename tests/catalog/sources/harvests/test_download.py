"""Harvests, from the admin's pages and the schedule, of a mock repository on loopback."""

import json
from datetime import timedelta

import pytest
from django.conf import settings
from django.core.management import call_command
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from catalog.batches.actions import discard
from catalog.batches.models import Batch
from catalog.batches.undo import undo
from catalog.jobs import queue
from catalog.records.models import Record
from catalog.sources.fetching import SourceFailure
from catalog.sources.harvests import oai
from catalog.sources.harvests.actions import harvested_until, start_due, start_harvest
from catalog.sources.models import Harvest, Subscription
from fieldspecs.notation import parse_record
from fieldspecs.stamps import with_status
from fieldspecs.text import Refusal
from tests.catalog.servers import second_vedette
from tests.support import databases
from tests.support.batches import counts, file_of, lines, live, load, publish_staged, stored, term, work
from tests.support.corpus import shared_path
from tests.support.oai import Repository
from tests.support.pages import parse, text_of
from tests.support.records import add_line, authority, to_marcxml

NAMES = ["Contes", "Fables", "Polars", "Sagas", "Satires"]


@pytest.fixture
def remote(db, serve):
    repository = Repository()
    repository.subscription = Subscription.objects.create(
        name="Voisin", address=f"{serve(repository)}/oai?token=secret", publishes=True, is_enabled=True
    )
    return repository


def fill(remote):
    for number, name in enumerate(NAMES):
        remote.put(term(f"g{number}", name), number + 1)


def harvest(remote, **settings):
    Subscription.objects.update(**settings)
    started = start_harvest(Subscription.objects.get(), user=None)
    work()
    return Harvest.objects.get(pk=started.pk)


def test_a_harvest_takes_every_page_and_the_next_only_what_is_new(remote):
    fill(remote)
    assert counts(harvest(remote).batch) == {"created": 5}
    assert remote.lists[0] == {"verb": "ListRecords", "metadataPrefix": "MARC21-xml", "token": "secret"}
    assert [harvest(remote).is_empty for _ in range(3)] == [True] * 3
    assert Harvest.objects.count() == 2
    remote.put(term("g0", "Contes de fées"), 1)
    remote.put(None, 2)
    remote.put(None, 99)
    last = harvest(remote)
    assert (counts(last.batch), last.idle_deletions) == ({"updated": 1, "deleted": 1}, 1)
    assert live() == ["Contes de fées", *NAMES[2:]]


def test_local_fields_stay_links_follow_and_undo_takes_it_back(remote, admin):
    fill(remote)
    harvest(remote)
    add_line(admin, stored("Polars"), "667 ## $aNote locale")
    load(term("local", "Romans noirs", "555 ## $aPolars$0(XX)g2"))
    remote.put(term("g2", "Romans policiers"), 3)
    batch = harvest(remote, keep="667").batch
    assert lines("Romans policiers", "667") == ["667 ## $aNote locale"]
    assert lines("Romans noirs", "555") == ["555 ## $aRomans policiers$0(XX)g2"]
    undo(batch.change_set, user=admin)
    assert lines("Romans noirs", "555") == ["555 ## $aPolars$0(XX)g2"]
    # It comes again, but the schedule does not publish what a person has undone.
    Subscription.objects.update(due_at=timezone.now())
    start_due()
    work()
    assert (Harvest.objects.last().batch.phase, "Polars" in live()) == ("preview", True)


def test_a_record_edited_here_is_not_deleted_without_asking(remote, admin):
    fill(remote)
    harvest(remote)
    add_line(admin, stored("Polars"), "667 ## $aNote locale")
    remote.put(None, 3)
    assert (counts(harvest(remote).batch), live()) == ({"held": 1}, NAMES)


def test_a_preview_waits_and_what_is_discarded_comes_again(remote, admin):
    fill(remote)
    first = harvest(remote, publishes=False)
    with pytest.raises(Refusal, match="not finished"):
        harvest(remote)
    discard(first.batch, user=admin)
    work()
    second = harvest(remote)
    assert (live(), counts(second.batch)) == ([], {"created": 5})
    publish_staged(second.batch, admin)
    remote.put(term("g0", "Contes"), 1)
    assert counts(harvest(remote).batch) == {"unchanged": 1}
    # A preview that changes nothing is in nobody's way.
    assert (harvest(remote).job.status, live()) == ("done", NAMES)


@pytest.mark.parametrize("loses_file", [False, True])
@pytest.mark.parametrize(
    "fault",
    [lambda reply: (500, {}, ""), lambda reply: reply[: reply.index("<resumptionToken")], lambda reply: "<html>"],
)
def test_an_interrupted_harvest_imports_nothing_and_then_misses_nothing(remote, fault, loses_file):
    fill(remote)
    remote.faults[token := remote.third_token()] = fault
    stopped = harvest(remote).job
    assert (stopped.status, live(), stopped.message.fr != stopped.message.en) == ("failed", [], True)
    remote.put(term("g0", "Contes de fées"), 1)
    remote.put(None, 2)
    remote.calls.clear()
    if loses_file:
        (settings.DATA_DIR / "uploads" / stopped.cursor["file"]).unlink()
    assert counts(harvest(remote).batch) == {"created": 4}
    assert remote.lists[0].get("resumptionToken") == (None if loses_file else token)
    assert sorted(live()) == ["Contes de fées", *NAMES[2:]]


def test_an_expired_token_starts_the_list_again_and_a_busy_source_is_waited_for(remote, monkeypatch):
    fill(remote)
    remote.faults[remote.third_token()] = lambda reply: (400, {}, remote.reply('<error code="badResumptionToken"/>'))
    remote.faults[None] = lambda reply: (503, {"Retry-After": "30"}, "")
    waits = []

    class Clock:
        @staticmethod
        def sleep(seconds):
            waits.append(seconds)
            monkeypatch.setattr("catalog.sources.fetching._paused_until", {})

    monkeypatch.setattr("catalog.sources.harvests.download.time", Clock)
    assert (counts(harvest(remote).batch), waits) == ({"created": 5}, [30])


def test_a_source_that_counts_in_days_is_asked_in_days(remote):
    remote.granularity = "YYYY-MM-DD"
    fill(remote)
    harvest(remote)
    assert (counts(harvest(remote).batch), remote.lists[-3]["from"]) == ({"unchanged": 5}, "2026-01-01")


def test_a_damaged_record_is_reported_and_stops_no_other(remote):
    remote.put(term("g0", "Contes"))
    remote.put("<dc>Fables</dc>", 2)
    remote.put(to_marcxml(term("g2", "Polars")).replace("Polars", "Pol\x1bars &#x1F;"), 3)
    batch = harvest(remote).batch
    assert (batch.read, live()[0]) == (3, "Contes")
    assert [item.number for item in batch.items.exclude(problem_list="").order_by("number")][-2:] == [2, 3]


def test_a_source_without_marc_says_what_it_has(remote):
    remote.prefixes = ["oai_dc", "intermarcxchange"]
    assert "It offers: oai_dc, intermarcxchange." in harvest(remote).job.message.en


def test_only_the_records_held_are_taken_until_everything_is_asked_for(remote):
    load(term("g1", "Fable"))
    fill(remote)
    assert (counts(harvest(remote, only_held=True).batch), live()) == ({"updated": 1}, ["Fables"])
    assert counts(harvest(remote, only_held=False).batch) == {"created": 4, "unchanged": 1}


def test_a_deletion_finds_a_record_loaded_from_a_file_only_when_identifiers_end_with_numbers(remote):
    load(term("100001", "Contes"), term("100002", "Fables"), authority("001 100003", "003 YY", "155 ## $aSagas"))
    remote.put(None, "100001")
    remote.put(None, "100003")
    assert (harvest(remote).idle_deletions, len(live())) == (2, 3)
    remote.put(term("100002", "Fables"))
    remote.put(None, "100001")
    remote.put(None, "100003")
    harvest(remote)
    assert live() == ["Fables", "Sagas"]


@pytest.mark.parametrize("status", "xc")
def test_a_redirect_brings_its_target_and_moves_the_links(remote, status):
    load(term("100001", "Polars"), term("local", "Romans noirs", "555 ## $aPolars$0(XX)100001"))
    remote.put(term("100002", "Romans policiers"))
    remote.put(term("100003", "Sagas"))
    harvest(remote, only_held=True)
    remote.put(with_status(term("100001", "Polars", "682 ## $iUmlenkung$0(XX)100002$aRomans policiers"), status))
    harvest(remote)
    assert live() == ["Romans noirs", "Romans policiers"]
    assert lines("Romans noirs", "555") == ["555 ## $aRomans policiers$0(XX)100002"]


def unimarc(number, heading, *more):
    general, agency = "100 ## $a20200101afrey50      ba0", "801 #3 $aFR$bAbes$c20200101"
    fields = sorted([f"001 {number}", general, f"250 ## $a{heading}", agency, *more])
    return parse_record("\n".join(["LDR 00000cx##j2200000###450#", *fields]))


@pytest.mark.parametrize("sends_deletion", [False, True])
def test_a_record_that_idref_has_merged_gives_way_to_its_survivor(remote, sends_deletion):
    load(unimarc("027000001", "Félins"), unimarc("027000003", "Lynx", "550 ## $3027000001$aFélins"))
    remote.put(unimarc("027000002", "Félidés", "035 ## $a027000001$9sudoc"))
    if sends_deletion:
        remote.put(with_status(unimarc("027000001", "Félins"), "d"))
    assert counts(harvest(remote, only_held=True).batch) == {"created": 1, "deleted": 1}
    assert lines("Lynx", "550") == ["550 ## $3027000002$aFélidés"]


def test_the_recorded_replies_of_the_dnb_are_read(db, serve):
    replies = shared_path("sources/replies/gnd")
    pages = [(replies / "oai_139205527.xml").read_text().replace("GetRecord", "ListRecords")]
    empty = (replies / "oai_list_records_empty.xml").read_text()
    address = serve(
        lambda path, asked: (
            pages.pop() if pages else Repository()(path, asked) if asked["verb"] == "Identify" else empty
        )
    )
    Subscription.objects.create(name="GND", address=address, prefix="MARC21-xml", publishes=True, keep_errors=True)
    assert (counts(harvest(None).batch), live()) == ({"created": 1}, ["Parisi, Chiara"])
    assert harvest(None).is_empty
    assert harvested_until(Subscription.objects.get()) == "2023-01-10T15:49:42Z"


@given(st.integers(0, 900), st.binary(max_size=4))
def test_a_page_that_is_cut_short_never_passes_for_the_last(length, junk):
    repository = Repository()
    fill(repository)
    with pytest.raises(SourceFailure):
        oai._parsed(repository("", {"verb": "ListRecords"}).encode()[:length] + junk)


def test_an_admin_lists_a_source_and_nothing_is_called_until_it_is_switched_on(db, serve, admin, client_of):
    remote, client = Repository(), client_of(admin)
    fill(remote)
    address = f"{serve(remote)}/oai?verb=ListRecords&set=genres&token=secret".replace("//", "//ana:secret@")
    form = {"name": "Voisin", "address": address, "schedule": "hourly", "hour": 2, "publishes": "on"}
    assert client.post("/sources/followed/new/", {**form, "keep": "9"}).status_code == 422
    page = client.post("/sources/followed/new/", form).url
    assert "already follows" in client.post("/sources/followed/new/", form).text
    start_due()
    work()
    assert remote.calls == []
    client.post(f"{page}settings/", {**form, "is_enabled": "on"})
    for _ in range(2):
        start_due()
        work()
    assert (live(), Harvest.objects.count(), remote.lists[0]["set"]) == (NAMES, 1, "genres")
    for _ in range(2):
        client.post(page, {"everything": ""})
    work()
    assert [counts(batch) for batch in Batch.objects.order_by("pk")] == [{"created": 5}, {"unchanged": 5}]
    for shown in (page, "/sources/", "/batches/", stored("Contes").get_absolute_url()):
        assert "Voisin" in (text := client.get(shown).text)
        assert "secret" not in text
    client.post(f"{page}settings/", {"remove": ""})
    assert (Subscription.objects.count(), live()) == (0, NAMES)


def test_a_scheduled_harvest_that_fails_is_tried_again_after_an_hour(remote):
    fill(remote)
    remote.faults[remote.third_token()] = lambda reply: (502, {}, "")
    Subscription.objects.update(due_at=timezone.now(), schedule="weekly")
    for age, expected in [(0, []), (0, []), (61, NAMES)]:
        Harvest.objects.update(started_at=timezone.now() - timedelta(minutes=age))
        start_due()
        work()
        assert live() == expected
    assert timedelta(days=5) < Subscription.objects.get().due_at - timezone.now() < timedelta(days=8)


def test_a_mistyped_set_is_not_taken_for_one_with_nothing_new(remote):
    job = harvest(remote, set_spec="authority").job
    assert job.message.en == "The source has no set “authority”. Its sets include: authorities:genre, books."
    assert harvested_until(Subscription.objects.get()) == ""
    assert [harvest(remote, set_spec=name).is_empty for name in ("authorities", "books")] == [True, True]


def test_a_scheduled_harvest_is_not_put_down_to_the_command_line_alone(remote, admin, client_of):
    fill(remote)
    Subscription.objects.update(due_at=timezone.now())
    start_due()
    work()
    for address in ("/batches/", "/activity/", Batch.objects.get().get_absolute_url()):
        assert "Command line or schedule" in client_of(admin).get(address).text


@pytest.mark.parametrize("is_stopped", [False, True])
def test_the_command_first_finishes_an_import_that_was_interrupted(remote, is_stopped, capsys):
    fill(remote)
    start_harvest(remote.subscription, user=None)
    queue.run_next()
    interrupted = Batch.objects.get()
    if is_stopped:
        queue.cancel(interrupted.job)
    assert live() == []
    remote.put(term("g0", "Contes de fées"), 1)
    call_command("harvest", remote.subscription.address, "--json", lang="en")
    printed = capsys.readouterr()
    assert f"finished first. Change set: {interrupted.pk}" in printed.err
    assert (json.loads(printed.out)["updated"], live()) == (1, ["Contes de fées", *NAMES[1:]])


def test_a_harvested_record_is_compared_with_its_source(remote, admin, cataloguer, client_of):
    fill(remote)
    add_line(admin, load(term("g2", "Polar")).change_set.revisions.get().record, "667 ## $aNote locale")
    harvest(remote, keep="667")
    address = f"/records/{stored('Polars').pk}/source/"
    client = client_of(cataloguer)
    assert address in client.get(stored("Polars").get_absolute_url()).text
    assert "No field differs" in text_of(parse(client.get(address)).get_element_by_id("there"))
    remote.put(term("g2", "Polars", "670 ## $aLarousse"), 3)
    assert "Larousse" in text_of(parse(client.get(address)).get_element_by_id("there"))
    remote.put(None, 3)
    assert "no longer gives" in client.get(address).text
    Subscription.objects.update(is_enabled=False)
    remote.calls.clear()
    assert ("switched off" in client.get(address).text, remote.calls) == (True, [])
    assert Record.objects.get(heading="Polars").is_live


@pytest.mark.exhaustive
def test_the_command_follows_a_second_vedette_through_a_merge(vedette, tmp_path):
    def source_takes(*records):
        (tmp_path / "file.xml").write_bytes(file_of(*records))
        return json.loads(vedette("import_records", tmp_path / "file.xml", "--json", check=True).stdout)

    imported = source_takes(
        term("g1", "Polars"), term("g2", "Romans policiers"), term("g3", "Romans noirs", "555 ## $aPolars$0(XX)g1")
    )
    vedette("adduser", "ana", "--role", "admin", "--password-stdin", input=b"a long test phrase\n", check=True)
    token = vedette("token", "ana", "--read-only", check=True).stdout.decode().strip()
    with second_vedette(vedette) as address, databases.catalogue(tmp_path / "follower") as own:

        def follower(*arguments):
            theirs = dict(vedette.environment)
            vedette.environment.update(own, no_proxy="*")
            result = vedette(*arguments)
            vedette.environment.update(theirs)
            return result

        refused = follower("harvest", f"{address}/oai")
        assert (refused.returncode, b"refused access" in refused.stderr) == (2, True)
        first = json.loads(follower("harvest", f"{address}/oai?token={token}", "--json").stdout)
        assert (first.keys(), first["created"]) == (imported.keys(), 3)
        source_takes(with_status(term("g1", "Polars"), "d"), term("g2", "Romans policiers", "035 ## $z(XX)g1"))
        second = json.loads(follower("harvest", f"{address}/oai", "--json").stdout)
        assert (second["created"], second["updated"], second["deleted"], second["held"]) == (0, 2, 1, 0)
        third = json.loads(follower("harvest", f"{address}/oai", "--json").stdout)
        assert (third.keys(), third["read"] - third["unchanged"]) == (imported.keys(), 0)


def test_a_deletion_at_another_vedette_finds_the_record_loaded_from_its_export(remote, client, token, admin):
    load(term("g1", "Polars"), term("g2", "Sagas"))
    deletion = load(with_status(term("g1", "Polars"), "d"))
    asked = {"verb": "ListRecords", "metadataPrefix": "marcxchange", "from": "2020-01-01", "token": token}
    reply = client.get("/oai", asked, headers={"User-Agent": "Vedette (test)"})
    # The same catalogue now stands for the follower, which still has the record.
    undo(deletion.change_set, user=admin)
    work()
    assert sorted(live()) == ["Polars", "Sagas"]
    remote.faults[None] = lambda _: reply.text
    done = harvest(remote, prefix="marcxchange")
    assert (done.idle_deletions, counts(done.batch), live()) == (0, {"deleted": 1, "unchanged": 1}, ["Sagas"])
