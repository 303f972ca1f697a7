from io import BytesIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.headings.relinking import leave_alone
from catalog.records.index.models import UsedHeading, UseTally
from catalog.records.index.used_headings import is_miscounted
from catalog.records.index.writing import rebuild_indexes
from catalog.site.profile import replace_profile
from tests.support.linked import book, store, term
from tests.support.pages import parse, text_of
from tests.support.records import publish


def listed(client, address):
    rows = parse(client.get(address)).xpath("//*[@id='results']//tbody/tr")
    return [tuple(text_of(cell) for cell in row[:3]) for row in rows]


@pytest.fixture
def catalogue():
    return store(
        term("150 ## $aChats", "450 ## $aMatous", "550 ## $aFélins", number="c"),
        term("100 1# $aRoy, Gabrielle"),
        book("650 #7 $aChats.$2local", "650 #7 $aMatous$2local", "700 1# $aMiron, Gaston,$eauteur."),
        book("650 #7 $aChats$zQuébec$2local", "650 #7 $a=Tigres$2local", "700 1# $aMIRON, Gaston."),
        book("650 #7 $aChats$0(Test)c$2local", "650 #0 $aCats", "100 1# $aMiron, Gaston$0(X)1"),
    )


def test_each_figure_leads_to_a_list_with_as_many_uses(catalogue, cataloguer, client_of):
    client = client_of(cataloguer)
    page = parse(client.get("/headings/"))
    (topics,) = page.xpath("//*[@id='kinds']//tr[@data-row='topic']")
    assert [text_of(cell) for cell in topics[2:]] == ["2", "1", "1", "", "", "", "1", "1", "", "6"]
    for link in page.xpath("//table//a"):
        assert sum(int(uses) for _, uses, _ in listed(client, link.get("href"))) == int(link.text)


def test_a_heading_has_one_line_whatever_its_punctuation_and_the_most_used_comes_first(catalogue, admin, client_of):
    client = client_of(admin)
    assert [line[1] for line in listed(client, "/headings/list/?kind=person&status=unmatched")] == ["3"]
    assert listed(client, "/headings/list/?kind=topic")[0] == ("Chats.", "2", "Linked")
    assert listed(client, "/headings/list/?q=quebec") == [("Chats-Québec", "1", "Partial")]
    assert len(listed(client, "/headings/list/?least=2")) == 2
    assert listed(client, "/headings/list/?role=tracing") == [("Félins", "1", "Unmatched")]


def test_the_figures_follow_each_change_and_a_reindex_mends_them(catalogue, admin):
    def statuses(start):
        return list(UsedHeading.objects.filter(text__startswith=start).values_list("status", flat=True))

    publish(admin, term("150 ## $aDogs", source="lcsh", language="eng"))
    assert (statuses("Cats"), is_miscounted()) == (["unmatched"], False)
    publish_changes([deletion(catalogue[0].current), deletion(catalogue[2].current)], user=admin)
    assert (set(statuses("Chats")), statuses("Matous"), is_miscounted()) == ({"deleted"}, [], False)
    for model in (UsedHeading, UseTally):
        model.objects.update(uses=7)
        assert is_miscounted()
        rebuild_indexes()
        assert not is_miscounted()


def test_a_heading_that_is_left_alone_stays_so_when_its_status_changes(catalogue, admin, client_of):
    client = client_of(admin)
    leave_alone(UsedHeading.objects.get(text="=Tigres"), is_left=True, user=admin)
    store(term("150 ## $aFauves", "450 ## $a=Tigres"))
    rebuild_indexes()
    assert listed(client, "/headings/list/?status=left") == [("=Tigres", "1", "Left alone")]
    assert listed(client, "/headings/list/?status=variant") == [("Matous", "1", "Variant")]
    assert "1 distinct heading" in text_of(parse(client.get("/headings/")).xpath("//li[@data-status='variant']")[0])


def test_the_spreadsheet_is_the_list_and_holds_no_formula(catalogue, cataloguer, client_of):
    response = client_of(cataloguer).get("/headings/download/?status=unmatched&kind=topic")
    _, row = load_workbook(BytesIO(response.getvalue())).active.iter_rows()
    assert [(cell.value, cell.data_type) for cell in row[:3]] == [("=Tigres", "s"), ("1", "s"), ("Unmatched", "s")]


def test_the_pages_read_neither_links_nor_citations(catalogue, admin, client_of):
    client = client_of(admin)
    with CaptureQueriesContext(connection) as queries:
        for address in ("/headings/", "/headings/list/?status=variant", "/headings/list/?kind=%00&least=x&page=9"):
            assert client.get(address).status_code == 200
    assert not [query for query in queries if "records_link" in query["sql"] or "records_citation" in query["sql"]]


@pytest.mark.parametrize(
    ("number", "profile", "is_told"), [("7", "", True), ("8", "", False), ("7", "koha_links: true", False)]
)
def test_an_administrator_is_told_of_undeclared_koha_links(admin, client_of, number, profile, is_told):
    replace_profile(profile)
    store(term("100 1# $aRoy, Jean", number="7"), *[book(f"700 1# $aRoy, Jean$9{number}")] * 2)
    store(*(term(f"150 ## $aSujet {later}") for later in range(70)))
    for address in ("/headings/", "/batches/link/"):
        assert bool(parse(client_of(admin).get(address)).xpath("//*[@data-koha]")) == is_told


def test_the_dash_of_a_subdivision_is_set_off(catalogue, cataloguer, client_of):
    client = client_of(cataloguer)
    (link,) = parse(client.get("/headings/list/")).xpath("//a[.//@data-subdivision]")
    assert text_of(link) == "Chats-Québec"
    assert parse(client.get(link.get("href"))).xpath("//h1//@data-subdivision") == ["z"]
