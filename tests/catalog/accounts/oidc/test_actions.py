from datetime import timedelta

import pytest
from django.utils import timezone

from catalog.accounts.actions import deactivate, reactivate, update_person
from catalog.accounts.models import User
from catalog.accounts.oidc import actions
from catalog.accounts.oidc.models import Identity
from catalog.accounts.tokens import create_token
from catalog.site.environment import OpenIDConnect
from fieldspecs.text import Refusal
from tests.support.oidc import GROUPS

ISSUER = "https://login.example.org"


@pytest.fixture(autouse=True)
def _configured(settings, db):
    settings.OIDC = OpenIDConnect(ISSUER, "vedette", "secret", "openid", "groups", GROUPS)


def sign_in(**claims):
    return actions.account_for({"iss": ISSUER, "sub": "u1", "preferred_username": "zoe", **claims})


def refusal(**claims):
    with pytest.raises(Refusal) as refused:
        sign_in(**claims)
    return refused.value.message.en


@pytest.mark.parametrize("groups", [None, [], ["students"], "staff-alumni", {"staff": 1}, [["staff"]], ["Staff"]])
def test_someone_in_no_configured_group_waits_without_an_account(groups):
    assert "no access to this catalogue yet" in refusal(groups=groups)
    assert (actions.waiting().get().subject, User.objects.count()) == ("u1", 0)


@pytest.mark.parametrize(
    ("groups", "role"), [("staff", "cataloguer"), (["staff", "seniors"], "reviewer"), (["systems", "staff"], "admin")]
)
def test_the_highest_group_gives_the_role(groups, role):
    person = sign_in(groups=groups, email="zoe@example.org")
    assert (person.role, person.email, person.has_usable_password()) == (role, "zoe@example.org", False)


def test_a_new_name_or_address_opens_the_same_account():
    assert sign_in(groups="staff") == sign_in(groups="staff", preferred_username="z", email="new@example.org")


@pytest.mark.parametrize("other", [{"sub": "u2"}, {"sub": "U1"}, {"iss": "https://other.example.org"}])
def test_the_same_name_and_address_under_another_identity_open_nothing(other):
    claims = {"groups": "staff", "email": "zoe@example.org", "email_verified": True}
    sign_in(**claims)
    assert "no access" in refusal(**claims, **other)


@pytest.mark.parametrize("claims", [{"preferred_username": "MARIE"}, {"email": "M.Roy@example.org"}])
def test_a_group_gives_no_second_account_to_someone_who_was_deactivated(make_user, claims):
    marie = make_user("marie", email="m.roy@example.org", is_active=False)
    assert "no access" in refusal(groups="systems", **claims)
    assert actions.similar_accounts(Identity.objects.get()) == list(User.objects.all()) == [marie]


def test_a_deactivation_holds_whatever_the_groups(admin):
    person = sign_in(groups="staff")
    deactivate(person, user=admin)
    assert "deactivated" in refusal(groups="systems")
    reactivate(person, user=admin)
    assert sign_in(groups="staff") == person


def test_the_role_follows_the_groups_and_leaving_them_ends_sessions_and_tokens(client_of):
    assert sign_in(groups="systems").role == "admin"
    person = sign_in(groups="staff")
    assert User.objects.get().role == "cataloguer"
    client = client_of(person)
    create_token("Script", user=person)
    assert "no longer in a group" in refusal(groups=[])
    assert (client.get("/").status_code, person.tokens.count()) == (302, 0)
    assert sign_in(groups="staff") == person


def test_a_role_that_an_administrator_changed_stays(admin):
    update_person(sign_in(groups="systems"), role="reviewer", email="", language="fr", user=admin)
    assert (sign_in(groups="systems").role, sign_in(groups=[]).role) == ("reviewer", "reviewer")


@pytest.mark.parametrize(
    ("claims", "username"),
    [
        ({"email": "z.roy@example.org"}, "z.roy"),
        ({"name": "Zoe\u0301\0 \n L’Écuyer\ud800", "email": "not an address"}, "Zoé-L-Écuyer"),
        ({"name": ["Zoé"], "email": 3}, "u1"),
        ({"preferred_username": "z" * 999}, "z" * 150),
    ],
)
def test_any_claims_give_a_valid_account(claims, username):
    person = sign_in(**{"groups": "staff", "preferred_username": None, **claims})
    person.full_clean()
    assert person.username == username


def test_a_request_lapses_after_thirty_days():
    sign_in(groups="staff", sub="admitted", preferred_username="anne")
    refusal(sub="old")
    Identity.objects.update(seen_at=timezone.now() - timedelta(days=31))
    refusal(sub="new")
    assert sorted(Identity.objects.values_list("subject", flat=True)) == ["admitted", "new"]
