import json

import pytest
from django.test import Client
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st
from jsonschema import validate

from catalog.accounts.models import Token
from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.records.models import Record
from tests.support.pages import parse, text_of
from tests.support.records import authority, change_to, publish, submit


def having(**properties):
    """Every property is required, which is stricter than the protocol's own schemas."""
    return {"type": "object", "properties": properties, "required": list(properties)}


def several(items):
    return {"type": "array", "items": items, "uniqueItems": True}


TEXT, WHOLE = {"type": "string", "minLength": 1}, {"type": "integer"}
TEMPLATE = {**TEXT, "pattern": r"\{\{id\}\}"}
NAMED = having(id=TEXT, name=TEXT)
SERVICE = having(service_url=TEXT, service_path=TEXT)
MANIFEST = having(
    versions={**several(TEXT), "contains": {"const": "0.2"}},
    name=TEXT,
    identifierSpace=TEXT,
    schemaSpace=TEXT,
    defaultTypes=several(NAMED),
    view=having(url=TEMPLATE),
    preview=having(url=TEMPLATE, width=WHOLE, height=WHOLE),
    suggest=having(entity=SERVICE, type=SERVICE, property=SERVICE),
)
CANDIDATE = having(
    id=TEXT, name=TEXT, description=TEXT, type=several(NAMED), score={"type": "number"}, match={"type": "boolean"}
)
RESULTS = {"type": "object", "additionalProperties": having(result=several(CANDIDATE))}
SUGGESTED = {
    "entity": having(result=several(having(id=TEXT, name=TEXT, description=TEXT, notable=several(NAMED)))),
    "type": having(result=several(NAMED)),
    "property": having(result=several(NAMED)),
}
HUGO = "Hugo, Victor, 1802-1885"


@pytest.fixture
def catalogue(public, admin, cataloguer):
    records = [
        authority("100 1# $aHugo, Victor,$d1802-1885", "400 1# $aGiugo, Viktor", "010 ## $an  79091479 "),
        authority("100 1# $aHugo, Victor,$d1802-1885.$tMisérables"),
        authority("100 1# $aRoy, Jean"),
        authority("100 1# $aRoy, Jean,$d1923-"),
        authority("100 1# $aGagnon, Marie", "008 260101nn#anznnbabn###########n#aba#####d"),
        authority("150 ## $aDivers", "008 260101nn#bnznnbbbn###########n#ann#####d", "260 ## $iVoir$aRomans"),
        authority("150 ## $aPêche"),
        authority("150 ## $aMercure"),
        authority("150 ## $aMercure (Planète)"),
        authority("150 ## $aOrange"),
        authority("151 ## $aOrange"),
        authority("155 ## $aRomans", "455 ## $aFictions"),
        authority("155 ## $aRomans policiers", "455 ## $aPolars", "455 ## $aFictions"),
        authority("155 ## $aFables"),
        authority("155 ## $aFables", "040 ## $aCaQMBN$beng$cCaQMBN"),
    ]
    publish_changes([change_to(record) for record in records], user=admin)
    publish_changes([deletion(publish(admin, authority("155 ## $aWesterns")).current)], user=admin)
    submit(cataloguer, authority("155 ## $aHaïkus"))


def results(**queries):
    response = Client().post("/reconcile", {"queries": json.dumps(queries)})
    assert response.status_code == 200
    validate(response.json(), RESULTS)
    assert list(response.json()) == list(queries)
    return {key: answer["result"] for key, answer in response.json().items()}


def verdict(name=None, **query):
    """The first candidate's name, and whether it is a match."""
    found = results(q={"query": name, **query} if name is not None else query)["q"]
    assert [one["score"] for one in found] == sorted((one["score"] for one in found), reverse=True)
    assert not any(one["match"] for one in found[1:])
    return (found[0]["name"], found[0]["match"]) if found else None


def suggested(what, **parameters):
    reply = Client().get(f"/reconcile/suggest/{what}", parameters).json()
    validate(reply, SUGGESTED[what])
    return reply["result"]


def test_a_name_matches_only_when_there_is_no_doubt(catalogue):
    expected = {
        HUGO: (HUGO, True),
        "HUGO VICTOR (1802-1885)": (HUGO, True),
        "Giugo, Viktor": (HUGO, True),
        "n 79091479": (HUGO, True),
        "polars": ("Romans policiers", True),
        "Romans": ("Romans", True),
        "peche": ("Pêche", True),
        "Pe\u0302che": ("Pêche", True),
        "Roy, Jean, 1923-": ("Roy, Jean, 1923-", True),
        # Only alike.
        "Victor Hugo": (HUGO, False),
        "Hugo, Victor (écrivain)": (HUGO, False),
        "Romans policeirs": ("Romans policiers", False),
        "Péché": ("Pêche", False),
        # A namesake, another kind, another vocabulary, a shared variant.
        "Roy, Jean": ("Roy, Jean", False),
        "Mercure": ("Mercure", False),
        "Orange": ("Orange", False),
        "Fables": ("Fables", False),
        "Fictions": ("Romans", False),
        # A name that several persons share, and a heading that is not to be used.
        "Gagnon, Marie": ("Gagnon, Marie", False),
        "Divers": ("Divers", False),
        # Deleted, under review, and nothing at all.
        "Westerns": None,
        "Haïkus": None,
        "?!": None,
        "": None,
    }
    assert {name: verdict(name) for name in expected} == expected


def test_an_id_is_a_candidate_and_a_stable_address_a_match(catalogue):
    pk = Record.objects.get(heading=HUGO).pk
    assert verdict(str(pk)) == (HUGO, False)
    assert verdict(f"http://testserver/id/{pk}") == (HUGO, True)


def test_types_and_properties_settle_a_doubt(catalogue):
    assert verdict("Orange", type="place") == ("Orange", True)
    assert verdict("Orange", type=["place", "topic"]) == ("Orange", False)
    assert verdict("Orange", type=["place", "topic"], type_strict="all") is None
    assert verdict("Romans", type="person") is None
    assert verdict("Fables", properties=[{"pid": "language", "v": "eng"}]) == ("Fables", True)
    assert verdict("Fables", properties=[{"pid": "vocabulary", "v": ["rvm", {"id": "lcsh"}]}]) is None
    assert verdict("Romans", properties=[{"pid": "colour", "v": 3}]) == ("Romans", True)
    number = [{"pid": "identifier", "v": "(DLC)n79091479"}]
    assert verdict(properties=number) == verdict(HUGO, properties=number) == (HUGO, True)
    assert verdict("Romans", properties=number)[1] is False


def test_a_limit_shortens_the_list_without_hiding_a_doubt(catalogue):
    batch = results(one={"query": "Orange", "limit": 1}, many={"query": "Orange", "limit": 1e99})
    assert [one["match"] for one in batch["one"]] == [False]
    assert [one["type"][0]["id"] for one in batch["many"]] == ["topic", "place"]


def test_a_client_with_a_token_in_its_address_can_follow_the_whole_manifest(catalogue, settings, token, client):
    settings.PUBLIC = False
    manifest = client.get("/reconcile", {"token": token}).json()
    validate(manifest, MANIFEST)
    assert [kind["id"] for kind in manifest["defaultTypes"]] == ["person", "topic", "place", "genre", "name_title"]
    assert token[4:] not in str(manifest)
    assert manifest["view"]["url"] == "http://testserver/id/{{id}}"
    batch = client.get("/reconcile", {"token": token, "queries": '{"q": {"query": "polars"}}'}).json()
    record_id = batch["q"]["result"][0]["id"]
    addresses = [manifest["preview"]["url"].replace("{{id}}", record_id)]
    addresses += [f"{one['service_url']}{one['service_path']}&prefix=p" for one in manifest["suggest"].values()]
    assert [client.get(address).status_code for address in addresses] == [200] * 4
    assert [client.get(address.partition("?")[0]).status_code for address in addresses] == [401] * 4
    key = addresses[0].partition("?key=")[2]
    others = [f"/id/{record_id}.xml?key={key}", f"/reconcile?key={key}", f"/oai?token={key}", addresses[0][:-1]]
    assert [client.get(address).status_code for address in others] == [401] * 4
    Token.objects.all().delete()
    assert client.get(addresses[0]).status_code == 401


def test_a_name_with_a_title_is_not_a_person(catalogue, client):
    work = f"{HUGO}. Misérables"
    found = results(**{kind: {"query": "Hugo, Victor", "type": kind} for kind in ("person", "name_title")})
    assert [(one["name"], one["type"][0]["id"]) for one in found["person"]] == [(HUGO, "person")]
    assert [(one["name"], one["type"][0]["name"]) for one in found["name_title"]] == [(work, "Name and title")]
    assert (verdict(work), verdict(work, type="name_title")) == ((work, True), (work, True))
    pk = found["name_title"][0]["id"]
    assert verdict(work, type="person") in (None, (HUGO, False))
    for kind, name in (("person", HUGO), ("name_title", work)):
        assert [one["name"] for one in suggested("entity", prefix="hugo", type=kind)] == [name]
    assert suggested("entity", prefix=pk, type="person") == []
    assert "Name and title" in client.get(f"/reconcile/preview/{pk}").text


def test_suggestions_complete_entities_types_and_properties(catalogue):
    assert [one["name"] for one in suggested("entity", prefix="rom")] == ["Romans", "Romans policiers"]
    assert [one["name"] for one in suggested("entity", prefix="rom", cursor=1)] == ["Romans policiers"]
    assert [one["notable"][0]["id"] for one in suggested("entity", prefix="ora", type="place")] == ["place"]
    assert suggested("entity", prefix=Record.objects.get(heading="Pêche").pk)[0]["name"] == "Pêche"
    assert suggested("entity", prefix=Record.objects.get(heading="Westerns").pk) == suggested("entity") == []
    assert [one["id"] for one in suggested("type", prefix="perso")] == ["person"]
    assert [one["id"] for one in suggested("property", prefix="lang")] == ["language"]


def test_the_preview_alone_may_be_framed(catalogue, client):
    pk = Record.objects.get(heading="Romans policiers").pk
    preview, page = client.get(f"/reconcile/preview/{pk}"), client.get(f"/id/{pk}")
    assert [text_of(line) for line in parse(preview).iter("dd")] == ["Polars", "Fictions"]
    assert "X-Frame-Options" not in preview
    assert preview["Content-Security-Policy"] == page["Content-Security-Policy"].replace(
        "ancestors 'none'", "ancestors *"
    )
    assert (page["X-Frame-Options"], "ancestors 'none'" in page["Content-Security-Policy"]) == ("DENY", True)


@pytest.mark.django_db
def test_any_site_may_call_the_service_but_not_with_a_cookie_nor_by_jsonp(client, client_of, cataloguer):
    refused, preflight = client.get("/reconcile"), client.options("/reconcile/suggest/entity")
    assert (refused.status_code, preflight.status_code) == (401, 204)
    assert "Authorization" in preflight["Access-Control-Allow-Headers"]
    answered = client_of(cataloguer).get("/reconcile", {"callback": "steal"}, headers={"Origin": "http://other.test"})
    validate(answered.json(), MANIFEST)
    for response in (refused, preflight, answered):
        assert response["Access-Control-Allow-Origin"] == "*"
        assert "Access-Control-Allow-Credentials" not in response


@pytest.mark.parametrize(
    ("queries", "status"),
    [
        ("", 400),
        ("[]", 400),
        ('{"q": {}}', 400),
        ('{"q": {"query": 3}}', 400),
        ('{"q": {"query": "a", "limit": 0}}', 400),
        ('{"q": {"query": "\\ud800"}}', 400),
        pytest.param('{"q": {"query": "a", "x": ' + "[" * 100_000, 400, id="deep"),
        pytest.param(json.dumps({n: {"query": "a"} for n in range(51)}), 413, id="long"),
    ],
)
def test_a_faulty_batch_is_refused_with_its_reason(public, client, queries, status):
    response = client.post("/reconcile", {"queries": queries})
    assert (response.status_code, bool(response.json()["message"])) == (status, True)


def test_no_name_can_break_a_query(catalogue):
    @hypothesis_settings(max_examples=40)
    @given(st.text())
    def check(name):
        assert len(results(q={"query": name, "limit": 2, "properties": [{"pid": "identifier", "v": name}]})["q"]) <= 2
        assert len(suggested("entity", prefix=name, cursor=name)) <= 10

    check()
