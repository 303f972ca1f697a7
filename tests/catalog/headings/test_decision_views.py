import pytest

from catalog.batches.linking.linker import Linker
from catalog.batches.undo import undo
from catalog.changes.actions import publish_changes
from catalog.changes.change import deletion
from catalog.headings import relinking
from catalog.records.index.models import UsedHeading
from catalog.records.models import ChangeSet
from catalog.review.actions import approve
from tests.support.batches import work
from tests.support.linked import book, known, lines_of, store, term, unimarc, unimarc_book
from tests.support.pages import form_values, parse, text_of
from tests.support.records import add_line, submit


def address():
    return f"/headings/{UsedHeading.objects.exclude(status='linked').get().pk}/"


def preview(client, target):
    url = f"{address()}?to={target.pk}"
    return url, form_values(parse(client.get(url)), "relink")


@pytest.mark.parametrize(
    ("authority", "used", "reason", "result"),
    [
        ("150 ## $aChats\n450 ## $aMatous", "650 #7 $aMatous.$2local", "variant", "650 #7 $aChats.$0(Test)n$2local"),
        (
            "150 ## $aChats\n450 ## $aFélins$xDomestication",
            "650 #7 $aFélins$xDomestication$vGuides$2local",
            "variant",
            "650 #7 $aChats$vGuides$2local",
        ),
        ("150 ## $aChats", "650 #7 $aMinets$zLaval$0(Test)n$2local", "number", "650 #7 $aChats$zLaval$0(Test)n$2local"),
        (
            "100 1# $aRoy, Gabrielle,$d1909-1983",
            "700 1# $aRoy, Gabrielle,$d1909-$eauteur.",
            "dates",
            "700 1# $aRoy, Gabrielle,$d1909-1983,$eauteur.$0(Test)n",
        ),
        ("150 ## $aJardins", "650 #7 $aJradins$zLaval$2local", "spelling", "650 #7 $aJardins$zLaval$2local"),
        ("150 ## $aArt$vRomans", "650 #7 $aArt$xRomans$2local", "coding", "650 #7 $aArt$vRomans$0(Test)n$2local"),
        ("151 ## $aGaspésie", "650 #7 $aGaspésie$2local", "coding", "651 #7 $aGaspésie$0(Test)n$2local"),
        ("155 ## $aRomans\n455 ## $aRécits", "380 ## $aRécits$2local", "variant", "380 ## $aRomans$0(Test)n$2local"),
    ],
)
def test_a_candidate_is_proposed_and_applied_to_every_use(reviewer, client_of, authority, used, reason, result):
    target, *books = store(term(authority, number="n"), book(used), book(used))
    client = client_of(reviewer)
    assert parse(client.get(address())).xpath("//li/@data-reason") == [reason]
    url, values = preview(client, target)
    assert lines_of(books[0], used[0]) == [used]
    assert client.post(url, values).status_code == 302
    assert [lines_of(each, used[0]) for each in books] == [[result]] * 2
    assert client.post(url, values).status_code == 302
    assert ChangeSet.objects.filter(author=reviewer).count() == 1


def test_one_of_several_candidates_is_chosen_and_a_record_can_be_left_out(reviewer, client_of):
    _, second, one, other = store(
        *(term("100 1# $aRoy, Jean", number=number) for number in "ab"), *[book("700 1# $aRoy, Jean.")] * 2
    )
    url, values = preview(client := client_of(reviewer), second)
    client.post(url, values | {"left_out": other.pk})
    assert lines_of(one, "7") + lines_of(other, "7") == ["700 1# $aRoy, Jean.$0(Test)b", "700 1# $aRoy, Jean."]


def test_a_search_finds_another_record_whose_number_replaces_a_deleted_ones(admin, client_of):
    gone, cats, _, essays = store(
        *(term("150 ## $aMinets", number="m"), term("150 ## $aChats", number="c")),
        *(term("150 ## $aChats", source="rvm"), book("650 #7 $aMinets$0(Test)m$2local")),
    )
    publish_changes([deletion(gone.current)], user=admin)
    client, url = client_of(admin), f"{address()}?q=chats&to={cats.pk}"
    page = parse(client.get(url))
    assert page.xpath("//li/@data-reason") == ["search"]
    client.post(url, form_values(page, "relink"))
    assert lines_of(essays, "6") == ["650 #7 $aChats$0(Test)c$2local"]


def test_a_unimarc_name_takes_its_number(admin, client_of):
    target, essays = store(
        unimarc("200 #1 $aRoy$bGabrielle$f1909-1983", number="7"), unimarc_book("700 #1 $aRoy$bGabrielle$4070")
    )
    client_of(admin).post(*preview(client_of(admin), target))
    assert lines_of(essays, "7") == ["700 #1 $37$aRoy$bGabrielle$f1909-1983$4070"]


def test_nothing_is_saved_if_the_record_changed_since_the_preview(admin, client_of):
    target, essays = store(term("150 ## $aChats", "450 ## $aMatous"), book("650 #7 $aMatous$2local"))
    url, values = preview(client := client_of(admin), target)
    add_line(admin, target, "670 ## $aLarousse")
    assert (client.post(url, values).status_code, lines_of(essays, "6")) == (409, ["650 #7 $aMatous$2local"])


def test_a_decision_on_many_uses_is_reviewed_once_finished_by_a_job_and_undone_whole(
    cataloguer, reviewer, client_of, monkeypatch
):
    monkeypatch.setattr(relinking, "MOST_AT_ONCE", 2)
    old, new = "650 #7 $aMatous$2local", "650 #7 $aChats$0(Test)c$2local"
    target, *books = store(term("150 ## $aChats", "450 ## $aMatous", number="c"), *[book(old)] * 5)

    def subjects():
        work()
        return {line for each in books for line in lines_of(each, "6")}

    client_of(cataloguer).post(*preview(client_of(cataloguer), target))
    submitted = ChangeSet.objects.get(status="submitted")
    assert subjects() == {old}
    assert "3 more records" in text_of(parse(client_of(reviewer).get(submitted.get_absolute_url())))
    approved = approve(submitted, user=reviewer)
    assert subjects() == {new}
    undo(approved, user=reviewer)
    assert subjects() == {old}


def test_a_heading_that_a_reviewer_leaves_alone_is_not_linked_in_bulk(cataloguer, reviewer, client_of):
    _, essays = map(known, store(term("150 ## $aChats", "450 ## $aMatous"), book("650 #7 $aMatous$2local")))
    assert client_of(cataloguer).post(address(), {"leave": "yes"}).status_code == 403
    client_of(reviewer).post(address(), {"leave": "yes"})
    assert Linker().link([essays])[0].record == essays.marc
    client_of(reviewer).post(address(), {"leave": "no"})
    assert Linker().link([essays])[0].record != essays.marc


def test_a_second_person_sees_that_a_decision_or_a_record_awaits_review(cataloguer, reviewer, client_of):
    target, _ = store(
        term("150 ## $aJardins", number="n"), book("650 #7 $aJradins$2local", "650 #7 $aOurs$zLaval$2local")
    )
    slip, bears = (f"/headings/{each.pk}/" for each in UsedHeading.objects.order_by("text"))
    created = submit(cataloguer, term("150 ## $aOurs"))
    links = "//p[@class='notice']/a/@href"
    assert parse(client_of(reviewer).get(bears)).xpath(links) == [created.get_absolute_url()]
    assert parse(client_of(reviewer).get(slip)).xpath(links) == []
    client, url = client_of(cataloguer), f"{slip}?to={target.pk}"
    client.post(url, form_values(parse(client.get(url)), "relink"))
    page = parse(client_of(reviewer).get("/headings/list/"))
    assert page.xpath("//td[span[@class='badge']]/a/bdi/text()") == ["Jradins"]


def test_a_heading_that_duplicates_make_ambiguous_leads_to_their_merge(reviewer, client_of):
    first, second, _ = store(
        *(term("100 1# $aRoy, Jean", number=number) for number in "ab"), book("700 1# $aRoy, Jean.")
    )
    page = parse(client_of(reviewer).get(address()))
    assert page.xpath("//a[@data-merge]/@href") == [f"/records/{second.pk}/merge/?into={first.pk}"]
