import subprocess
from io import BytesIO

import pytest
from django.test import Client
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st
from lxml import etree

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.records.models import Record
from fieldspecs.files.reading import read_records
from tests.support.records import authority, change_to, publish, submit

FIRST, SECOND = "http://www.loc.gov/zing/srw/", "http://docs.oasis-open.org/ns/search-ws/"
EVERYONE = ["Hugo, Victor, 1802-1885", "Poésie", "Québec", "Romans", "Romans historiques", "Romans policiers"]


@pytest.fixture
def catalogue(public, admin, cataloguer):
    records = [
        authority("155 ## $aRomans policiers", "455 ## $aPolars", "680 ## $iRécits d’une enquête."),
        authority("155 ## $aRomans historiques", "455 ## $wnnna$aCaché"),
        authority("155 ## $aRomans"),
        authority("155 ## $aPoésie", "035 ## $a(CaQQLa)201-0001"),
        authority("100 1# $aHugo, Victor,$d1802-1885", "010 ## $an  79091479 "),
        authority("151 ## $aQuébec"),
    ]
    publish_changes([change_to(record) for record in records], user=admin)
    gone = publish(admin, authority("155 ## $aRomans noirs", "035 ## $a(CaQQLa)201-0002"))
    publish_changes([deletion(gone.current)], user=admin)
    submit(cataloguer, authority("155 ## $aRomans roses"))


def ask(**parameters):
    response = Client().get("/sru", parameters)
    assert response.status_code == 200
    return etree.fromstring(response.content)


def texts(reply, name):
    return [found.text for found in reply.iter(f"{{*}}{name}")]


def titles(reply):
    return [record[0].text for record in reply.iter("{*}dc")]


def found(query):
    reply = ask(query=query, recordSchema="dc")
    assert not texts(reply, "uri"), query
    assert texts(reply, "numberOfRecords") == [str(len(titles(reply)))]
    return titles(reply)


@pytest.mark.parametrize("binding", ["get 1.2", "post 1.2", "get 2.0"])
def test_yaz_client_explains_searches_and_scans(live_server, catalogue, settings, token, program, binding, tmp_path):
    settings.PUBLIC = False
    commands = [
        f"sru {binding}",
        f"auth reader {token}",
        f"open {live_server.url}/sru",
        "querytype cql",
        "explain",
        "find heading = romans not cql.anywhere = enquete",
        "show 2",
        "scan heading = polars",
        "find shelfmark = x",
        "quit",
    ]
    run = subprocess.run(program("yaz-client"), input="\n".join(commands), capture_output=True, text=True, cwd=tmp_path)
    assert '<name set="vedette">heading</name>' in run.stdout
    assert "Number of hits: 2" in run.stdout
    assert "pos=2 schema=info:srw/schema/1/marcxml-v1.1" in run.stdout
    assert '<subfield code="a">Romans historiques</subfield>' in run.stdout
    assert "Polars: 1 inner" in run.stdout
    assert "info:srw/diagnostic/1/16" in run.stdout


def test_each_index_and_relation_finds_published_live_records(catalogue):
    romans = ["Romans", "Romans historiques", "Romans policiers"]
    expected = {
        "romans": romans,
        "POESIE": ["Poésie"],
        "heading = polars": ["Romans policiers"],
        'dc.title all "victor hugo"': ["Hugo, Victor, 1802-1885"],
        'heading any "québec polars"': ["Québec", "Romans policiers"],
        "heading == romans": ["Romans"],
        'heading exact "hugo victor 1802-1885"': ["Hugo, Victor, 1802-1885"],
        'heading == "romans p*"': ["Romans policiers"],
        'heading ==/unmasked "romans p*"': [],
        'heading adj "victor 1802"': ["Hugo, Victor, 1802-1885"],
        'heading adj "victor hugo"': [],
        "heading = rom*": romans,
        "heading = enquête": [],
        "cql.anywhere = enquête": ["Romans policiers"],
        'rec.identifier = "n 79091479"': ["Hugo, Victor, 1802-1885"],
        'identifier = "http://id.loc.gov/authorities/names/n79091479"': ["Hugo, Victor, 1802-1885"],
        'identifier any "(CaQQLa)201-0001 (CaQQLa)201-0002"': ["Poésie"],
        "identifier = 201-0001": ["Poésie"],
        "identifier = 201-000": [],
        "identifier = v0000003": ["Romans"],
        "kind = place or kind = person": ["Hugo, Victor, 1802-1885", "Québec"],
        "romans not (polars or historiques)": ["Romans"],
        "poésie or romans and polars": ["Romans policiers"],
        "format = unimarc-authority": [],
        '> x = "info:srw/cql-context-set/1/dc-v1.1" x.title = québec': ["Québec"],
        "cql.allRecords = 1": EVERYONE,
        r'"romans\? \"roses\""': [],
    }
    assert {query: found(query) for query in expected} == expected


def test_the_heading_that_was_asked_for_comes_first(public, admin):
    for heading in ("Amis des chats", "Chats"):
        publish(admin, authority(f"150 ## $a{heading}"))
    assert found("chats") == ["Chats", "Amis des chats"]


def test_results_are_paged_and_a_record_is_found_again_by_its_identifier(catalogue):
    first, last = (ask(query="cql.allRecords=1", recordSchema="dc", maximumRecords=4, startRecord=n) for n in (1, 5))
    assert titles(first) + titles(last) == EVERYONE
    assert (texts(first, "nextRecordPosition"), texts(last, "nextRecordPosition")) == (["5"], [])
    assert texts(last, "recordPosition") == ["5", "6"]
    assert found(f'rec.identifier = "{texts(last, "recordIdentifier")[0]}"') == ["Romans historiques"]
    counted = ask(query="romans", maximumRecords=0)
    assert [etree.QName(part).localname for part in counted] == ["version", "numberOfRecords"]


@pytest.mark.parametrize(
    ("parameters", "namespace", "escaping"),
    [
        ({"version": "1.2", "operation": "searchRetrieve"}, FIRST, "recordPacking"),
        ({}, f"{SECOND}sruResponse", "recordXMLEscaping"),
    ],
)
def test_each_version_gives_the_record_as_xml_or_as_a_string(catalogue, parameters, namespace, escaping):
    for form in ("xml", "string"):
        reply = ask(query="polars", **parameters, **{escaping: form})
        assert reply.tag == f"{{{namespace}}}searchRetrieveResponse"
        assert (texts(reply, escaping), len(reply.find(".//{*}recordData"))) == ([form], int(form == "xml"))
        (reading,) = read_records(BytesIO(etree.tostring(reply)))
        assert reading.record == Record.objects.get(heading="Romans policiers").current.marc


def test_plain_search_terms_are_not_read_as_cql(catalogue):
    assert titles(ask(queryType="searchTerms", query="hugo (victor?", recordSchema="dc")) == EVERYONE[:1]


def test_every_index_that_explain_lists_can_be_searched(catalogue):
    reply = ask()
    assert reply.tag == f"{{{SECOND}sruResponse}}explainResponse"
    queries = [
        f"{name.get('set')}.{name.text} {relation} zzz"
        for index in reply.iter("{*}index")
        for name in index.iter("{*}name")
        for relation in texts(index, "supports")
    ]
    assert {query.split()[0] for query in queries if found(query)} == {"cql.allRecords"}


@pytest.mark.parametrize(
    ("term", "position", "size", "expected"),
    [
        ("polars", 1, 2, ["Polars inner", "Québec inner"]),
        ("polars", 0, 1, ["Québec inner"]),
        ("polars", 2, 3, ["Poésie inner", "Polars inner", "Québec inner"]),
        ("polars", 3, 2, ["Hugo, Victor, 1802-1885 first", "Poésie inner"]),
        ("q", 1, 1, ["Québec inner"]),
        ('""', 3, 2, ["Hugo, Victor, 1802-1885 first", "Poésie inner"]),
        ('"romans i"', 1, 5, ["Romans policiers last"]),
        ("zzz", 1, 5, []),
    ],
)
def test_a_scan_lists_headings_and_shown_variants_around_a_term(catalogue, term, position, size, expected):
    reply = ask(scanClause=f"heading = {term}", responsePosition=position, maximumTerms=size)
    assert reply.tag == f"{{{SECOND}scan}}scanResponse"
    assert [f"{term[2].text} {term[3].text}" for term in reply.iter("{*}term")] == expected


def test_a_scanned_term_finds_as_many_records_as_it_says(catalogue, admin):
    publish(admin, authority("150 ## $aL’énigme (C++)", "450 ## $aPolars"))
    terms = [(term[0].text, int(term[1].text)) for term in ask(scanClause='heading=""').iter("{*}term")]
    assert ("polars", 2) in terms
    assert [(value, len(found(f'heading == "{value}"'))) for value, _ in terms] == terms


DIAGNOSTICS = [
    (4, {"operation": "update"}),
    (5, {"version": "3.0", "query": "a"}),
    (6, {"query": "a", "startRecord": "0"}),
    (6, {"query": "a", "maximumRecords": "many"}),
    (7, {"operation": "searchRetrieve", "version": "1.2"}),
    (7, {"operation": "scan", "version": "1.2"}),
    (8, {"query": "a", "colour": "red"}),
    (10, {"query": "heading ="}),
    (10, {"query": "a and"}),
    (10, {"scanClause": "a and b"}),
    (11, {"query": "a", "queryType": "sql"}),
    (12, {"query": "a" * 2001}),
    (13, {"query": "(a"}),
    (13, {"query": "a)"}),
    (13, {"query": "(" * 999 + "a" + ")" * 999}),
    (13, {"query": "a not (" * 6 + "a" + ")" * 6}),
    (14, {"query": '"a'}),
    (15, {"query": "bib.name = a"}),
    (16, {"query": "dc.heading = a"}),
    (16, {"scanClause": "kind = a"}),
    (19, {"query": "heading > a"}),
    (20, {"query": "heading =/phonetic a"}),
    (22, {"query": "cql.anywhere adj a"}),
    (23, {"query": f'"{"a " * 31}"'}),
    (27, {"query": 'heading = ""'}),
    (28, {"query": "rom?ns"}),
    (28, {"query": "identifier = v0*"}),
    (31, {"query": "^romans"}),
    (38, {"query": " or ".join("a" * 22)}),
    (38, {"query": f'heading any "{"a " * 22}"'}),
    (39, {"query": "a prox b"}),
    (46, {"query": "a and/rel.combine=sum b"}),
    (49, {"query": "*mans"}),
    (61, {"query": "romans", "startRecord": "4"}),
    (66, {"query": "a", "recordSchema": "mods"}),
    (71, {"query": "a", "recordXMLEscaping": "json"}),
    (72, {"query": "a", "recordXPath": "/a"}),
    (80, {"query": "a sortBy dc.title"}),
    (80, {"query": "a", "sortKeys": "title"}),
    (110, {"query": "a", "stylesheet": "a.xsl"}),
    (120, {"scanClause": "a", "responsePosition": "22"}),
    (121, {"scanClause": "a", "maximumTerms": "201"}),
]


def test_a_faulty_request_gets_the_standard_diagnostic(catalogue):
    for number, parameters in DIAGNOSTICS:
        assert texts(ask(**parameters), "uri") == [f"info:srw/diagnostic/1/{number}"], parameters
    assert ask(version="1.2", query="(").find(f".//{{{FIRST}diagnostic/}}uri") is not None
    assert ask(version="2.0", query="(").find(f".//{{{SECOND}diagnostic}}uri") is not None


def test_the_largest_queries_allowed_are_answered(catalogue):
    words = " ".join("abcdefghijklmnopqrstuvwxyz0123")
    assert found(" or ".join([f'"{words}"'] * 21)) == []
    assert found(f'cql.serverChoice any "{words[:41]}"') == EVERYONE
    deepest = "romans not (" * 5 + 'cql.serverChoice adj "polars"' + ")" * 5
    assert found(deepest + " or zzz and romans" * 7) == ["Romans", "Romans historiques"]
    assert found("polars" + " or zzz not yyy" * 10) == ["Romans policiers"]


def test_no_term_can_break_a_search_or_a_scan(catalogue):
    @hypothesis_settings(max_examples=40)
    @given(st.sampled_from(["", "heading ==", "heading adj", "identifier any", "anywhere any", "kind ="]), st.text())
    def check(start, term):
        assert len(texts(ask(query=f'{start} "{term}"'), "numberOfRecords")) == 1
        assert ask(scanClause=f'"{term}"').tag.endswith("scanResponse")

    check()


def test_a_search_makes_three_queries(catalogue, django_assert_num_queries):
    with django_assert_num_queries(3):
        ask(query="romans or identifier = x")


def test_soap_is_declined_in_plain_words(public, client):
    assert client.post("/sru", "<Envelope/>", "text/xml").status_code == 415
