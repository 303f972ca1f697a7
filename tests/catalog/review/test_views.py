from datetime import timedelta

import pytest
from django.utils import timezone

from catalog.accounts.models import Role
from catalog.changes.actions import save_changes
from catalog.changes.change import change_of, deletion
from catalog.records.models import ChangeSet, Policy, Record
from catalog.review.actions import approve, comment, return_to_author
from tests.support.pages import form_values, parse, post, text_of
from tests.support.queries import count_queries
from tests.support.records import authority, change_to, forbid_field, publish, submit

CATS = authority("150 ## $aChats", "670 ## $aRobert")


class Review:
    """A review page as someone opened it."""

    def __init__(self, client, change_set, query=""):
        self.client, self.url = client, change_set.get_absolute_url() + query
        self.page = parse(client.get(self.url))

    def press(self, action, on=None, **typed):
        values = form_values(self.page, "review-form") | typed | ({"action": action} if action else {})
        for tag, text in (on or {}).items():
            values[self.page.xpath(f"//*[@data-diff-tag='{tag}']//textarea/@name")[0]] = text
        return post(self.client, self.url, values)

    @property
    def buttons(self):
        return set(self.page.xpath("//button[@name='action']/@value"))


def listed(client, url="/review/", within="//main"):
    return [text_of(link) for link in parse(client.get(url)).xpath(f"{within}//a[@data-open]")]


def status(change_set):
    return ChangeSet.objects.get(pk=change_set.pk).status


def test_the_queue_filters_by_author_operation_kind_and_age(cataloguer, reviewer, admin, client_of):
    old = submit(cataloguer, authority("100 1# $aLévesque, Zoé"))
    ChangeSet.objects.filter(pk=old.pk).update(submitted_at=timezone.now() - timedelta(days=8))
    submit(admin, authority("150 ## $aFélins"), replacing=publish(admin, CATS))
    save_changes([deletion(publish(admin, authority("155 ## $aContes")).current)], user=cataloguer)
    expected = {
        "": ["Lévesque, Zoé", "Félins", "Contes"],
        f"author={admin.pk}": ["Félins"],
        "effect=deletion": ["Contes"],
        "effect=creation&age=7": ["Lévesque, Zoé"],
        "kind=genre": ["Contes"],
        "age=30": [],
        "author=x&kind=topic&page=9": ["Félins"],
    }
    client = client_of(reviewer)
    assert {query: listed(client, f"/review/?{query}") for query in expected} == expected


def test_the_header_and_the_home_page_show_what_awaits_each_person(cataloguer, reviewer, client_of):
    submit(cataloguer, CATS)
    submit(reviewer, authority("150 ## $aLoups"))
    return_to_author(submit(cataloguer, authority("150 ## $aChiens")), user=reviewer, comment="Source ?")
    approve(submit(cataloguer, authority("150 ## $aOurs")), user=reviewer)

    def seen(user):
        client = client_of(user)
        counts = {count.get("data-count"): count.text for count in parse(client.get("/")).xpath("//*[@data-count]")}
        names = ("returned", "submitted", "awaiting", "latest")
        return counts, [listed(client, "/", f"//*[@id='{name}']") for name in names]

    assert seen(cataloguer) == ({"returned": "1"}, [["Chiens"], ["Chats"], [], ["Ours"]])
    assert seen(reviewer) == ({"to-review": "1"}, [[], ["Loups"], ["Chats"], []])
    assert "Source ?" in text_of(parse(client_of(cataloguer).get("/")).get_element_by_id("returned"))


def test_each_person_is_offered_only_what_they_may_do(cataloguer, reviewer, admin, make_user, client_of):
    change_set = submit(admin, CATS)
    offered = [Review(client_of(user), change_set).buttons for user in (cataloguer, reviewer, admin)]
    assert offered == [
        {"comment"},
        {"approve", "return", "comment", "claim", "assign"},
        {"comment", "withdraw", "assign"},
    ]
    for user in (cataloguer, admin):
        assert Review(client_of(user), change_set).press("approve").status_code == 403


def test_a_decision_leads_to_the_next_in_the_filtered_queue(cataloguer, reviewer, admin, client_of):
    first, _, _, last = (
        submit(user, authority(f"150 ## $a{user} {n}"))
        for n, user in enumerate([cataloguer, admin, reviewer, cataloguer])
    )
    client, query = client_of(reviewer), f"?author={cataloguer.pk}"
    assert Review(client, first, query).press("approve").url == last.get_absolute_url() + query
    assert Review(client, last, query).press("return", comment="Non").url == f"/review/{query}"


def test_returning_needs_a_comment_which_may_be_on_a_field(cataloguer, reviewer, client_of):
    change_set = submit(cataloguer, CATS)
    review = Review(client_of(reviewer), change_set)
    assert (review.press("return").status_code, status(change_set)) == (422, "submitted")
    for _ in range(2):
        assert review.press("return", on={"670": "Quelle édition ?"}).status_code == 302
    assert status(change_set) == "returned"
    assert change_set.remarks.get(kind="commented").field == "670 ## $aRobert"


def test_a_comment_follows_its_field_into_the_next_round(cataloguer, reviewer, client_of):
    change_set = submit(cataloguer, CATS)
    Review(client_of(reviewer), change_set).press("comment", on={"670": "Quelle édition ?"})
    revised = authority("150 ## $aChats", "670 ## $aLarousse", "670 ## $aRobert, 2020")
    page = Review(client_of(reviewer), save_changes([change_to(revised)], user=cataloguer, revising=change_set)).page
    (row,) = page.xpath("//*[@data-diff-tag][p[contains(., 'Quelle édition')]]")
    assert "Robert, 2020" in text_of(row)
    assert page.xpath("//*[@data-last-round]//*[@data-status!='unchanged']/@data-status") == ["added", "changed"]


def test_a_revision_during_reading_stops_approval_and_keeps_what_was_typed(cataloguer, reviewer, client_of):
    change_set = submit(cataloguer, CATS)
    review = Review(client_of(reviewer), change_set)
    save_changes([change_to(authority("150 ## $aChiens"))], user=cataloguer, revising=change_set)
    response = review.press("approve", comment="Bien vu", on={"670": "Merci"})
    page = parse(response)
    assert (response.status_code, status(change_set), text_of(page.find(".//h1"))) == (409, "submitted", "Chiens")
    assert page.get_element_by_id("comment").text.strip() == "Bien vu"
    assert "Merci" in text_of(page.get_element_by_id("conversation"))


def test_an_edit_that_leaves_out_the_number_is_not_shown_as_removing_it(cataloguer, reviewer, client_of):
    change_set = submit(cataloguer, authority("150 ## $aFélins", "670 ## $aRobert"), replacing=publish(reviewer, CATS))
    assert Review(client_of(reviewer), change_set).page.xpath("//*[@data-status!='unchanged']/@data-diff-tag") == [
        "150"
    ]


def test_changing_language_keeps_what_was_typed_and_sends_nothing(cataloguer, reviewer, client_of):
    change_set = submit(cataloguer, CATS)
    page = parse(Review(client_of(reviewer), change_set).press(None, language="fr", comment="Un", on={"670": "Deux"}))
    assert (page.get("lang"), [box.text.strip() for box in page.iter("textarea") if box.text.strip()]) == (
        "fr",
        ["Deux", "Un"],
    )
    assert change_set.remarks.count() == 1


def test_a_heading_conflict_that_arose_during_reading_is_shown_before_approval(cataloguer, reviewer, client_of):
    change_set = submit(cataloguer, CATS)
    review = Review(client_of(reviewer), change_set)
    assert not review.page.xpath("//*[@data-code='headingConflict']")
    publish(reviewer, authority("150 ## $aFélins", "450 ## $aChats"))
    review.page = parse(review.press("approve"))
    assert status(change_set) == "submitted"
    assert review.page.xpath("//*[@data-code='headingConflict']")
    review.press("approve")
    assert status(change_set) == "published"


def test_an_error_under_todays_profile_is_shown_and_bars_approval(cataloguer, reviewer, client_of):
    change_set = submit(cataloguer, CATS)
    review = Review(client_of(reviewer), change_set)
    forbid_field("670")
    response = review.press("approve")
    review.page = parse(response)
    assert (response.status_code, review.buttons) == (409, {"return", "comment", "claim", "assign"})
    assert review.page.xpath("//*[@data-diff-tag='670']//b[@class='error']")


def test_a_stale_submission_is_shown_and_approved_as_combined(cataloguer, reviewer, client_of):
    record = publish(reviewer, CATS)
    sourced = record.current.marc.with_field(authority("675 ## $aLittré").first("675"))
    change_set = submit(cataloguer, sourced, replacing=record)
    publish(reviewer, authority("150 ## $aFélins", "670 ## $aRobert"), replacing=record)
    review = Review(client_of(reviewer), change_set)
    assert review.page.xpath("//*[@data-stale]")
    assert review.page.xpath("//*[@data-status!='unchanged']/@data-diff-tag") == ["675"]
    review.press("approve")
    now = Record.objects.get()
    assert (now.heading, now.version, now.current.marc.first("675")) == ("Félins", 3, sourced.first("675"))


@pytest.mark.parametrize("meanwhile", ["edit", "delete"])
def test_a_conflict_or_a_deletion_meanwhile_is_explained(meanwhile, cataloguer, reviewer, client_of):
    record = publish(reviewer, CATS)
    change_set = submit(cataloguer, authority("150 ## $aMatous", "670 ## $aRobert"), replacing=record)
    edit = change_to(authority("150 ## $aFélins", "670 ## $aRobert"), replacing=record)
    save_changes([edit if meanwhile == "edit" else deletion(record.current)], user=reviewer)
    review = Review(client_of(reviewer), change_set)
    assert ("(150)" if meanwhile == "edit" else "deleted") in text_of(review.page.xpath("//*[@data-stale]")[0])
    assert "approve" not in review.buttons
    assert review.press("approve").status_code == 409


def test_stale_records_are_revised_one_at_a_time_and_published_together(cataloguer, reviewer, client_of):
    cats, dogs = publish(reviewer, CATS), publish(reviewer, authority("150 ## $aChiens"))
    changes = [
        change_to(authority("150 ## $aMatous"), replacing=cats),
        change_to(authority("150 ## $aCabots"), replacing=dogs),
    ]
    change_set = save_changes(changes, user=cataloguer)
    publish(reviewer, authority("150 ## $aFélins"), replacing=cats)
    save_changes([deletion(dogs.current)], user=reviewer)
    resolved = [change_to(changes[0].marc, replacing=cats), change_of(change_set.contents()[1])]
    change_set = save_changes(resolved, user=reviewer, revising=change_set)
    assert (status(change_set), Review(client_of(cataloguer), change_set).buttons) == (
        "submitted",
        {"comment", "withdraw"},
    )
    resolved = [change_to(changes[1].marc, replacing=dogs), change_of(change_set.contents()[0])]
    Review(client_of(reviewer), save_changes(resolved, user=cataloguer, revising=change_set)).press("approve")
    assert sorted(Record.objects.filter(state="live").values_list("heading", flat=True)) == ["Cabots", "Matous"]


def test_approving_several_leaves_those_that_need_reading(cataloguer, reviewer, client_of):
    publish(reviewer, authority("150 ## $aOurs"))
    fine, revised, clashing, invalid = (
        submit(cataloguer, authority(*lines))
        for lines in (["150 ## $aLoups"], ["150 ## $aChiens"], ["150 ## $aOURS"], ["150 ## $aChats", "667 ## $aNote"])
    )
    own, client = submit(reviewer, authority("150 ## $aRats")), client_of(reviewer)
    chosen = parse(client.get("/review/")).xpath("//input[@name='chosen']/@value")
    assert len(chosen) == 4
    save_changes([change_to(authority("150 ## $aChiots"))], user=cataloguer, revising=revised)
    forbid_field("667")
    page = parse(client.post("/review/", {"chosen": [*chosen, f"{own.pk}:1"]}, follow=True))
    assert [status(each) for each in (fine, revised, clashing, invalid, own)] == ["published"] + ["submitted"] * 4
    assert len(page.xpath("//p[@class='notice warning']")) == 4


def test_malformed_forms_are_refused(cataloguer, reviewer, admin, client_of):
    change_set, client = submit(cataloguer, CATS), client_of(admin)
    review = Review(client, change_set)
    answers = [
        review.press("publish"),
        review.press("approve", version="9" * 30),
        review.press("comment", **{"note-999-x": "Autre"}),
        client.post("/review/", {"chosen": "²:1"}),
        client.post("/review/policy/", {"rule": "some"}),
    ]
    assert ([answer.status_code for answer in answers], status(change_set)) == ([400] * 5, "submitted")


def test_the_policy_page_sets_the_policy_and_warns_a_lone_reviewer(admin, make_user, client_of):
    client = client_of(admin)
    assert parse(client.post("/review/policy/", {"rule": "everyone"}, follow=True)).find_class("warning")
    assert Policy.in_force() == "everyone"
    make_user("second", Role.REVIEWER)
    assert not parse(client.get("/review/policy/")).find_class("warning")


def test_a_deletion_says_what_would_break_to_its_author_and_its_reviewer(cataloguer, reviewer, client_of):
    record, client = publish(reviewer, CATS), client_of(cataloguer)
    publish(reviewer, authority("150 ## $aSiamois", "550 ## $wg$aChats"))
    url = f"/records/{record.pk}/delete/"
    page = parse(client.get(url))
    for _ in range(2):
        client.post(url, dict(page.xpath("//main//form")[0].form_values()))
    change_set = ChangeSet.objects.get(status="submitted")
    for shown in (page, Review(client_of(reviewer), change_set).page):
        assert [text_of(item) for item in shown.xpath("//*[@data-breaks]//li")] == ["Siamois 550"]
    assert Record.objects.get(pk=record.pk).is_live


def test_pages_make_as_many_queries_for_many_as_for_one(cataloguer, reviewer, client_of):
    def add(number):
        record = publish(reviewer, authority(f"150 ## $aTerme {number}"))
        change_set = submit(cataloguer, authority(f"150 ## $aTerme {number} bis"), replacing=record)
        return_to_author(submit(cataloguer, authority(f"150 ## $aAutre {number}")), user=reviewer, comment="Non")
        comment(first or change_set, "Bien", user=reviewer)
        return change_set

    def counts():
        pages = [(reviewer, "/"), (cataloguer, "/"), (reviewer, "/review/"), (reviewer, first.get_absolute_url())]
        return [count_queries(client_of(user), url) for user, url in pages]

    first = None
    first = add(0)
    few = counts()
    for number in range(1, 5):
        add(number)
    assert counts() == few


def test_a_submission_of_many_records_costs_as_many_queries_as_one_of_few(cataloguer, reviewer, client_of):
    publish(reviewer, authority("150 ## $aAnimaux"))

    def counts(numbers):
        changes = []
        for number in numbers:
            kept, gone = (publish(reviewer, authority(f"150 ## $a{word} {number}")) for word in ("Terme", "Ancien"))
            publish(reviewer, authority(f"150 ## $aVoisin {number}", f"550 ## $aAncien {number}"))
            changes += [
                change_to(authority(f"150 ## $aTerme {number}", "550 ## $wg$aAnimaux"), replacing=kept),
                change_to(authority(f"150 ## $aNouveau {number}", f"550 ## $wg$aTerme {number}")),
                deletion(gone.current),
            ]
        change_set = save_changes(changes, user=cataloguer, submit=True)
        client, url = client_of(reviewer), change_set.get_absolute_url()
        broken = [text_of(item) for item in parse(client.get(url)).xpath("//*[@data-breaks]//li")]
        assert broken == [f"Voisin {number} 550" for number in numbers]
        while_open = count_queries(client, url)
        approve(change_set, user=reviewer)
        return while_open, count_queries(client, url)

    assert counts([1]) == counts([2, 3, 4, 5])
