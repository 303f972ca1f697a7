import pytest
from django.contrib.auth import get_user
from django.core.exceptions import PermissionDenied
from django.test import Client

from catalog.accounts import actions
from catalog.accounts.models import Role, Token, User
from catalog.accounts.tokens import create_token
from tests.support.pages import parse
from tests.support.queries import count_queries
from tests.support.records import PASSWORD, authority, publish

PEOPLE = "/accounts/people/"
DETAILS = {"role": "reviewer", "email": "zoe@example.org", "language": "fr"}
NEWCOMER = {"username": "Éloïse", "password1": PASSWORD, "password2": PASSWORD, **DETAILS}
LEAVING = [{"action": "deactivate"}, {"action": "details", **DETAILS}]


@pytest.fixture
def client(client_of, admin):
    return client_of(admin)


def page_about(person):
    return f"{PEOPLE}{person.pk}/"


def test_an_admin_adds_a_person_who_can_sign_in(client):
    assert client.post(f"{PEOPLE}add/", NEWCOMER).url == PEOPLE
    assert User.objects.values(*DETAILS).get(username="Éloïse") == DETAILS
    assert Client().login(username="Éloïse", password=PASSWORD)


@pytest.mark.parametrize("name", ["Éloïse", "éloïse", "E\u0301loi\u0308se"])
def test_a_name_is_taken_in_any_case_or_unicode_form(client, make_user, name):
    make_user("Éloïse")
    page = parse(client.post(f"{PEOPLE}add/", {**NEWCOMER, "username": name}))
    assert page.xpath("//*[@aria-invalid]/@name") == ["username"]


def test_a_new_role_holds_in_an_open_session(client, client_of, cataloguer):
    theirs = client_of(cataloguer)
    client.post(page_about(cataloguer), {"action": "details", **DETAILS, "role": "admin"})
    assert theirs.get(PEOPLE).status_code == 200
    client.post(page_about(cataloguer), {"action": "details", **DETAILS})
    assert theirs.get(PEOPLE).status_code == 403


def test_a_reset_password_ends_the_sessions_of_its_owner(client, client_of, cataloguer, admin):
    theirs = client_of(cataloguer)
    for person in (cataloguer, admin):
        client.post(page_about(person), {"action": "password", "password1": "brand new!", "password2": "brand new!"})
    assert get_user(theirs).is_anonymous
    assert theirs.login(username="cataloguer", password="brand new!")
    assert get_user(client) == admin


def test_deactivation_ends_sessions_and_tokens_for_good_and_keeps_history(client, client_of, reviewer):
    record = publish(reviewer, authority("150 ## $aChats"))
    asleep = client_of(reviewer)
    create_token("Script", user=reviewer)
    client.post(page_about(reviewer), {"action": "deactivate"})
    assert not Client().login(username="reviewer", password=PASSWORD)
    assert record.revisions.get().change_set.author == reviewer
    client.post(page_about(reviewer), {"action": "reactivate"})
    assert get_user(asleep).is_anonymous
    assert not Token.objects.exists()
    assert Client().login(username="reviewer", password=PASSWORD)


@pytest.mark.parametrize("posted", LEAVING)
def test_the_last_active_admin_stays(client, admin, make_user, posted):
    make_user("former", Role.ADMIN, is_active=False)
    assert parse(client.post(page_about(admin), posted)).xpath("//main/p[@class='notice error']")
    assert User.objects.get(pk=admin.pk).is_admin


@pytest.mark.parametrize("posted", LEAVING)
def test_an_admin_who_is_not_the_last_may_step_down(client, admin, make_user, posted):
    make_user("successor", Role.ADMIN)
    assert client.post(page_about(admin), posted, follow=True).status_code == 200
    assert not User.objects.get(pk=admin.pk).is_admin


@pytest.mark.parametrize(
    "act",
    [
        lambda person, user: actions.add_person("new", PASSWORD, Role.ADMIN, email="", language="", user=user),
        lambda person, user: actions.update_person(person, **DETAILS, user=user),
        lambda person, user: actions.set_password(person, PASSWORD, user=user),
        lambda person, user: actions.deactivate(person, user=user),
        lambda person, user: actions.reactivate(person, user=user),
    ],
)
def test_each_action_checks_the_role_itself(cataloguer, reviewer, act):
    with pytest.raises(PermissionDenied):
        act(cataloguer, reviewer)


def test_the_list_takes_a_fixed_number_of_queries(client, make_user):
    few = count_queries(client, PEOPLE)
    for name in ("zoé", "Éloïse", "fatou"):
        create_token("Script", user=make_user(name))
    make_user("aaron", is_active=False)
    assert count_queries(client, PEOPLE) == few
    assert parse(client.get(PEOPLE)).xpath("//tbody//bdi/text()") == ["admin", "Éloïse", "fatou", "zoé", "aaron"]
