"""Every source here is a server that the test itself starts on loopback."""

import contextlib
import socket
import string
import threading
import time
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib import import_module
from urllib.parse import parse_qs, urlsplit

import pytest
from django.apps import apps
from django.utils.http import http_date
from hypothesis import given
from hypothesis import strategies as st

from catalog.protocols.sru import cql
from catalog.records.models import Record
from catalog.sources import fetching
from catalog.sources.forms import SourceForm
from catalog.sources.models import Source
from catalog.sources.presets import presets_beside
from catalog.sources.sru import query_for
from tests.catalog.servers import free_port, second_vedette, serving
from tests.support.corpus import shared_path
from tests.support.pages import form_values, parse, post, text_of
from tests.support.records import authority, publish, to_marcxml

FORM = {"name": "Voisin", "address": "http://127.0.0.1/sru", "version": "1.2", "schema": "marcxml", "word_query": "{}"}


@pytest.fixture
def remote(db, monkeypatch):
    """A source whose `answer(handler)` the test sets, and whose `calls` it reads."""

    monkeypatch.setattr(fetching, "_paused_until", {})

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            source.calls.append(self.path)
            source.agent = self.headers["User-Agent"]
            with contextlib.suppress(OSError):
                source.answer(self)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        source = Source.objects.create(name="Loopback", address=f"http://127.0.0.1:{server.server_port}/sru?key=secret")
        source.calls = []
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield source
        server.shutdown()


def raw(*parts, pause=0.0):
    def answer(handler):
        for part in parts:
            handler.wfile.write(part.encode() if isinstance(part, str) else part)
            time.sleep(pause)

    return answer


OK = "HTTP/1.0 200 OK\r\n\r\n"


def envelope(total, *records, more=""):
    inside = "".join(f"<z:record><z:recordData>{record}</z:recordData></z:record>" for record in records)
    head = f'<z:searchRetrieveResponse xmlns:z="urn:z"><z:numberOfRecords>{total}</z:numberOfRecords>'
    return raw(OK, f"{head}<z:records>{inside}</z:records>{more}</z:searchRetrieveResponse>")


def xml(*lines):
    return to_marcxml(authority(*lines))


@pytest.fixture
def search(client_of, cataloguer):
    def page(source, /, q="romans", **parameters):
        response = client.get("/copy/", {"source": source.pk, "q": q, **parameters})
        assert response.status_code == 200
        assert "secret" not in response.text
        return parse(response)

    page.client = client = client_of(cataloguer)
    return page


def headings(page):
    return [text_of(found) for found in page.xpath("//summary/b")]


def announced(page):
    return text_of(page.xpath("//*[@data-announce]")[0])


@pytest.mark.exhaustive
def test_a_record_is_copied_from_a_second_vedette_with_its_number_and_then_shows_as_a_duplicate(
    vedette, tmp_path, search, admin, client_of
):
    (tmp_path / "file.xml").write_text(
        xml("001 g42", "003 CaQQLa", "040 ## $aCaQQLa$bfre$cCaQQLa$flocal", "155 ## $aRomans d’espionnage")
    )
    assert vedette("import_records", tmp_path / "file.xml").returncode == 0
    vedette("adduser", "ana", "--role", "admin", "--password-stdin", input=b"a long test phrase\n", check=True)
    token = vedette("token", "ana", "--read-only", check=True).stdout.decode().strip()
    with second_vedette(vedette) as address:
        source = Source.objects.create(name="Voisin", address=f"{address}/sru", number_query="rec.identifier = {}")
        assert "refused access" in announced(search(source))
        Source.objects.update(address=f"{address}/sru?token={token}", version="2.0")
        page = search(source, "romans d'espionnage?")
        assert (headings(page), page.xpath("//*[@data-duplicate]")) == (["Romans d’espionnage"], [])

        editor = client_of(admin)
        opened = editor.post("/copy/open/", {"record": page.xpath("//input[@name='record']/@value")[0]}, follow=True)
        form = parse(opened).get_element_by_id("record-form")
        post(editor, form.action or opened.request["PATH_INFO"], {**form_values(parse(opened)), "action": "save"})
        saved = Record.objects.get()
        assert (saved.heading, saved.current.marc.first("035").first("a")) == ("Romans d’espionnage", "(CaQQLa)g42")
        (duplicate,) = search(source, "g42", by="number").xpath("//*[@data-duplicate]")
    assert [text_of(badge) for badge in duplicate.xpath("span")] == ["Same number", "Same heading"]


def test_yaz_ztest_is_searched_in_each_version_page_by_page(search, program, tmp_path):
    port = free_port()
    with serving([program("yaz-ztest"), "-T", f"tcp:127.0.0.1:{port}"], port, cwd=tmp_path) as address:
        for version in ("1.1", "1.2", "2.0"):
            source = Source.objects.create(name=version, address=f"{address}/Default", version=version)
            # How many records it finds, from 0 to 23, depends on the query in no useful way.
            pages = ((word, search(source, word)) for word in string.ascii_lowercase)
            word, first = next((word, page) for word, page in pages if page.xpath("//a[@rel='next']"))
            assert (len(headings(first)), headings(first)[0]) == (10, "How to program a computer")
            total = int(announced(first).removeprefix("Records 1 to 10 of "))
            last = search(source, word, start=total)
            assert (announced(last), last.xpath("//a/@rel")) == (f"Records {total} to {total} of {total}", ["prev"])
        source.address = f"{address}/Nothing"
        source.save()
        assert search(source).xpath("//*[@data-announce]/@class") == ["notice error"]


def test_a_local_duplicate_shows_by_number_by_heading_or_by_variant(remote, search, admin):
    publish(admin, authority("150 ## $aAutre nom", "010 ## $ash 85020966 "))
    publish(admin, authority("150 ## $aFélins", "450 ## $aCHATS"))
    remote.answer = envelope(2, xml("150 ## $aChats", "010 ## $ash85020966"), xml("150 ## $aChiens"))
    first, second = search(remote).xpath("//ol/li")
    assert [(text_of(line[0]), text_of(line[1])) for line in first.xpath("*[@data-duplicate]")] == [
        ("Autre nom", "Same number"),
        ("Félins", "Has this heading as a variant"),
    ]
    assert not second.xpath("*[@data-duplicate]")


def test_the_next_page_starts_after_what_the_source_really_sent(remote, search, django_assert_num_queries):
    remote.answer = envelope(30, *(xml(f"001 s{n}", f"150 ## $aSujet {n}") for n in range(4)))
    with django_assert_num_queries(5):
        search.client.get("/copy/", {"source": remote.pk, "q": "sujet"}, headers={"HX-Request": "true"})
    page = search(remote, start=5)
    assert announced(page) == "Records 5 to 8 of 30"
    assert parse_qs(page.xpath("//a[@rel='next']/@href")[0])["start"] == ["9"]
    sent = parse_qs(urlsplit(remote.calls[-1]).query)
    assert (sent["startRecord"], sent["key"], sent["query"]) == (["5"], ["secret"], ['"romans"'])


SURROGATE = "<diagnostic><uri>info:srw/diagnostic/1/64</uri><message>Indisponible</message></diagnostic>"


@pytest.mark.parametrize("packed", [str, escape])
@pytest.mark.parametrize("sent", ["-AB", "A-B", "AB-", "---"])
def test_a_diagnostic_in_place_of_a_record_takes_its_position(remote, search, sent, packed):
    remote.answer = envelope(9, *(packed(SURROGATE if one == "-" else xml(f"150 ## $a{one}")) for one in sent))
    page = search(remote, start=4)
    shown = ["-" if "Indisponible" in text_of(hit) else hit.xpath("string(.//b)") for hit in page.xpath("//ol/li")]
    assert ("".join(shown), announced(page)) == (sent, "Records 4 to 6 of 9")
    assert parse_qs(page.xpath("//a[@rel='next']/@href")[0])["start"] == ["7"]


@pytest.mark.parametrize("status", [429, 503])
@pytest.mark.parametrize("wait", [lambda: 600, lambda: http_date(time.time() + 600)])
def test_a_source_that_asks_to_wait_is_not_called_until_then(remote, search, status, wait):
    remote.answer = raw(f"HTTP/1.0 {status} Busy\r\nRetry-After: {wait()}\r\n\r\n")
    for _ in range(2):
        assert 500 < int(announced(search(remote)).split()[-2]) <= 600
    assert len(remote.calls) == 1


def test_a_short_wait_is_sat_out(remote, search):
    answers = [raw("HTTP/1.0 503 Busy\r\nRetry-After: 1\r\n\r\n"), envelope(1, xml("150 ## $aChats"))]
    remote.answer = lambda handler: answers.pop(0)(handler)
    assert headings(search(remote)) == ["Chats"]


def test_a_call_gives_a_contact_and_the_admin_is_told_when_there_is_none(remote, search, settings, admin, client_of):
    assert "gives no contact" in client_of(admin).get("/sources/").text
    settings.DEFAULT_FROM_EMAIL = "Bibliothèque <autorites@example.org>"
    remote.answer = envelope(0)
    search(remote)
    assert remote.agent == "Vedette (autorites@example.org)"


def preset(word):
    return next(source for source in presets_beside([]) if word in source.name)


@pytest.mark.parametrize(
    ("name", "typed", "query"),
    [
        *[("Name Auth", typed, 'bath.lccn = "n 79021164"') for typed in ("n79021164", "n  79021164 ", "N79-21164")],
        ("Subject", "http://id.loc.gov/authorities/subjects/sh85020966", 'bath.lccn = "sh 85020966"'),
        ("Name Auth", "(DLC)no2001012345", 'bath.lccn = "no2001012345"'),
        ("GND", "(DE-588)4030550-8", 'NID = "4030550-8"'),
        *[
            ("France", typed, 'aut.recordid all "11907966" and aut.status any "validated sparse"')
            for typed in (
                "11907966",
                "FRBNF119079660",
                "ark:/12148/cb11907966z",
                "http://a.test/ark:/12148/cb11907966z",
            )
        ],
    ],
)
def test_a_number_is_sent_as_each_national_file_wants_it(name, typed, query):
    assert query_for(preset(name), typed, by_number=True) == query


def test_presets_that_were_switched_on_earlier_gain_what_they_lacked(db):
    Source.objects.create(name="BnF", address=preset("France").address, word_query="aut.anywhere all {}")
    Source.objects.create(name="GND", address=preset("GND").address, word_query="PER = {}")
    import_module("catalog.sources.migrations.0002_idref_and_fuller_presets").complete_presets(apps, None)
    assert list(Source.objects.values_list("word_query", "number_query")) == [
        (preset("France").word_query, preset("France").number_query),
        ("PER = {}", preset("GND").number_query),
    ]


def test_a_source_for_copying_receives_what_is_typed_only_once_an_admin_asks(admin, client_of):
    Source.objects.create(name="Earlier", address="http://127.0.0.1/sru", offers_terms=True)
    import_module("catalog.sources.migrations.0004_look_ups_are_asked_for").keep_to_copying(apps, None)
    assert not any(each.offers_terms for each in presets_beside([]) if each.has_records)
    client = client_of(admin)
    assert not parse(client.get("/sources/new/")).xpath("//input[@name='offers_terms']/@checked")
    client.post("/sources/new/", {**FORM, "is_enabled": "on"})
    client.post("/sources/new/", {**FORM, "name": "Asked", "is_enabled": "on", "offers_terms": "on"})
    assert (Source.objects.count(), [each.name for each in Source.objects.offering_terms()]) == (3, ["Asked"])


def test_idref_is_searched_for_numbers_and_each_record_is_then_read(remote, search, admin, client_of):
    record = shared_path("corpus/unimarc-authority/idref-sudoc.xml").read_text().split("record>")[1]
    docs = "".join(f'<doc><str name="ppn_z">{number}</str></doc>' for number in ("026361000", "00000000X"))
    answers = {
        "/sru": raw(OK, f'<response><result name="response" numFound="25">{docs}</result></response>'),
        "/026361000.xml": raw(OK, f"<record>{record}record>"),
        "/00000000X.xml": raw("HTTP/1.0 404 None\r\n\r\n"),
    }
    remote.answer = lambda handler: answers[urlsplit(handler.path).path](handler)
    Source.objects.update(protocol="idref")
    page = search(remote, "Genève: (OR)", start=11)
    sent = parse_qs(urlsplit(remote.calls[0]).query)
    assert (sent["q"], sent["start"]) == (['all:("geneve" AND "or") AND NOT recordtype_z:r'], ["10"])
    found, missing = page.xpath("//ol/li")
    assert ("UNIMARC" in text_of(found), len(found.xpath("form"))) == (True, 1)
    assert ("00000000X could not be read" in text_of(missing), announced(page)) == (True, "Records 11 to 12 of 25")
    search(remote, "https://www.idref.fr/026361000", by="number")
    assert "q=ppn_z%3A026361000" in remote.calls[3]
    client_of(admin).post(f"/sources/{remote.pk}/", {"name": "ABES", "address": remote.address})
    assert Source.objects.values_list("name", "protocol").get() == ("ABES", "idref")


def test_one_damaged_record_costs_no_other(remote, search):
    remote.answer = envelope(2, xml("150 ## $aChats").replace("Chats", "A & B"), xml("150 ## $aChiens"))
    page = search(remote)
    assert (headings(page), len(page.xpath("//li/p[@class='notice error']"))) == (["Chiens"], 1)


@pytest.mark.parametrize(
    ("path", "opens"),
    [
        ("marc21-bibliographic/dnb-zdb-serials-sru.xml", True),
        ("other-formats/bnf-intermarc-authorities-sru.xml", False),
    ],
)
def test_recorded_replies_of_national_libraries_are_read(remote, search, path, opens):
    remote.answer = raw(OK, shared_path(f"corpus/{path}").read_bytes())
    hits = search(remote).xpath("//ol/li")
    assert {(bool(hit.xpath("form")), "INTERMARC" in hit.text_content()) for hit in hits} == {(opens, not opens)}


REFUSAL = "<diagnostics><diagnostic><message>Unsupported index</message><details>a&amp;b</details></diagnostic>"


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (envelope(0), "no record for this search"),
        (envelope(0, more=REFUSAL), "refused the search: Unsupported index (a&b)"),
        (envelope(3, "<dc><title>Chats</title></dc>"), "sent none in MARC"),
        (raw(OK, "<html>Bienvenue</html>"), "not an SRU search result"),
        (raw(OK), "not an SRU search result"),
        (raw("HTTP/1.0 500 Oops\r\n\r\n"), "HTTP error 500"),
        (raw("HTTP/1.0 302 Found\r\nLocation: /elsewhere?key=secret\r\n\r\n"), "/elsewhere, which was not called"),
        (raw("HTTP/1.0 400 Bad\r\n\r\n", REFUSAL), "refused the search: Unsupported index (a&b)"),
        (raw("HTTP/1.0 400 Bad\r\n\r\n<html/>"), "HTTP error 400"),
        (raw("HTTP/1.0 503 Busy\r\nRetry-After: soon\r\n\r\n"), "HTTP error 503"),
        (raw("HTTP/1.0 200 OK\r\nContent-Length: 99\r\n\r\n<a>"), "cut short or damaged"),
        (raw("bonjour\r\n"), "cut short or damaged"),
        (raw(OK, *[b" " * (1 << 20)] * 6), "larger than 5 MB"),
    ],
)
def test_a_reply_that_cannot_be_used_gets_its_own_message(remote, search, answer, message):
    remote.answer = answer
    assert message in announced(search(remote))
    assert len(remote.calls) == 1


@pytest.mark.parametrize("parts", [["", OK], list(OK), [OK, *" " * 20]], ids=["silence", "slow headers", "slow body"])
def test_the_limit_is_on_the_whole_time_however_the_reply_trickles(remote, search, monkeypatch, parts):
    monkeypatch.setattr(fetching, "MAX_SECONDS", 0.3)
    remote.answer = raw(*parts, pause=1 / len(parts))
    assert "did not finish answering" in announced(search(remote))


def test_a_source_that_is_down_or_has_no_tls_gets_its_own_message(remote, search):
    Source.objects.update(address=remote.address.replace("http:", "https:"))
    assert "secure connection" in announced(search(remote))
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        Source.objects.update(address=f"http://127.0.0.1:{closed.getsockname()[1]}/")
        assert "could not be reached" in announced(search(remote))


def test_only_a_source_that_is_listed_switched_on_and_chosen_is_called(remote, search):
    assert parse(search.client.get("/copy/?q=chats")).xpath("//input[@name='q']/@value") == ["chats"]
    assert "Type a word" in announced(search(remote, "?!"))
    assert "not set up for searches by number" in announced(search(remote, by="number"))
    assert "no longer offered" in announced(search(remote, source=remote.address.partition("?")[0]))
    Source.objects.update(is_enabled=False)
    assert "No source is switched on" in text_of(search(remote))
    assert remote.calls == []


def test_a_record_that_the_page_did_not_offer_is_not_opened(search):
    assert search.client.post("/copy/open/", {"record": "forged"}).status_code == 400


@given(st.text(max_size=60), st.booleans())
def test_typed_text_is_only_ever_a_term(text, by_number):
    source = Source(word_query="dc.title = {}", number_query="dc.title = {}")
    node = cql.parse(query_for(source, text, by_number=by_number) or "dc.title = nothing")
    while isinstance(node, cql.Boolean):
        assert (node.operator, node.right.index) == ("and", "title")
        node = node.left
    assert node.index == "title"


@pytest.mark.parametrize(
    ("field", "value", "code"),
    [
        ("address", "file:///catalogue.xml", "address"),
        ("address", "ftp://127.0.0.1/", "address"),
        ("address", "http://", "address"),
        ("address", "http://127.0.0.1:port/", "address"),
        ("address", "http://127.0.0.1/a b", "address"),
        ("address", "http://ana:secret@127.0.0.1/", "credentials"),
        ("word_query", "dc.title", "placeholder"),
    ],
)
def test_a_faulty_source_is_refused_at_its_field(db, field, value, code):
    assert SourceForm({**FORM, field: value}).has_error(field, code)


def test_presets_are_switched_off_until_an_admin_switches_one_on(admin, client_of, search):
    presets, client = presets_beside([]), client_of(admin)
    assert parse(client.get("/sources/")).xpath("//button[@name='on']/@value") == [preset.name for preset in presets]
    assert all(SourceForm({name: getattr(preset, name) for name in FORM}).is_valid() for preset in presets)
    assert not parse(search.client.get("/copy/")).xpath("//option")
    client.post("/sources/", {"on": presets[0].name})
    assert parse(search.client.get("/copy/")).xpath("//select[@name='source']/option/text()") == [presets[0].name]
    client.post("/sources/", {"off": presets[0].name})
    assert [source.is_enabled for source in Source.objects.all()] == [False]


def test_an_admin_adds_changes_and_removes_a_source(admin, client_of):
    client = client_of(admin)
    assert client.post("/sources/new/", {**FORM, "word_query": 'dc.title = "{}"'}).status_code == 302
    assert client.post("/sources/new/", FORM).status_code == 422
    source = Source.objects.get()
    assert source.word_query == "dc.title = {}"
    client.post(f"/sources/{source.pk}/", {**FORM, "name": "Autre"})
    assert Source.objects.get().name == "Autre"
    client.post(f"/sources/{source.pk}/", {"remove": ""})
    assert not Source.objects.exists()
