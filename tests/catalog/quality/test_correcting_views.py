import pytest

from catalog.accounts.tokens import create_token
from catalog.batches.models import Batch
from catalog.records.kept_errors import to_correct
from tests.support.batches import counts, load, publish_staged, stored, term, work
from tests.support.pages import form_values, name_of, parse, post

NO_SOURCE, REPEATED = "755 #7 $aOdes$2", "667 ## $aOne$aTwo"


@pytest.fixture(autouse=True)
def _loaded(db):
    records = term(1, "Alpha", NO_SOURCE), term(2, "Beta", REPEATED), term(3, "Gamma", NO_SOURCE)
    load(*records, term(4, "Delta", "555 ## $aAlpha"), keep_errors=True)


def test_the_mark_shows_with_the_record(client_of, cataloguer):
    alpha, delta = stored("Alpha").get_absolute_url(), stored("Delta").get_absolute_url()
    for url in (alpha, f"{alpha}edit/", f"{alpha}history/", delta, "/records/?q=alpha", "/browse/?q=alpha"):
        assert parse(client_of(cataloguer).get(url)).xpath("//*[@data-to-correct]"), url
    assert not parse(client_of(cataloguer).get("/records/?q=delta")).xpath("//*[@data-to-correct]")


@pytest.mark.parametrize(("role", "left"), [("reviewer", 1), ("cataloguer", 3)])
def test_save_and_next_walks_the_records_that_have_one_problem(client_of, request, role, left):
    client = client_of(request.getfixturevalue(role))
    [_, commonest, _] = parse(client.get("/quality/to-correct/")).xpath("//nav[@aria-labelledby='by-problem']/a/@href")
    listed = parse(client.get(f"/quality/to-correct/{commonest}"))
    assert listed.xpath("//tbody//th//bdi/text()") == ["Alpha", "Gamma"]
    url = listed.xpath("//a[@class='button primary']/@href")[-1]
    for heading in ("Alpha", "Gamma"):
        page, address = parse(client.get(url, follow=True)), f"{stored(heading).get_absolute_url()}edit/"
        assert page.xpath("//h1/bdi/text()") == [heading]
        assert post(client, address, form_values(page)).status_code == 422
        url = post(client, address, {**form_values(page), name_of(page, "755", "2"): "lcgft"}).url
    assert (client.get(url).url, to_correct().count()) == ("/quality/to-correct/", left)


def test_a_batch_edit_may_keep_their_errors(client_of, admin):
    client_of(admin).post("/batches/edit/?q=beta", {"action": "add_field", "line": "670 ## $aSeen"})
    work()
    batch = publish_staged(Batch.objects.latest("pk"), admin)
    assert (counts(batch), to_correct().count()) == ({"updated": 1}, 3)


def has_button(client, query=""):
    return bool(parse(client.get(f"/quality/to-correct/{query}")).xpath("//button[@name='repair']"))


@pytest.mark.parametrize(("query", "repaired"), [("", 2), ("?problem=invalidIndicator+670", 1)])
def test_the_list_is_repaired_as_a_batch(client_of, admin, cataloguer, query, repaired):
    client, url = client_of(admin), f"/quality/to-correct/{query}"
    assert not has_button(client, query)
    assert client.post(url, {"repair": ""}).status_code == 200
    load(term(5, "Epsilon", "670 1# $aSeen"), term(6, "Zeta", "500 ## $aRoy, Gabrielle"), keep_errors=True)
    assert has_button(client, query)
    assert not has_button(client, "?problem=nonrepeatableSubfield+667")
    response = client.post(url, {"repair": ""})
    work()
    assert (client.get(response.url).status_code, to_correct().count()) == (200, 5)
    batch = publish_staged(Batch.objects.latest("pk"), admin)
    assert (counts(batch)["updated"], to_correct().count()) == (repaired, 5 - repaired)
    assert not has_button(client, query)
    assert not has_button(client_of(cataloguer))
    assert client_of(cataloguer).post(url, {"repair": ""}).status_code == 403


def test_the_api_says_which_records_are_to_be_corrected(client, cataloguer):
    headers = {"Authorization": f"Bearer {create_token('Test', user=cataloguer)}"}
    answers = [client.get(f"/api/v1/records/{stored(name).pk}", headers=headers) for name in ("Alpha", "Delta")]
    assert [answer.json()["to_correct"] for answer in answers] == [True, False]
