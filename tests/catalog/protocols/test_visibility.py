import pytest

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.library.versions import changing_profile
from catalog.records.index.writing import rebuild_indexes
from catalog.site.profile import replace_profile
from tests.support.batches import work
from tests.support.pages import parse
from tests.support.records import AUTHORITY, authority, publish

pytestmark = pytest.mark.usefixtures("public")

SECRETS = ["667 ## $aTabou1", "856 4# $uhttp://a.test/$xTabou2", "990 ## $aTabou3", "670 ## $aLarousse$9Tabou4"]
MARC = [
    "/id/{}",
    "/id/{}.xml",
    "/id/{}.json",
    "/oai?verb=ListRecords&metadataPrefix=marcxml",
    "/oai?verb=GetRecord&metadataPrefix=marcxml&identifier=oai:localhost:{}",
    "/oai?verb=ListRecords&metadataPrefix=marcxchange",
    "/sru?query=romans",
    "/sru?query=romans&recordSchema=marcxchange",
    "/sru?query=romans&recordXMLEscaping=string",
]
DERIVED = [
    "/id/{}.ttl",
    "/id/{}.jsonld",
    f"/id/vocabularies/{AUTHORITY}/local-fre.ttl",
    "/oai?verb=ListRecords&metadataPrefix=oai_dc",
    "/sru?query=romans&recordSchema=dc",
    "/sru?scanClause=a",
    "/reconcile/preview/{}",
    "/reconcile/suggest/entity?prefix=rom",
    '/reconcile?queries={{"q":{{"query":"romans"}}}}',
    "/catalogue/",
]


@pytest.fixture
def record(admin):
    lines = ["040 ## $aCaQMBN$bfre$cCaQMBN$flocal", "155 ## $aRomans", "386 ## $aBelges", "680 ## $iPortée"]
    return publish(admin, authority(*lines, *SECRETS))


def read(client, addresses, record, **headers):
    return [client.get(address.format(record.pk), headers=headers).getvalue().decode() for address in addresses]


def hits(client, query, **more):
    return client.get("/sru", {"query": query, **more}).text.count("<leader>")


def test_a_visitor_is_shown_nothing_that_is_not_public(record, client):
    texts = read(client, MARC + DERIVED, record)
    assert [("Romans" in text, "Tabou" in text) for text in texts] == [(True, False)] * len(texts)


def test_staff_and_tokens_get_marc_whole_and_no_cache_keeps_it(record, client, client_of, admin, token):
    texts = read(client, MARC, record, Authorization=f"Bearer {token}") + read(client_of(admin), MARC, record)
    assert {text.count("Tabou") for text in texts} == {len(SECRETS)}
    assert client.get(f"/id/{record.pk}.xml?token={token}")["Cache-Control"] == "private, no-store"
    assert "Tabou" not in client.get(f"/id/{record.pk}.xml?token={token[:-1]}").text


@pytest.mark.parametrize("word", ["tabou1", "tabou2", "tabou3", "tabou4"])
def test_a_visitors_search_does_not_match_it(record, client, token, word):
    queries = [f"anywhere = {word}", f'anywhere any "{word} zz"', f'anywhere all "romans {word}"']
    assert [hits(client, query, token=token) for query in queries] == [1, 1, 1]
    assert [hits(client, query) for query in [*queries, word, f"romans not anywhere = {word}"]] == [0, 0, 0, 0, 1]
    assert hits(client, 'anywhere all "romans larousse"') == 1
    assert not parse(client.get("/catalogue/", {"q": word, "in": "all"})).xpath("//td")
    assert client.get("/reconcile/suggest/entity", {"prefix": word}).json() == {"result": []}


def test_what_a_profile_hides_is_hidden_at_once_and_the_rest_is_found_again_after_reindex(record, client, token):
    assert all(word in client.get(f"/reconcile/preview/{record.pk}").text for word in ("Belges", "Portée"))
    marks = "386: {public: false}, 670: {public: false}, 680: {public: false}"
    replace_profile(f"formats: {{{AUTHORITY}: {{fields: {{{marks}}}}}}}")
    everything = " ".join(read(client, MARC + DERIVED, record))
    assert not [word for word in ("Belges", "Larousse", "Portée") if word in everything]
    assert (hits(client, "anywhere = larousse"), hits(client, "anywhere = romans")) == (0, 1)
    rebuild_indexes()
    assert (hits(client, "anywhere = larousse"), hits(client, "anywhere = test")) == (0, 1)
    assert hits(client, "anywhere = larousse", token=token) == 1


def test_a_visitor_finds_what_is_still_public_with_no_command_run(record, admin, client):
    with changing_profile(user=admin):
        replace_profile(f"formats: {{{AUTHORITY}: {{fields: {{670: {{public: false}}}}}}}}")
    work()
    assert (hits(client, "anywhere = larousse"), hits(client, "anywhere = belges")) == (0, 1)


def test_a_visitor_is_not_told_the_heading_of_a_record_that_was_simply_deleted(record, admin, client, client_of):
    publish_changes([deletion(record.current)], user=admin)
    assert "Romans" not in " ".join(read(client, MARC + DERIVED, record))
    assert client.get(f"/id/{record.pk}").status_code == 410
    assert all("Romans" in text for text in read(client_of(admin), ["/id/{}", "/reconcile/preview/{}"], record))


def test_a_link_to_a_deleted_record_does_not_give_its_heading(admin, client):
    gone = publish(admin, authority("001 g1", "003 CaQMBN", "155 ## $aTabou1"))
    kept = publish(admin, authority("155 ## $aRomans", "555 ## $aAutre$0(CaQMBN)g1"))
    publish_changes([deletion(gone.current)], user=admin)
    assert "Tabou1" not in " ".join(read(client, MARC + DERIVED, kept))


@pytest.mark.parametrize("is_public", [True, False])
def test_no_answer_repeats_the_token_in_its_address(record, client, token, settings, is_public):
    settings.PUBLIC = is_public
    for address in [*MARC, *DERIVED, "/reconcile", "/sru", "/id/vocabularies/", "/id/999"]:
        answer = client.get(f"{address.format(record.pk)}{'&' if '?' in address else '?'}token={token}")
        assert answer.status_code != 401
        assert token not in answer.getvalue().decode() + str(answer.headers)
