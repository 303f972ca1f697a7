from catalog.accounts.models import Role
from catalog.records.models import ChangeSet
from tests.support.pages import form_values, name_of, parse, post, text_of
from tests.support.records import AUTHORITY, authority, submit


def queue_of(client, query=""):
    return [text_of(link) for link in parse(client.get(f"/review/{query}")).xpath("//a[@data-open]")]


def test_the_queue_and_its_count_follow_the_speciality_that_an_admin_gives(admin, cataloguer, make_user, client_of):
    luc = make_user("luc", Role.REVIEWER)
    make_user("ann", Role.REVIEWER, review_kinds=["topic"])
    submit(cataloguer, authority("150 ## $aChats"))
    submit(cataloguer, authority("155 ## $aRomans"))
    address = f"/review/policy/{luc.pk}/"
    assert client_of(admin).post(address, {"review_kinds": "no such kind"}).status_code == 422
    page = parse(client_of(admin).post(address, {"review_kinds": "genre", "review_languages": "fre"}, follow=True))
    assert "Reviews: Genre/form · French" in text_of(page.get_element_by_id("team"))
    client = client_of(luc)
    assert (queue_of(client), queue_of(client, "?whose=all")) == (["Romans"], ["Chats", "Romans"])
    page = parse(client.get("/review/"))
    assert text_of(page.xpath("//*[@data-count='to-review']")[0]) == "1"
    assert "1 more is with other reviewers" in text_of(page)


def test_of_two_who_claim_a_submission_one_is_told_and_keeps_their_comment(cataloguer, reviewer, admin, client_of):
    address = submit(cataloguer, authority("150 ## $aChats")).get_absolute_url()
    first, second = client_of(reviewer), client_of(admin)
    values = {**form_values(parse(second.get(address)), "review-form"), "action": "claim", "comment": "Source ?"}
    assert post(client_of(cataloguer), address, values).status_code == 403
    assert post(first, address, values).status_code == 200
    late = post(second, address, values)
    assert (late.status_code, parse(late).get_element_by_id("comment").text.strip()) == (409, "Source ?")
    assert (queue_of(first, "?whose=assigned"), queue_of(second)) == (["Chats"], [])
    post(second, address, {**form_values(parse(late), "review-form"), "action": "assign", "assignee": admin.pk})
    assert (queue_of(first), queue_of(second)) == ([], ["Chats"])


def test_the_editors_button_tells_a_trusted_cataloguer_what_will_happen(admin, cataloguer, client_of):
    client_of(admin).post(f"/review/policy/{cataloguer.pk}/", {"trusted_kinds": "topic"})
    client = client_of(cataloguer)
    for template, tag, label in (("topic", "150", "Save"), ("person", "100", "Submit for review")):
        address = f"/records/new/{AUTHORITY}/{template}/"
        page = parse(client.get(address))
        assert text_of(page.xpath("//*[@class='save-bar']/*[@data-action='save']")[0]) == label
        post(client, address, {**form_values(page), name_of(page, tag, "a"): f"Chat, {template}", "action": "save"})
    assert list(ChangeSet.objects.order_by("pk").values_list("status", flat=True)) == ["published", "submitted"]
