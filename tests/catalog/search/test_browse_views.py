from datetime import date

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from catalog.changes.actions import save_changes
from catalog.links import views
from catalog.search import browse_views
from catalog.welcome.samples import load_samples, remove_samples
from fieldspecs.links.retirement import retired
from tests.support.linked import book, change, store, term, unimarc
from tests.support.pages import parse, text_of

pytestmark = pytest.mark.django_db


@pytest.fixture
def read(client_of, cataloguer):
    client = client_of(cataloguer)

    def page(url, **parameters):
        response = client.get(url, parameters)
        assert response.status_code == 200
        return parse(response)

    return page


def texts(page, path):
    return [text_of(element) for element in page.xpath(path)]


def entries(page):
    return texts(page, "//tbody/tr/td[1]/span")


def see_also(page, heading):
    groups = page.xpath("//td[span/a[.=$heading]]/dl/div", heading=heading)
    return {text_of(group[0]): texts(group, "dd") for group in groups}


def following(page, relation):
    return next(iter(page.xpath(f"//a[@rel='{relation}']/@href")), None)


def test_browsing_files_by_the_first_word_that_counts_and_shows_see_references(read):
    store(
        term("130 #4 $aLes misérables", "430 #0 $wnnna$aCaché", "430 #0 $wi$iChercher sous$aJean Valjean"),
        term("110 2# $aÉcole normale", "410 2# $wd$aENS"),
        unimarc("230 ## $a\x98La \x9cPeste", "430 ## $5x0$aMasqué", "430 ## $aFléau"),
        book(title="Absent"),
    )
    assert entries(read("/browse/")) == [
        "École normale",
        "ENS Acronym see École normale",
        "Fléau see La Peste",
        "Jean Valjean Chercher sous Les misérables",
        "Les misérables",
        "La Peste",
    ]
    assert entries(read("/browse/", kind="corporate"))[1:] == ["ENS Acronym see École normale"]


def test_see_also_references_are_worded_at_both_ends_unless_hidden(read):
    store(
        term("150 ## $aA", "550 ## $wg$aB", "550 ## $wa$aC", "550 ## $wr$iAuteur :$aD", "550 ## $wnnna$aE"),
        term("150 ## $aF", "550 ## $aB", "550 ## $wi$iPour la suite, voir aussi$aC"),
        *(term(f"150 ## $a{name}") for name in "BCDE"),
    )
    page = read("/browse/")
    assert see_also(page, "A") == {"Broader term": ["B"], "Earlier heading": ["C"], "Auteur": ["D"]}
    assert see_also(page, "B") == {"Narrower term": ["A"], "See also": ["F"]}
    assert see_also(page, "C") == {"Later heading": ["A"], "Pour la suite, voir aussi": ["F"]}
    assert see_also(page, "E") == {}


def test_paging_either_way_meets_each_heading_once_even_among_equal_ones(read, monkeypatch):
    monkeypatch.setattr(browse_views, "PAGE_SIZE", 3)
    records = store(*(term(f"150 ## $a{name}") for name in "ABCDDDDDEFG"))

    def walk(page, relation):
        pages = [page.xpath("//a[@class='established']/@href")]
        while address := following(page, relation):
            page = read(f"/browse/{address}")
            pages.append(page.xpath("//a[@class='established']/@href"))
        return pages

    urls = [record.get_absolute_url() for record in records]
    assert walk(read("/browse/"), "next") == [urls[:3], urls[3:6], urls[6:9], urls[9:]]
    assert walk(read("/browse/", q="zz"), "prev") == [urls[8:], urls[5:8], urls[2:5], urls[:3]]
    page = read("/browse/", q="é")
    assert (entries(page), texts(page, "//tr[@aria-current]/td[1]")) == (["D", "D", "E"], ["E"])


@pytest.mark.parametrize("url", ["/browse/", "/records/", "/records/1/links/"])
@pytest.mark.parametrize("wrong", ["\0", "9" * 30, "-1", "²", "0001-01-01", "9999-12-31", '"'])
def test_wrong_parameters_do_no_harm(read, url, wrong):
    store(term("150 ## $aArt"))
    for names in ("q page", "at after", "at before", "kind vocabulary format", "since until"):
        assert text_of(read(url, **dict.fromkeys(names.split(), wrong)))


def test_the_links_page_draws_the_neighbours_and_lists_every_use(read, monkeypatch):
    novels, *_ = store(
        term("155 ## $aRomans", "555 ## $wg$aFiction", "555 ## $aAbsent", "755 #7 $aNovels$2local", number="1"),
        term("155 ## $aFiction"),
        term("155 ## $aNovels", language="eng"),
        term("155 ## $aPolars", "555 ## $wg$aRoman$0(Test)1"),
        book("655 #7 $aRomans$zQuébec.$2local"),
    )
    page = read(f"/records/{novels.pk}/links/")
    drawn = {side: texts(page, f"//section[@class='{side}']//bdi") for side in ("up", "down", "left", "right")}
    assert drawn == {"up": ["Fiction"], "down": ["Polars"], "left": ["Absent"], "right": ["Novels"]}
    assert texts(page, "//*[@id='incoming']//tbody/tr/td[3]") == ["Roman Out of date", "Romans-Québec."]
    monkeypatch.setattr(views, "PAGE_SIZE", 1)
    rest = following(read(f"/records/{novels.pk}/links/"), "next").partition("#")[0]
    assert texts(read(f"/records/{novels.pk}/links/{rest}"), "//*[@id='incoming']//tbody//a") == ["Essais"]


def test_the_readable_view_links_headings_and_terms_and_derives_narrower_ones(read):
    novels, crime, work = store(
        term("155 ## $aRomans"),
        term("155 ## $aPolars", "555 ## $wg$aRomans", "555 ## $aAbsent"),
        term("130 #0 $aOdes", "380 ## $aPolars$aVers$aRomans"),
    )
    url = {record: record.get_absolute_url() for record in (novels, crime, work)}
    assert read(url[crime]).xpath("//dd/a/@href") == [url[novels]]
    assert texts(read(url[crime]), "//dd[span[@class='badge warning']]/bdi") == ["Absent"]
    assert read(url[work]).xpath("//dd/a/@href") == [url[crime], url[novels]]
    assert read(url[novels]).xpath("//aside//li/a/@href") == [url[crime]]


def test_a_merged_record_leads_to_its_survivor_and_can_still_be_read(read, client_of, cataloguer, reviewer):
    old, heir = store(term("150 ## $aMinous", number="1"), term("150 ## $aChats", number="2"))
    save_changes([change(retired(old.current.marc, old.spec, [heir.current.marc], date.today()), old)], user=reviewer)
    assert client_of(cataloguer).get(old.get_absolute_url()).url == heir.get_absolute_url()
    assert texts(read(old.get_absolute_url(), view="marc"), "//p[@class='notice info']/a") == ["Chats"]


def test_an_administrator_is_reminded_of_the_samples_until_they_are_removed(client_of, admin):
    def is_reminded():
        return reverse("welcome:remove_samples") in parse(client_of(admin).get("/records/")).xpath("//a/@href")

    load_samples(user=admin)
    assert is_reminded()
    remove_samples(user=admin)
    assert not is_reminded()


def test_the_list_shows_the_variant_that_matched_and_offers_a_near_spelling(read):
    store(term("155 ## $aRomans policiers", "455 ## $aPolars"))
    assert texts(read("/records/", q="polar"), "//tbody//td[1]") == ["Polars → Romans policiers"]
    assert "?q=polars" in read("/records/", q="ploars").xpath("//*[@id='results']//a/@href")


@pytest.mark.parametrize(
    "url",
    [
        "/records/",
        "/records/?q=art",
        "/records/1/",
        "/records/1/links/",
        "/browse/?q=art",
    ],
)
def test_a_page_makes_the_same_queries_for_few_records_as_for_many(read, url):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            read(url)
        return len(captured)

    store(term("150 ## $aArt", number="1"), term("150 ## $aArt 0", "550 ## $wg$aArt"))
    few = queries()
    store(*(term(f"150 ## $aArt {n}", f"450 ## $aArt x{n}", "550 ## $wg$aArt$0(Test)1") for n in range(1, 60)))
    store(*(term(f"150 ## $aArtiste {n}") for n in range(20)), *(book("650 #7 $aArt$2local") for _ in range(20)))
    assert queries() == few <= 25
