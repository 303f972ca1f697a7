import pytest

from catalog.batches.models import Batch
from catalog.changes.actions import publish_changes, save_changes
from catalog.records.models import ChangeSet, Policy, Record
from catalog.review.actions import set_policy
from tests.support.records import authority, change_to, forbid_field, publish, submit


@pytest.fixture
def cats(admin):
    return publish(admin, authority("150 ## $aChats"))


@pytest.fixture
def submission(cataloguer, cats):
    return submit(cataloguer, authority("150 ## $aMatous", "670 ## $aLarousse"), replacing=cats, reason="Usage")


@pytest.fixture
def path(submission):
    return f"change-sets/{submission.pk}"


def heading():
    return Record.objects.get().heading


def test_a_reviewer_reads_a_submission_and_approves_that_version(api, path, cats):
    read = api("GET", path).json()
    assert (read["status"], read["author"], read["reason"]) == ("submitted", "cataloguer", "Usage")
    assert [(each["record"], each["base_revision"], each["heading"]) for each in read["changes"]] == [
        (cats.pk, 1, "Matous")
    ]
    assert api("POST", f"{path}/approve", {"version": read["version"], "comment": "Merci"}).status_code == 200
    read = api("GET", path).json()
    assert (heading(), read["status"], read["reviewer"]) == ("Matous", "published", "reviewer")
    assert [each["text"] for each in read["comments"]] == ["Merci"]


def test_an_approved_creation_gives_its_records_id(api, cataloguer):
    path = f"change-sets/{submit(cataloguer, authority('150 ## $aChats')).pk}"
    assert api("GET", path).json()["changes"][0]["record"] is None
    api("POST", f"{path}/approve")
    assert api("GET", path).json()["changes"][0]["record"] == Record.objects.get().pk


def test_the_author_reads_why_a_submission_was_returned(api, api_of, cataloguer, path):
    assert api("POST", f"{path}/return", {"comment": "Quelle édition ?"}).status_code == 200
    read = api_of(cataloguer)("GET", path).json()
    assert (heading(), read["status"], read["comments"][0]["text"]) == ("Chats", "returned", "Quelle édition ?")
    assert api("POST", f"{path}/approve").status_code == 409


@pytest.mark.parametrize("decision", ["approve", "return"])
def test_nobody_decides_on_their_own_submission(api, reviewer, decision):
    mine = submit(reviewer, authority("150 ## $aChats"))
    assert api("POST", f"change-sets/{mine.pk}/{decision}").status_code == 403


@pytest.mark.parametrize("decision", ["approve", "return"])
def test_a_decision_on_a_version_that_was_revised_since_is_refused(api, cataloguer, cats, submission, path, decision):
    save_changes([change_to(authority("150 ## $aMinous"), replacing=cats)], user=cataloguer, revising=submission)
    answers = [api("POST", f"{path}/{decision}", {"version": version}) for version in (1, 10**30, 2, 2)]
    assert [each.status_code for each in answers] == [409, 409, 200, 409]


def test_a_submission_overtaken_by_an_edit_is_not_approved(api, admin, cats, path):
    publish(admin, authority("150 ## $aMinous"), replacing=cats)
    assert (api("POST", f"{path}/approve").status_code, heading()) == (409, "Minous")


def test_approval_validates_again(api, path):
    forbid_field("670")
    assert (api("POST", f"{path}/approve").status_code, heading()) == (422, "Chats")


def test_only_a_published_set_is_undone_and_only_once(api, path):
    assert api("POST", f"{path}/undo").status_code == 409
    api("POST", f"{path}/approve")
    assert api("POST", f"{path}/undo", {"version": 2}).status_code == 409
    undone = api("POST", f"{path}/undo", {"comment": "Erreur"})
    assert (undone.status_code, heading()) == (200, "Chats")
    assert ChangeSet.objects.get(pk=undone.json()["change_set"]).reason == "Erreur"
    assert api("POST", f"{path}/undo").status_code == 409


def test_an_undo_never_overwrites_a_later_edit(api, admin, cats, path):
    api("POST", f"{path}/approve")
    publish(admin, authority("150 ## $aMinous"), replacing=cats)
    assert (api("POST", f"{path}/undo").status_code, heading()) == (409, "Minous")


def test_an_undo_awaits_review_when_everyones_changes_do(api, admin, path):
    api("POST", f"{path}/approve")
    set_policy(Policy.Rule.EVERYONE, user=admin)
    assert (api("POST", f"{path}/undo").status_code, heading()) == (202, "Matous")


def test_a_large_batch_is_read_in_pages_and_undone_by_an_admin_only(api, api_of, admin):
    headings = [f"Chats {number}" for number in range(51)]
    changes = [change_to(authority(f"150 ## $a{heading}")) for heading in headings]
    change_set = publish_changes(changes, user=admin, origin=ChangeSet.Origin.IMPORT)
    Batch.objects.create(change_set=change_set, phase=Batch.Phase.PUBLISHED)
    path = f"change-sets/{change_set.pk}"
    first = api("GET", path).json()
    assert [each["heading"] for each in first["changes"] + api.client.get(first["next"]).json()["changes"]] == headings
    assert api("POST", f"{path}/undo").status_code == 403
    assert api_of(admin)("POST", f"{path}/undo").status_code == 200
    assert not Record.objects.filter(state="live").exists()


def test_a_staged_batch_is_for_admins(api, api_of, admin):
    path = f"change-sets/{ChangeSet.objects.create(origin='import', author=admin).pk}"
    assert (api("GET", path).status_code, api_of(admin)("GET", path).status_code) == (404, 200)
