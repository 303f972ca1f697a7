import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime, timedelta
from unittest import mock

import pytest
from django.db import OperationalError, connection
from django.test import Client
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from sickle import Sickle
from sickle.oaiexceptions import NoRecordsMatch

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.db import is_postgresql, write_lock
from catalog.protocols.oai import harvest
from catalog.records.models import Record, Revision, encode
from fieldspecs.files.reading import read_records
from tests.catalog.servers import second_vedette
from tests.support.corpus import shared_path
from tests.support.records import authority, change_to, publish, submit

NAMES = {"o": "http://www.openarchives.org/OAI/2.0/", "dc": "http://purl.org/dc/elements/1.1/"}
NOON = datetime(2026, 3, 1, 12, 0, 0, 500_000, UTC)


@pytest.fixture(autouse=True)
def _small_pages(monkeypatch):
    monkeypatch.setattr(harvest, "PAGE_SIZE", 3)


def ask(query):
    response = Client().get(f"/oai?{query}")
    assert (response.status_code, response["Content-Type"]) == (200, "text/xml; charset=utf-8")
    return etree.fromstring(response.content)


def texts(reply, name):
    return [found.text or "" for found in reply.iterfind(f".//{name if ':' in name else 'o:' + name}", NAMES)]


def pages(query=""):
    reply = ask(f"verb=ListIdentifiers&metadataPrefix=marcxml&{query}")
    while True:
        yield [int(identifier.rpartition(":")[2]) for identifier in texts(reply, "identifier")]
        if not any(tokens := texts(reply, "resumptionToken")):
            return
        reply = ask(f"verb=ListIdentifiers&resumptionToken={tokens[0]}")


def harvested(query=""):
    return [record_id for page in pages(query) for record_id in page]


def topics(user, count, word="Sujet"):
    change_set = publish_changes([change_to(authority(f"150 ## $a{word} {n}")) for n in range(count)], user=user)
    return list(Record.objects.filter(current__change_set=change_set).order_by("pk"))


def published_at(moment, user, heading):
    with mock.patch("django.utils.timezone.now", return_value=moment):
        return publish(user, authority(heading)).pk


def test_sickle_uses_all_six_verbs_with_a_token(live_server, admin, token):
    records = topics(admin, 7)
    publish_changes([deletion(records[0].current)], user=admin)
    sickle = Sickle(f"{live_server.url}/oai", auth=("", token))

    identity = sickle.Identify()
    assert (identity.protocolVersion, identity.deletedRecord) == ("2.0", "persistent")
    assert identity.baseURL == f"{live_server.url}/oai"
    assert [found.metadataPrefix for found in sickle.ListMetadataFormats()] == ["marcxml", "marcxchange", "oai_dc"]
    assert {"marc21-authority", "unimarc-authority:person"} <= {found.setSpec for found in sickle.ListSets()}
    headers = list(sickle.ListIdentifiers(metadataPrefix="marcxml", set="marc21-authority:topic"))
    assert [header.deleted for header in headers] == [False] * 6 + [True]
    titles = [found.metadata["title"] for found in sickle.ListRecords(metadataPrefix="oai_dc", ignore_deleted=True)]
    assert titles == [[f"Sujet {n}"] for n in range(1, 7)]
    assert "Sujet 1" in sickle.GetRecord(identifier=headers[0].identifier, metadataPrefix="marcxml").raw
    with pytest.raises(NoRecordsMatch):
        sickle.ListRecords(metadataPrefix="marcxml", set="unimarc-authority")
    by_post = Sickle(f"{live_server.url}/oai?token={token}", http_method="POST")
    assert len(list(by_post.ListRecords(metadataPrefix="marcxml"))) == 7


def test_a_harvested_page_imports_as_the_records_that_were_published(public, admin, tmp_path):
    record = publish(admin, authority('150 ## $aA & B <"c">', "450 ## $a猫"))
    (tmp_path / "page").write_bytes(Client().get("/oai?verb=ListRecords&metadataPrefix=marcxml").content)
    with (tmp_path / "page").open("rb") as page:
        assert [reading.record for reading in read_records(page)] == [record.current.marc]


def test_a_character_that_xml_cannot_hold_does_not_stop_a_harvest(public, admin):
    record = publish(admin, authority("150 ## $aChats"))
    Revision.objects.filter(pk=record.current_id).update(content=encode(authority("150 ## $aCh\x14ats")))
    for prefix in ("marcxml", "marcxchange", "oai_dc"):
        assert "Ch\ufffdats" in "".join(ask(f"verb=ListRecords&metadataPrefix={prefix}").itertext())


def test_dublin_core_gives_the_forms_the_address_and_public_notes_only(public, admin, settings):
    settings.SITE_URL = "https://autorites.example.org"
    record = publish(admin, authority("150 ## $aChats", "450 ## $aMinets", "667 ## $aÀ revoir", "680 ## $iFélins."))
    reply = ask(f"verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:autorites.example.org:{record.pk}")
    assert texts(reply, "dc:title") == ["Chats", "Minets"]
    assert texts(reply, "dc:identifier")[0] == f"https://autorites.example.org/id/{record.pk}"
    assert (texts(reply, "dc:description"), texts(reply, "dc:language")) == (["Félins."], ["fr"])


def test_work_under_review_is_not_harvested(public, admin, cataloguer):
    record = publish(admin, authority("150 ## $aChats"))
    submit(cataloguer, authority("150 ## $aMatous"), replacing=record)
    submit(cataloguer, authority("150 ## $aChiens"))
    assert texts(ask("verb=ListRecords&metadataPrefix=oai_dc"), "dc:title") == ["Chats"]


def test_a_deleted_record_stays_as_a_header_in_its_set(public, admin):
    record = publish(admin, authority("150 ## $aChats"))
    publish_changes([deletion(record.current)], user=admin)
    reply = ask(f"verb=GetRecord&metadataPrefix=marcxml&identifier=oai:localhost:{record.pk}")
    assert [(part.tag.rpartition("}")[2], part.get("status")) for part in reply[2][0]] == [("header", "deleted")]
    assert harvested("set=marc21-authority:topic") == [record.pk]
    Record.objects.update(kind="")
    assert harvested("set=marc21-authority:topic") == [record.pk]


def test_another_vedette_is_told_which_record_was_deleted_if_it_may_know(public, admin, token):
    def named(query, agent="Vedette (test)"):
        reply = Client(headers={"User-Agent": agent}).get(f"/oai?verb=ListRecords&metadataPrefix=marcxml&{query}")
        return etree.fromstring(reply.content).xpath("//o:about//*[@tag='001']/text()", namespaces=NAMES)

    own = publish(admin, authority("150 ## $aChats"))
    copied = publish(admin, authority("001 n1", "003 DLC", "150 ## $aChiens"))
    publish_changes([deletion(own.current), deletion(copied.current)], user=admin)
    assert named(f"from=2020-01-01&token={token}") == [own.number, "n1"]
    assert named(f"token={token}") == [own.number]
    assert named("from=2020-01-01") == named(f"token={token}", "Sickle") == []


def test_the_harvester_of_a_set_hears_of_a_record_that_changed_kind(public, admin):
    for number in range(5):
        place = publish(admin, authority(f"151 ## $aLieu {number}"))
        publish(admin, authority(f"151 ## $aVille {number}"), replacing=place)
    moved, stayed = topics(admin, 2)
    publish(admin, authority("155 ## $aFables"), replacing=moved)
    reply = ask("verb=ListRecords&metadataPrefix=oai_dc&set=marc21-authority:topic&from=2020-01-01")
    assert texts(reply, "dc:title") == ["Sujet 1", "Fables"]
    assert texts(reply, "setSpec") == ["marc21-authority:topic", "marc21-authority:genre"]
    assert harvested("set=marc21-authority:topic") == [stayed.pk]


def test_a_set_keeps_its_kind_through_every_page(public, admin):
    wanted = [record.pk for record in topics(admin, 4)]
    place = publish(admin, authority("151 ## $aQuébec"))
    wanted += [record.pk for record in topics(admin, 3, "Autre")]
    assert harvested("set=marc21-authority:topic") == wanted
    assert harvested("set=marc21-authority:place") == [place.pk]
    assert len(harvested("set=marc21-authority")) == 8


def test_a_harvest_misses_nothing_while_records_change_and_an_import_runs(public, admin):
    records = topics(admin, 7)
    walk = pages()
    seen = next(walk)
    for record in (records[0], records[4]):
        publish(admin, authority(f"150 ## $aRevu {record.pk}"), replacing=record)
    imported = []
    for chunk in range(3):
        imported += topics(admin, 4, f"Import {chunk}")
        seen += next(walk)
    publish_changes([deletion(records[1].current)], user=admin)
    seen += [record_id for page in walk for record_id in page]
    assert seen == [record.pk for record in [*records[:4], *records[5:], records[0], records[4], *imported, records[1]]]


@pytest.mark.exhaustive
def test_harvests_that_follow_one_another_during_a_real_import_get_every_record(vedette):
    command = [*vedette.command, "import_records", shared_path("corpus/marc21-authority/lcsh-5000.mrc")]
    seen, since = set(), {}
    with second_vedette(vedette, VEDETTE_PUBLIC="1") as address:
        sickle = Sickle(f"{address}/oai")
        with subprocess.Popen(command, env=vedette.environment, stdout=subprocess.DEVNULL) as importer:
            is_last = False
            while not is_last:
                is_last = importer.poll() is not None
                reply = sickle.harvest(verb="ListIdentifiers", metadataPrefix="marcxml", **since).xml
                since = {"from": texts(reply, "responseDate")[0]}
                seen.update(texts(reply, "identifier"))
                while any(tokens := texts(reply, "resumptionToken")):
                    reply = sickle.harvest(verb="ListIdentifiers", resumptionToken=tokens[0]).xml
                    seen.update(texts(reply, "identifier"))
    assert (importer.returncode, len(seen)) == (0, 5000)


def test_only_the_last_of_several_pages_has_an_empty_token_and_a_token_can_be_sent_again(public, admin):
    topics(admin, 3)
    assert texts(ask("verb=ListIdentifiers&metadataPrefix=marcxml"), "resumptionToken") == []
    topics(admin, 3, "Autre")
    (token,) = texts(ask("verb=ListIdentifiers&metadataPrefix=marcxml"), "resumptionToken")
    first, again = (ask(f"verb=ListIdentifiers&resumptionToken={token}") for _ in range(2))
    assert texts(first, "resumptionToken") == [""]
    assert texts(first, "identifier") == texts(again, "identifier") != []


def test_from_and_until_are_inclusive_by_day_and_by_second(public, admin):
    before, noon, after = (
        published_at(NOON + timedelta(seconds=shift), admin, f"150 ## $aSujet {shift}") for shift in (-1, 0, 43_200)
    )
    assert harvested("from=2026-03-01T12:00:00Z&until=2026-03-01T12:00:00Z") == [noon]
    assert harvested("until=2026-03-01") == [before, noon]
    assert harvested("from=2026-03-02") == [after]
    assert harvested("from=0001-01-01&until=9999-12-31") == [before, noon, after]
    assert texts(ask("verb=Identify"), "earliestDatestamp") == ["2026-03-01T11:59:59Z"]


def test_a_clock_that_was_set_back_hides_no_record(public, admin):
    ids = [published_at(NOON + timedelta(minutes=shift), admin, f"150 ## $aSujet {shift}") for shift in (9, 1, 5)]
    assert harvested("from=2026-03-01T12:00:00Z") == ids


def test_a_harvest_waits_for_a_publication_that_has_its_datestamp_but_has_not_committed(
    transactional_db, public, admin
):
    if connection.vendor != "sqlite":
        pytest.skip("on PostgreSQL it is dated from before that publication instead")
    stamped, read = threading.Event(), threading.Event()

    def note_reading(execute, statement, *arguments):
        result = execute(statement, *arguments)
        if Revision._meta.db_table in statement:
            read.set()
        return result

    def slow_commit():
        with write_lock():
            topics(admin, 1)
            stamped.set()
            read.wait(20)
            time.sleep(0.2)
        connection.close()

    writer = threading.Thread(target=slow_commit)
    writer.start()
    assert stamped.wait(20)
    with connection.execute_wrapper(note_reading):
        found = harvested()
    writer.join()
    assert found == [Record.objects.get().pk]


def test_on_postgresql_a_harvest_does_not_wait_and_is_dated_from_before_the_publication(
    transactional_db, public, admin
):
    if connection.vendor != "postgresql":
        pytest.skip("SQLite cannot tell when a publication began")
    with write_lock(), ThreadPoolExecutor(1) as other:
        topics(admin, 1)

        def harvest_meanwhile():
            with closing(connection):
                return harvest.response_time(), harvest.page(harvest.Selection("marcxml", "", None, None, 0))

        dated, page = other.submit(harvest_meanwhile).result(10)
    assert page == ([], None)
    assert dated <= Revision.objects.get().published_at


def test_a_catalogue_that_stays_locked_asks_the_harvester_to_come_back(public):
    with mock.patch.object(harvest, "last_sequence", side_effect=OperationalError("database is locked")):
        response = Client().get("/oai?verb=ListRecords&metadataPrefix=marcxml")
    assert (response.status_code, response["Retry-After"]) == (503, "10")


@pytest.mark.parametrize("filters", [("", None, None), ("marc21-authority:topic", 0, 2**33)])
def test_a_page_is_the_same_work_wherever_it_lies_and_however_large_the_file(public, admin, filters):
    if connection.vendor != "sqlite":
        pytest.skip("counts the steps of SQLite's virtual machine")

    def steps(after):
        counted = []
        connection.connection.set_progress_handler(lambda: counted.append(1), 1)
        revisions, following = harvest.page(harvest.Selection("marcxml", *filters, after))
        connection.connection.set_progress_handler(None, 1)
        assert (len(revisions), bool(following)) == (3, True)
        return len(counted)

    first = topics(admin, 6)[0].current.sequence
    small = steps(first)
    topics(admin, 60, "Autre")
    assert max(steps(first), steps(first + 60)) <= small * 1.1


def test_a_page_makes_two_queries(public, admin, django_assert_num_queries):
    """PostgreSQL is also asked the age of the write lock, which a harvest does not wait for."""
    topics(admin, 4)
    with django_assert_num_queries(2 + is_postgresql()):
        ask("verb=ListRecords&metadataPrefix=oai_dc")


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=identify", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&set=a", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=GetRecord&identifier=oai:localhost:1", "badArgument"),
        ('verb=GetRecord&metadataPrefix=oai_dc&identifier=invalid"id', "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=a", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=junk", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2026-02-30", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&until=2026-01-01T00:00:00", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2026-01-01&until=2026-02-01T00:00:00Z", "badArgument"),
        ("verb=ListRecords&metadataPrefix=oai_dc&from=2026-02-01&until=2026-01-31", "badArgument"),
        ("verb=ListRecords&metadataPrefix=mods", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=mods&identifier=oai:localhost:ID", "cannotDisseminateFormat"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:elsewhere:ID", "idDoesNotExist"),
        (f"verb=ListMetadataFormats&identifier=oai:localhost:{'9' * 30}", "idDoesNotExist"),
        ("verb=ListRecords&resumptionToken=junk", "badResumptionToken"),
        (f"verb=ListRecords&resumptionToken={harvest.Selection('mods', '', 0, 0, 1).token}", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=a", "badResumptionToken"),
        ("verb=ListRecords&metadataPrefix=oai_dc&set=nothing", "noRecordsMatch"),
        ("verb=ListIdentifiers&metadataPrefix=oai_dc&from=2999-01-01", "noRecordsMatch"),
        ("verb=ListIdentifiers&metadataPrefix=oai_dc&until=1960-01-01", "noRecordsMatch"),
    ],
)
def test_a_faulty_request_gets_the_error_that_the_protocol_names(public, admin, query, code):
    record = publish(admin, authority("150 ## $aChats"))
    _date, request, error = ask(query.replace(":ID", f":{record.pk}"))
    assert error.get("code") == code
    assert bool(request.attrib) == (code not in ("badVerb", "badArgument"))


def test_the_access_token_is_not_repeated_in_a_reply(token):
    assert token.encode() not in etree.tostring(ask(f"verb=Identify&token={token}"))


SECONDS = st.none() | st.integers(0, 2**34)


@given(st.builds(harvest.Selection, st.just("oai_dc"), st.just("a-b:c_d"), SECONDS, SECONDS, st.integers(0, 2**62)))
def test_a_resumption_token_reads_back_and_needs_no_escaping(selection):
    assert harvest.Selection.from_token(selection.token) == selection
    assert not set(selection.token) & set("+/=&")


def test_any_argument_gets_a_well_formed_error(public, client):
    @given(st.sampled_from(["identifier", "metadataPrefix", "set", "from", "resumptionToken"]) | st.text(), st.text())
    def check(name, value):
        usual = {} if name == "resumptionToken" else {"metadataPrefix": "oai_dc"}
        response = client.get("/oai", {**usual, name: value, "verb": "ListRecords"})
        assert etree.fromstring(response.content)[2].tag == f"{{{NAMES['o']}}}error"

    check()
