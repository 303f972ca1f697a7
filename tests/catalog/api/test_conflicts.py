import pytest

from catalog.records.models import ChangeSet, Record
from fieldspecs.files.marcjson import to_marc_json
from fieldspecs.notation import parse_record
from tests.support.records import authority, publish

CATS = {"marc": to_marc_json(authority("150 ## $aChats"))}
BOOK = parse_record(
    "LDR 00000nam#a2200000#i#4500\n008 260101s2026####quc###########000#0#fre#d\n040 ## $aXX$cXX\n245 00 $aChats."
)


def codes(response):
    return response.status_code, [problem["code"] for problem in response.json()["problems"]]


@pytest.mark.parametrize(("role", "status"), [("reviewer", 201), ("cataloguer", 202)])
def test_a_repeated_post_makes_no_second_record_unless_that_is_meant(role, status, api_of, request):
    api = api_of(request.getfixturevalue(role))
    assert api("POST", "records", CATS).status_code == status
    assert (codes(api("POST", "records", CATS)), ChangeSet.objects.count()) == ((409, ["headingConflict"]), 1)
    assert api("POST", "records", CATS | {"acknowledge": "yes"}).status_code == 400
    assert api("POST", "records", CATS | {"acknowledge": True}).status_code == status


@pytest.mark.parametrize(("role", "status"), [("reviewer", 201), ("cataloguer", 202)])
def test_a_repeated_post_of_a_book_gets_the_first_answer(role, status, api_of, request):
    api, book = api_of(request.getfixturevalue(role)), {"marc": to_marc_json(BOOK)}
    first, second = api("POST", "records", book), api("POST", "records", book)
    assert (second.status_code, second.json(), ChangeSet.objects.count()) == (status, first.json(), 1)
    assert api("POST", "records", book | {"acknowledge": True}).json() != first.json()


def test_a_book_that_was_deleted_can_be_posted_again(api):
    book = {"marc": to_marc_json(BOOK)}
    first = api("POST", "records", book).json()["id"]
    assert api("DELETE", f"records/{first}?base_revision=1").status_code == 200
    assert [api("POST", "records", book).json()["id"] for _ in range(2)] == [first + 1] * 2


def test_an_edit_stops_only_for_a_conflict_that_it_brings(api, reviewer):
    publish(reviewer, authority("150 ## $aChats"))
    path = f"records/{publish(reviewer, authority('150 ## $aChiens')).pk}"
    assert codes(api("PUT", path, CATS | {"base_revision": 1})) == (409, ["headingConflict"])
    assert api("PUT", path, CATS | {"base_revision": 1, "acknowledge": True}).status_code == 200
    noted = to_marc_json(authority("150 ## $aChats", "667 ## $aNote"))
    assert api("PUT", path, {"marc": noted, "base_revision": 2}).status_code == 200


def test_an_approval_stops_for_a_conflict_that_nobody_has_acknowledged(api, api_of, cataloguer, reviewer):
    publish(reviewer, authority("150 ## $aChats"))

    def submit():
        return f"change-sets/{api_of(cataloguer)('POST', 'records', CATS | {'acknowledge': True}).json()['change_set']}"

    assert api("POST", f"{submit()}/approve").status_code == 200
    path = submit()
    publish(reviewer, authority("150 ## $aChats"))
    assert (codes(api("POST", f"{path}/approve")), Record.objects.count()) == ((409, ["headingConflict"]), 3)
    assert api("POST", f"{path}/approve", {"acknowledge": True}).status_code == 200


def test_a_submission_lists_the_records_that_would_follow_now(api, api_of, cataloguer, reviewer):
    dogs = publish(reviewer, authority("150 ## $aChiens"))
    submitted = api_of(cataloguer)("PUT", f"records/{dogs.pk}", CATS | {"base_revision": 1}).json()["change_set"]
    publish(reviewer, authority("150 ## $aLoups", "550 ## $aChiens"))
    assert [each["heading"] for each in api("GET", f"change-sets/{submitted}").json()["changes"]] == ["Chats", "Loups"]
