import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.batches.undo import undo
from catalog.jobs.queue import run_next
from catalog.links.successors import successors, survivor
from catalog.records.models import ChangeSet, Record
from catalog.review.actions import approve
from fieldspecs.validation import validate
from tests.support.linked import book, known, lines_of, store, term, unimarc
from tests.support.pages import parse, text_of
from tests.support.records import publish

pytestmark = pytest.mark.django_db


class Tab:
    """A page whose form is filled in and sent, as in a browser."""

    def __init__(self, client, url):
        self.client, self.url = client, url
        self._show(client.get(url))

    def _show(self, response):
        self.response = response
        self.page = parse(response) if response.content else None

    def boxes(self, text):
        return self.page.xpath("//tr[contains(., $text)]//input", text=text)

    def type_headings(self, *headings):
        for box, heading in zip(self.page.xpath("//input[@name='heading']"), headings, strict=True):
            box.value = heading

    def values(self):
        values = {}
        for name, value in self.page.get_element_by_id("choices").form_values():
            values.setdefault(name, []).append(value)
        return values

    def press(self, step=None, **more):
        self._show(self.client.post(self.url, self.values() | ({"step": step} if step else {}) | more))
        return self.response.status_code


def fresh(record):
    return Record.objects.get(pk=record.pk)


@pytest.fixture
def pair():
    return store(
        term("150 ## $aChats", "670 ## $aLarousse", number="a"),
        term("150 ## $aChats", "670 ## $aRobert", "670 ## $aLittré", number="b"),
    )


@pytest.fixture
def comparison(pair, reviewer, client_of):
    return Tab(client_of(reviewer), f"/records/{pair[1].pk}/merge/?into={pair[0].pk}")


def test_the_duplicate_is_suggested_and_any_other_record_of_the_format_can_be_sought(pair, reviewer, client_of):
    dog, _ = store(term("150 ## $aChiens"), unimarc("250 ## $aChiens"))
    client, url = client_of(reviewer), f"/records/{pair[1].pk}/merge/"
    for query, record in (("", pair[0]), ("chien", dog)):
        assert parse(client.get(url, {"q": query})).xpath("//tbody//a/@href") == [f"{url}?into={record.pk}"]


def test_the_difference_is_shown_before_anything_is_saved_and_a_double_click_merges_once(pair, comparison):
    comparison.boxes("Littré")[0].checked = False
    assert comparison.press("preview") == 200
    assert "682" in text_of(comparison.page)
    assert fresh(pair[1]).is_live
    values = comparison.values() | {"step": "confirm", "reason": "Doublon"}
    for _ in range(2):
        assert comparison.client.post(comparison.url, values).url == pair[0].get_absolute_url()
    assert lines_of(pair[0], "6") == ["670 ## $aLarousse", "670 ## $aRobert"]
    assert ChangeSet.objects.get(origin="merge").reason == "Doublon"


@pytest.mark.parametrize("steps", [[], ["preview"]])
def test_a_stale_comparison_is_refused_and_keeps_the_choices(pair, comparison, admin, steps):
    comparison.boxes("Littré")[0].checked = False
    for step in steps:
        comparison.press(step)
    notes = ["670 ## $aQuillet", "670 ## $aRobert", "670 ## $aLittré"]
    publish(admin, term("150 ## $aChats", *notes, number="b"), replacing=pair[1])
    assert comparison.press("confirm" if steps else "preview", reason="Doublon") == 409
    assert [comparison.boxes(name)[0].checked for name in ("Quillet", "Robert", "Littré")] == [True, True, False]
    assert fresh(pair[1]).is_live
    assert (comparison.press("preview"), comparison.press("confirm")) == (200, 302)
    assert ChangeSet.objects.get(origin="merge").reason == "Doublon"


def test_choices_outlast_going_back_and_switching_language(comparison):
    comparison.boxes("Larousse")[0].checked = False
    comparison.page.xpath("//input[@type='radio']")[0].checked = False
    comparison.page.xpath("//input[@type='radio']")[1].checked = True
    comparison.press("preview")
    comparison.press("choices")
    comparison.press(language="fr")
    assert comparison.page.get("lang") == "fr"
    assert not comparison.boxes("Larousse")[0].checked
    assert [box.checked for box in comparison.page.xpath("//input[@type='radio']")] == [False, True]


def test_an_error_in_the_result_is_shown_and_blocks_the_merge(reviewer, client_of):
    top, _, low = store(
        term("150 ## $aAnimaux"),
        term("150 ## $aFélidés", "550 ## $wg$aAnimaux"),
        term("150 ## $aBêtes", "550 ## $wg$aFélidés"),
    )
    tab = Tab(client_of(reviewer), f"/records/{low.pk}/merge/?into={top.pk}")
    assert (tab.press("preview"), tab.press("confirm")) == (422, 422)
    assert not tab.page.xpath("//button[@value='confirm']")
    assert fresh(low).is_live


def test_the_old_addresses_lead_to_the_survivor(pair, comparison):
    comparison.press("preview")
    comparison.press("confirm")
    for suffix in ("", "edit/"):
        response = comparison.client.get(f"/records/{pair[1].pk}/{suffix}", follow=True)
        assert response.request["PATH_INFO"].startswith(pair[0].get_absolute_url()), suffix


@pytest.mark.parametrize("into", ["", "x", "0", "999", "9" * 30])
def test_a_survivor_that_does_not_exist_is_not_found(pair, reviewer, client_of, into):
    assert client_of(reviewer).get(f"/records/{pair[0].pk}/merge/", {"into": into}).status_code == 404


@pytest.fixture
def mercury():
    return store(
        term("024 7# $aQ308$2wikidata", "150 ## $aMercure", "670 ## $aAtlas du ciel", "670 ## $aChimie", number="m"),
        book("650 #7 $aMercure$xOrbite$0(Test)m$2local", title="Ciel"),
        book("650 #7 $aMercure$2local", title="Poisons"),
        book("650 #7 $aMercure$0(Test)m$2local", title="Homonymes"),
    )


def splitting(client, record):
    tab = Tab(client, f"/records/{record.pk}/split/")
    tab.type_headings("$aMercure (Planète)", "Mercure (Métal)")
    return tab


def test_a_split_creates_the_successors_and_gives_each_its_fields_and_links(mercury, reviewer, client_of):
    old, sky, poisons, both = mercury
    tab = splitting(client_of(reviewer), old)
    tab.boxes("Atlas")[1].checked = tab.boxes("Chimie")[0].checked = False
    for box in (tab.boxes("Q308")[0], tab.boxes("Orbite")[0], tab.boxes("Poisons")[1], *tab.boxes("Homonymes")):
        box.checked = True
    assert (tab.press("preview"), tab.press("confirm")) == (200, 302)
    planet, metal = successors(fresh(old))
    assert lines_of(planet, "02", "03", "1", "4", "6") == [
        "024 7# $aQ308$2wikidata",
        "035 ## $z(Test)m",
        "150 ## $aMercure (Planète)",
        "450 ## $wnne$aMercure",
        "670 ## $aAtlas du ciel",
    ]
    assert lines_of(metal, "02", "6") == ["670 ## $aChimie"]
    numbers = known(old).marc.first("682").values("0")
    assert [number.rpartition(")")[2] for number in numbers] == [planet.number, metal.number]
    to_planet, to_metal = (f"650 #7 $a{r.heading}$0{n}$2local" for r, n in zip((planet, metal), numbers, strict=True))
    assert lines_of(sky, "6") == [to_planet.replace("$0", "$xOrbite$0")]
    assert (lines_of(poisons, "6"), lines_of(both, "6")) == ([to_metal], [to_planet, to_metal])
    assert (known(old).marc.leader[5], survivor(fresh(old))) == ("s", None)
    assert [validate(known(record).marc, record.spec) for record in (old, planet, metal)] == [[], [], []]
    named = parse(tab.client.get(old.get_absolute_url())).xpath("//main//a/@href")
    assert {planet.get_absolute_url(), metal.get_absolute_url()} <= set(named)


def test_a_split_is_reviewed_and_undone_as_one_change_set(mercury, cataloguer, reviewer, client_of):
    old, sky, *_ = mercury
    before, tab = lines_of(sky, "6"), splitting(client_of(cataloguer), old)
    tab.boxes("Orbite")[0].checked = True
    tab.press("preview")
    tab.press("confirm")
    assert fresh(old).is_live
    change_set = approve(ChangeSet.objects.get(origin="split"), user=reviewer)
    heirs = successors(fresh(old))
    undo(change_set, user=reviewer)
    assert [fresh(record).is_live for record in (old, *heirs)] == [True, False, False]
    assert lines_of(sky, "6") == before


def test_links_that_were_left_are_reassigned_afterwards_one_by_one_or_all_at_once(
    mercury, cataloguer, reviewer, client_of
):
    old, sky, poisons, both = mercury
    tab = splitting(client_of(reviewer), old)
    tab.press("preview")
    tab.press("confirm")
    planet, metal = successors(fresh(old))
    assert tab.response.url == tab.url
    tab = Tab(tab.client, tab.url)
    assert tab.press("preview") == 422
    tab.boxes("Orbite")[0].checked = True
    assert (tab.press("preview"), tab.press("confirm")) == (200, 302)
    assert client_of(cataloguer).post(tab.url, {"all": metal.pk}).status_code == 403
    assert tab.client.post(tab.url, {"all": old.pk}).status_code == 400
    tab.client.post(tab.url, {"all": metal.pk})
    assert run_next()
    headings = [known(record).marc.first("650").first("a") for record in (sky, poisons, both)]
    assert headings == [planet.heading, metal.heading, metal.heading]
    assert not Tab(tab.client, tab.url).boxes("650")


def test_a_heading_that_has_a_record_makes_that_record_a_successor(mercury, reviewer, client_of):
    (metal,) = store(term("150 ## $aMercure (métal)", "550 ## $aMercure", number="hg"))
    tab = splitting(client_of(reviewer), mercury[0])
    tab.press("preview")
    tab.press("confirm")
    assert successors(fresh(mercury[0]))[1] == metal
    assert lines_of(metal, "1", "4", "5") == ["150 ## $aMercure (métal)", "450 ## $wnne$aMercure"]


def test_an_old_heading_that_one_successor_keeps_is_a_variant_of_none(mercury, reviewer, client_of):
    tab = Tab(client_of(reviewer), f"/records/{mercury[0].pk}/split/")
    tab.type_headings("Mercure", "Mercure (Planète)")
    assert tab.press("confirm") == 302
    assert [lines_of(heir, "4") for heir in successors(fresh(mercury[0]))] == [[], []]


def test_a_unimarc_record_splits_in_three(reviewer, client_of):
    old, other = store(
        unimarc("200 #1 $aMartin$bJean", number="m"), unimarc("200 #1 $aRoy", "500 #1 $3m$aMartin$bJean")
    )
    tab = Tab(client_of(reviewer), f"/records/{old.pk}/split/")
    tab.press("add")
    tab.type_headings(*(f"$aMartin $bJean $f{year}-...." for year in (1901, 1902, 1903)))
    tab.boxes("Roy")[2].checked = True
    tab.press("preview")
    tab.press("confirm")
    heirs = successors(fresh(old))
    assert [lines_of(heir, "2") for heir in heirs] == [[f"200 #1 $aMartin$bJean$f{y}-...."] for y in (1901, 1902, 1903)]
    assert lines_of(other, "5") == [f"500 #1 $3{heirs[2].number}$aMartin$bJean$f1903-...."]
    assert (known(old).marc.leader[5], survivor(fresh(old))) == ("d", None)


@pytest.mark.parametrize(
    "headings", [("Un", ""), ("Un", "UN."), ("Un", "$a"), ("Un", "Deux $"), ("Un", "$aDeux$Zx"), ("Un", "D\0")]
)
def test_wrong_headings_are_refused_and_kept(mercury, reviewer, client_of, headings):
    tab = Tab(client_of(reviewer), f"/records/{mercury[0].pk}/split/")
    assert tab.press("confirm", heading=headings) == 422
    assert tab.response.content.count(b'name="heading"') == 2
    assert fresh(mercury[0]).is_live


def test_a_stale_split_is_refused_and_keeps_the_choices(mercury, reviewer, client_of):
    tab = splitting(client_of(reviewer), mercury[0])
    tab.boxes("Orbite")[1].checked = True
    tab.press("preview")
    publish(reviewer, term("150 ## $aMercure", "680 ## $iNote", number="m"), replacing=mercury[0])
    assert tab.press("confirm") == 409
    assert tab.values()["heading"] == ["$aMercure (Planète)", "Mercure (Métal)"]
    assert [box.checked for box in (*tab.boxes("Orbite"), *tab.boxes("680"))] == [False, True, True, True]


@pytest.mark.parametrize("path", ["merge/", "merge/?into=1", "split/"])
def test_a_page_makes_as_many_queries_whatever_the_number_of_links(pair, reviewer, client_of, path):
    client, counts = client_of(reviewer), []
    for _ in range(2):
        store(*[term("150 ## $aChats sauvages", "550 ## $aChats$0(Test)b")] * 5)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(f"/records/{pair[1].pk}/{path}").status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1] <= 16


def test_the_difference_takes_as_many_queries_whatever_the_number_of_links(comparison):
    counts = []
    for _ in range(2):
        store(*[book("650 #7 $aChats$0(Test)b$2local")] * 5)
        with CaptureQueriesContext(connection) as queries:
            assert comparison.press("preview") == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]
