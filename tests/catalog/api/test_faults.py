"""Whatever a client sends, it gets a documented JSON answer that names the fault."""

import json
from urllib.parse import urlencode

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from catalog.accounts.actions import deactivate
from catalog.records.models import ChangeSet
from fieldspecs.files.marcjson import to_marc_json
from tests.support.records import authority, publish

MARC = to_marc_json(authority("150 ## $aChats"))
HUGE = 10**30
quickly = settings(max_examples=80, suppress_health_check=[HealthCheck.function_scoped_fixture])
texts = st.text(st.sampled_from('aé 1$"*(\0\x1f\n\ud800\uffff'), max_size=4)
values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | texts,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(texts, inner, max_size=2),
    max_leaves=4,
)


def with_value(value):
    return json.dumps({"marc": MARC}).encode().replace(b'"Chats"', value)


def test_a_missing_wrong_or_dead_token_is_challenged(client, api, reviewer, admin):
    answers = [client.get("/api/v1/records", headers={"Authorization": given}) for given in ("", "Bearer vdt_0")]
    deactivate(reviewer, user=admin)
    for answer in (*answers, api("GET", "records")):
        assert (answer.status_code, answer["WWW-Authenticate"][:6], list(answer.json())) == (401, "Bearer", ["detail"])


@pytest.mark.parametrize(
    ("body", "status", "named"),
    [
        (b"", 400, "JSON"),
        (b"[]", 400, "JSON"),
        (b"null", 400, "JSON"),
        (b'{\n"marc": }', 400, "2"),
        (b'{"reason": "caf\xe9"}', 400, "16"),
        (b"[" * 100_000, 400, ""),
        (b"9" * 5000, 400, ""),
        (with_value(b'"Chats", "a": "Chiens"'), 400, '"a"'),
        ({}, 400, "marc"),
        ({"marc": [None, None]}, 400, "marc"),
        ({"marc": MARC, "format": "marc22"}, 400, "unimarc-authority"),
        ({"marc": MARC, "reason": 1}, 400, "reason"),
        ({"marc": MARC, "reason": "a\0"}, 400, "NUL"),
        ({"marc": MARC, "reason": "a\ud800"}, 400, "NUL"),
        ({"marc": MARC, "reason": "a" * 10_001}, 400, "10000"),
        (b" " * (5 << 20), 413, "4"),
        (b" " * (21 << 20), 413, "4"),
    ],
    ids=lambda value: ascii(value[:20] if isinstance(value, bytes) else value)[-30:],
)
def test_a_malformed_body_is_refused_in_either_language(api, body, status, named):
    english, french = (api("POST", f"records?lang={language}", body) for language in ("en", "fr"))
    assert (english.status_code, french.status_code) == (status, status)
    assert named in english.json()["detail"]
    assert named in french.json()["detail"]
    assert english.json() != french.json()
    assert not ChangeSet.objects.exists()


def test_a_language_that_is_not_offered_is_refused(api):
    answer = api("GET", "records?lang=null")
    assert (answer.status_code, answer.json()) == (400, {"detail": "“lang” must be one of: en, fr."})


@pytest.mark.parametrize("value", [b"1", b"null", b'"\\ud800"', b"[" * 400 + b"]" * 400], ids=lambda value: value[:8])
def test_what_is_not_a_record_is_a_problem_like_any_other(api, value):
    saved, checked = api("POST", "records", with_value(value)), api("POST", "validate", with_value(value))
    assert (saved.status_code, checked.status_code) == (422, 200)
    assert saved.json() == checked.json()
    assert [problem["code"] for problem in saved.json()["problems"]] == ["unreadableRecord"]


def test_a_nul_in_a_value_is_an_error_at_its_place(api):
    problems = api("POST", "records", with_value(b'"Ch\\u0000ats"')).json()["problems"]
    assert [(each["tag"], each["subfield"]) for each in problems if each["severity"] == "error"] == [("150", "a")]


@pytest.mark.parametrize("query", ["page=0", "page=x", f"page={HUGE}", "in=notes", "format=x", "q=%00"])
def test_a_malformed_parameter_is_named(api, query):
    response = api("GET", f"records?{query}")
    assert response.status_code == 400
    assert f"“{query.partition('=')[0]}”" in response.json()["detail"]


@pytest.mark.parametrize("number", [0, 2**63, HUGE])
def test_an_id_that_names_nothing_is_not_found(api, number):
    answers = [
        *(api("GET", path) for path in (f"records/{number}", f"records/{number}/revisions", f"change-sets/{number}")),
        api("PUT", f"records/{number}", {"marc": MARC, "base_revision": number}),
        api("DELETE", f"records/{number}?base_revision={number}"),
        api("POST", "validate", {"marc": MARC, "id": number}),
        *(api("POST", f"change-sets/{number}/{verb}") for verb in ("approve", "return", "undo")),
    ]
    assert {answer.status_code for answer in answers} == {404}


@pytest.mark.parametrize(
    "path", ["", "v2/records", "v1/records/", "v1/records/-1", "v1/%0A", "v1/records/" + "9" * 5000], ids=len
)
def test_an_unknown_address_answers_in_json(api, path):
    response = api.client.get(f"/api/{path}")
    assert (response.status_code, list(response.json())) == (404, ["detail"])


def test_a_wrong_method_lists_the_right_ones(api):
    response = api.client.patch("/api/v1/records/1")
    assert (response.status_code, response["Allow"], list(response.json())) == (405, "DELETE, GET, PUT", ["detail"])


def test_any_body_gets_a_documented_answer(api, admin):
    record = publish(admin, authority("150 ## $aChats"))
    subfields = st.lists(st.dictionaries(st.sampled_from("aw0") | texts, texts, max_size=1), max_size=3)
    contents = texts | st.fixed_dictionaries({"subfields": subfields}, optional={"ind1": texts})
    fields = st.lists(st.dictionaries(st.sampled_from(["001", "008", "100", "550", "LDR"]), contents, max_size=1))
    leaders = st.just(MARC["leader"]) | texts
    records = st.builds(lambda leader, more: {"leader": leader, "fields": MARC["fields"] + more}, leaders, fields)
    keys = dict.fromkeys(["reason", "format", "base_revision", "id", "version", "comment"], values)
    bodies = values | st.fixed_dictionaries({"marc": records | values}, optional=keys)

    @quickly
    @given(bodies | st.fixed_dictionaries({"marc": records}))
    def send(body):
        for path in ("records", "validate", f"change-sets/{record.current.change_set_id}/approve"):
            assert api("POST", path, body).status_code < 500
        record.refresh_from_db()
        edit = {"base_revision": record.version, **body} if isinstance(body, dict) else body
        assert api("PUT", f"records/{record.pk}", edit).status_code < 500

    send()


@quickly
@given(texts | st.text())
def test_any_search_gets_a_documented_answer(api, text):
    response = api("GET", "records?" + urlencode({"q": text}, errors="surrogatepass"))
    assert response.status_code == (400 if "\0" in text else 200)
