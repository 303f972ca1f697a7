import pytest

from catalog.accounts.models import Role, User
from catalog.changes.actions import Overtaken, save_changes
from catalog.changes.submitting.routing import recipients
from catalog.records.models import ChangeSet, Policy
from catalog.review.actions import assign, set_policy
from tests.support.records import authority, change_to, publish, submit


def record(heading, language="fre", thesaurus="rvm"):
    return authority(heading, f"040 ## $aX$b{language}$cX$f{thesaurus}")


def names(change_set):
    return [person.username for person in recipients(ChangeSet.objects.get(pk=change_set.pk))]


@pytest.fixture
def team(make_user):
    return {
        "ann": make_user("ann", Role.REVIEWER, review_languages=["eng"]),
        "luc": make_user("luc", Role.REVIEWER, review_languages=["fre"], review_kinds=["person", "genre"]),
        "max": make_user("max", Role.REVIEWER),
        "sam": make_user("sam", Role.REVIEWER, review_vocabularies=["mesh"]),
    }


@pytest.mark.parametrize(
    ("marc", "expected"),
    [
        (record("150 ## $aCats", "eng"), ["ann", "max"]),
        (record("155 ## $aRomans"), ["luc", "max"]),
        (record("150 ## $aCats", "eng", "mesh"), ["ann", "max", "sam"]),
        (record("150 ## $aChats"), ["ann", "luc", "max", "sam"]),
    ],
)
def test_a_submission_goes_to_those_whom_it_fits_or_else_to_all(team, cataloguer, marc, expected):
    assert names(submit(cataloguer, marc)) == expected


def test_it_goes_to_all_when_its_only_specialist_cannot_decide_it(team, cataloguer):
    assert names(submit(team["luc"], record("155 ## $aRomans"))) == ["ann", "max", "sam"]
    change_set = submit(cataloguer, record("155 ## $aContes"))
    User.objects.filter(username="luc").update(is_active=False)
    assert names(change_set) == ["ann", "max", "sam"]


def test_an_assignment_holds_until_it_is_given_back_or_its_reviewer_leaves(team, cataloguer):
    change_set = submit(cataloguer, record("155 ## $aRomans"))
    assign(change_set, team["ann"], user=team["max"])
    assert names(change_set) == ["ann"]
    with pytest.raises(Overtaken):
        assign(change_set, team["luc"], user=team["luc"])
    User.objects.filter(username="ann").update(role=Role.CATALOGUER)
    assert names(change_set) == ["luc", "max"]
    assign(change_set, team["sam"], user=team["sam"])
    assign(change_set, None, user=team["sam"], instead_of=team["sam"].pk)
    assert names(change_set) == ["luc", "max"]


def test_a_submission_is_not_assigned_to_its_author(team):
    with pytest.raises(Overtaken):
        assign(submit(team["max"], record("150 ## $aChats")), team["max"], user=team["ann"])


def test_a_trusted_cataloguer_publishes_only_what_is_and_was_of_a_trusted_kind(make_user, admin):
    zoe = make_user("zoe", trusted_kinds=["genre"])
    topic = publish(admin, record("150 ## $aFables"))

    def is_published(*changes):
        return save_changes(changes, user=zoe).is_published

    assert is_published(change_to(record("155 ## $aRomans")))
    assert not is_published(change_to(record("150 ## $aChats")))
    assert not is_published(change_to(record("155 ## $aContes")), change_to(record("150 ## $aChiens")))
    assert not is_published(change_to(record("155 ## $aFables"), replacing=topic))
    set_policy(Policy.Rule.EVERYONE, user=admin)
    assert not is_published(change_to(record("155 ## $aEssais")))
