from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from threading import Barrier
from uuid import uuid4

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection

from catalog.accounts.models import Role
from catalog.changes import actions, planner
from catalog.changes.actions import Invalid, Overtaken, Stale, publish_changes, save_changes
from catalog.changes.change import deletion
from catalog.records.models import ChangeSet, PendingHeading, Policy, Record, Revision
from catalog.review.actions import approve, comment, return_to_author, set_policy, withdraw
from catalog.search import finding
from fieldspecs.notation import field_line
from tests.support.records import authority, change_to, forbid_field, publish, submit

CATS, DOGS = authority("150 ## $aChats"), authority("150 ## $aChiens")


@pytest.fixture
def colleague(make_user):
    return make_user("colleague", Role.REVIEWER)


def headings():
    return sorted(Record.objects.filter(state="live").values_list("heading", flat=True))


@pytest.mark.parametrize(
    ("rule", "published"), [(None, [False, True]), ("everyone", [False, False]), ("no_one", [True, True])]
)
def test_the_policy_says_whose_changes_wait(rule, published, cataloguer, reviewer, admin):
    if rule:
        set_policy(Policy.Rule(rule), user=admin)
    assert [save_changes([change_to(CATS)], user=user).is_published for user in (cataloguer, reviewer)] == published


def test_nothing_is_public_or_stamped_until_approval(cataloguer, reviewer):
    cats, dogs = publish(reviewer, CATS), publish(reviewer, DOGS)
    changes = [change_to(authority("150 ## $aFélins"), replacing=cats), change_to(authority("150 ## $aLoups"))]
    change_set = save_changes([*changes, deletion(dogs.current)], user=cataloguer)
    assert headings() == ["Chats", "Chiens"]
    assert not finding.matching(finding.Query("loups")).exists()
    assert change_set.contents()[1].marc == changes[1].marc
    assert PendingHeading.objects.get(sort_key="loups").kind == "topic"

    approved = approve(change_set, user=reviewer)
    assert headings() == ["Félins", "Loups"]
    assert (approved.author, approved.reviewer, approved.status) == (cataloguer, reviewer, "published")
    wolves = finding.matching(finding.Query("loups")).get()
    assert wolves.current.marc.control("001") == f"v{wolves.pk:07}"
    assert not PendingHeading.objects.exists()


def test_nobody_decides_on_their_own_submission_and_no_cataloguer_on_any(cataloguer, admin):
    change_set = submit(admin, CATS)
    for action in (approve, return_to_author):
        for user in (admin, cataloguer):
            with pytest.raises(PermissionDenied):
                action(change_set, user=user)
    assert headings() == []


def test_returned_work_is_revised_and_only_the_version_that_was_read_is_approved(cataloguer, reviewer):
    first = return_to_author(submit(cataloguer, CATS, reason="Besoin"), user=reviewer, comment="Source ?")
    with pytest.raises(Overtaken):
        approve(first, user=reviewer)
    second = save_changes([change_to(DOGS)], user=cataloguer, revising=first)
    assert list(PendingHeading.objects.values_list("sort_key", flat=True)) == ["chiens"]
    for action in (approve, return_to_author):
        with pytest.raises(Overtaken):
            action(second, user=reviewer, version=first.version)
    with pytest.raises(Overtaken):
        save_changes([change_to(CATS)], user=reviewer, revising=first)
    assert approve(second, user=reviewer).reason == "Besoin"
    assert headings() == ["Chiens"]
    assert [remark.kind for remark in second.remarks.order_by("pk")] == ["submitted", "returned", "revised", "approved"]


def test_an_author_who_could_publish_does_not_publish_by_revising(reviewer):
    assert save_changes([change_to(DOGS)], user=reviewer, revising=submit(reviewer, CATS)).status == "submitted"


def test_a_reviewer_corrects_and_approves_in_one_step(cataloguer, reviewer, make_user):
    change_set = submit(cataloguer, CATS, reason="Besoin")
    with pytest.raises(PermissionDenied):
        save_changes([change_to(DOGS)], user=make_user("other"), revising=change_set)
    corrected = save_changes([change_to(DOGS)], user=reviewer, reason="Coquille", revising=change_set)
    assert (corrected.author, corrected.corrector, corrected.reviewer, corrected.reason) == (
        cataloguer,
        reviewer,
        reviewer,
        "Besoin",
    )
    assert headings() == ["Chiens"]


def test_when_everyone_is_reviewed_a_correct_needs_a_third_person(reviewer, colleague, admin):
    set_policy(Policy.Rule.EVERYONE, user=admin)
    read = submit(colleague, CATS)
    corrected = save_changes([change_to(DOGS)], user=reviewer, revising=read)
    for user, change_set in ((colleague, corrected), (reviewer, corrected), (reviewer, read)):
        with pytest.raises(PermissionDenied):
            approve(change_set, user=user, version=corrected.version)
    assert approve(corrected, user=admin).is_published


def test_only_the_author_or_an_admin_withdraws(cataloguer, reviewer, admin):
    for user in (cataloguer, admin):
        change_set = submit(cataloguer, CATS)
        with pytest.raises(PermissionDenied):
            withdraw(change_set, user=reviewer)
        withdraw(change_set, user=user)
        with pytest.raises(Overtaken):
            approve(change_set, user=reviewer)
    assert not PendingHeading.objects.exists()
    assert not Revision.objects.under_review().exists()


def test_approval_validates_again_and_publishes_all_or_nothing(cataloguer, reviewer):
    sourced = change_to(authority("150 ## $aChiens", "667 ## $aNote"))
    change_set = save_changes([change_to(CATS), sourced], user=cataloguer)
    forbid_field("667")
    with pytest.raises(Invalid) as refusal:
        approve(change_set, user=reviewer)
    assert refusal.value.change == sourced
    assert (headings(), ChangeSet.objects.get().status) == ([], "submitted")


def test_an_automatic_change_and_a_deletion_carry_an_old_error_along_but_add_none(cataloguer, reviewer):
    record = publish(reviewer, authority("150 ## $aChats", "667 ## $aNote"))
    forbid_field("667")
    change = change_to(authority("150 ## $aFélins", "667 ## $aNote"), replacing=record)
    worse = change_to(authority("150 ## $aFélins", "667 ## $aNote", "667 ## $aAutre"), replacing=record)
    for refused in (change, replace(worse, is_automatic=True)):
        with pytest.raises(Invalid):
            save_changes([refused], user=reviewer)
    approve(save_changes([replace(change, is_automatic=True)], user=cataloguer), user=reviewer)
    assert headings() == ["Félins"]
    save_changes([deletion(Record.objects.get().current)], user=reviewer)
    assert headings() == []


def test_a_stale_submission_is_combined_only_with_the_version_that_the_reviewer_read(cataloguer, reviewer):
    record = publish(reviewer, CATS)
    noted = change_to(record.current.marc.with_field(authority("667 ## $aNote").first("667")), replacing=record)
    change_set = save_changes([change_to(DOGS), noted], user=cataloguer)
    read = publish(reviewer, authority("150 ## $aFélins"), replacing=record)
    latest = publish(reviewer, authority("150 ## $aFélidés"), replacing=record)
    for combined_with in ([], [read.current_id]):
        with pytest.raises(Stale):
            approve(change_set, user=reviewer, combined_with=combined_with)
    assert headings() == ["Félidés"]
    approve(change_set, user=reviewer, combined_with=[latest.current_id])
    assert headings() == ["Chiens", "Félidés"]
    assert Record.objects.get(pk=record.pk).current.marc.first("667").first("a") == "Note"


@pytest.mark.parametrize(("mine", "theirs"), [("edit", "edit"), ("edit", "delete"), ("delete", "edit")])
def test_a_conflict_or_a_deletion_is_never_combined(mine, theirs, cataloguer, reviewer):
    record = publish(reviewer, CATS)

    def change(kind, heading):
        return change_to(authority(heading), replacing=record) if kind == "edit" else deletion(record.current)

    change_set = save_changes([change(mine, "150 ## $aMatous")], user=cataloguer)
    (newer,) = publish_changes([change(theirs, "150 ## $aFélins")], user=reviewer).contents()
    with pytest.raises(Stale):
        approve(change_set, user=reviewer, combined_with=[newer.pk])


def test_a_stale_base_or_one_record_twice_cannot_be_submitted(cataloguer):
    record = publish(cataloguer, CATS)
    change = change_to(DOGS, replacing=record)
    with pytest.raises(Stale):
        save_changes([change, change], user=cataloguer)
    publish(cataloguer, DOGS, replacing=record)
    with pytest.raises(Stale):
        save_changes([change], user=cataloguer)


def test_a_set_that_was_never_submitted_takes_no_comment(reviewer):
    with pytest.raises(PermissionDenied):
        comment(publish(reviewer, CATS).current.change_set, "Bien", user=reviewer)


def test_a_form_sent_twice_acts_once(cataloguer, reviewer):
    def twice(action, *arguments, **options):
        token = uuid4()
        first, second = (action(*arguments, token=token, **options) for _ in range(2))
        assert first == second
        return second

    change_set = twice(save_changes, [change_to(CATS)], user=cataloguer)
    twice(comment, change_set, "Source ?", user=reviewer)
    change_set = twice(save_changes, [change_to(DOGS)], user=cataloguer, revising=change_set)
    assert twice(save_changes, [change_to(CATS)], user=reviewer, revising=change_set).version == 3
    assert headings() == ["Chats"]


def test_two_reviewers_approving_at_once_publish_once(transactional_db, cataloguer, reviewer, colleague, monkeypatch):
    change_set = submit(cataloguer, CATS)
    both_have_read, check = Barrier(2, timeout=20), planner.check_each

    def check_in_step(*arguments, **options):
        if not connection.in_atomic_block:
            both_have_read.wait()
        return check(*arguments, **options)

    def attempt(user):
        try:
            return approve(change_set, user=user).status
        except Overtaken:
            return "overtaken"
        finally:
            connection.close()

    monkeypatch.setattr(planner, "check_each", check_in_step)
    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(attempt, [reviewer, colleague])) == ["overtaken", "published"]
    assert (headings(), change_set.remarks.filter(kind="approved").count()) == (["Chats"], 1)


def test_new_records_that_name_each_other_get_their_numbers_at_publication(cataloguer, reviewer):
    earlier = authority("110 2# $aHydro", "510 2# $wb$aHydro-Québec")
    later = authority("110 2# $aHydro-Québec", "510 2# $wa$aHydro", "510 2# $aAilleurs")
    first, second = approve(
        save_changes([change_to(earlier), change_to(later)], user=cataloguer), user=reviewer
    ).contents()
    numbers = [f"(Vedette){revision.marc.control('001')}" for revision in (first, second)]
    assert field_line(first.marc.first("510")) == f"510 2# $wb$aHydro-Québec$0{numbers[1]}"
    assert [field.first("0") for field in second.marc.tagged("510")] == [numbers[0], None]


def test_two_submissions_that_together_make_a_loop_are_not_both_published(cataloguer, reviewer, monkeypatch):
    cats, dogs = publish(reviewer, CATS), publish(reviewer, DOGS)
    first = submit(cataloguer, authority("150 ## $aChats", "550 ## $wg$aChiens"), replacing=cats)
    second = submit(cataloguer, authority("150 ## $aChiens", "550 ## $wg$aChats"), replacing=dogs)
    lock = actions.write_lock

    def lose_the_race():
        monkeypatch.setattr(actions, "write_lock", lock)
        approve(first, user=reviewer)
        return lock()

    monkeypatch.setattr(actions, "write_lock", lose_the_race)
    with pytest.raises(Invalid) as refusal:
        approve(second, user=reviewer)
    assert "broaderLoop" in [problem.code for problem in refusal.value.problems]
