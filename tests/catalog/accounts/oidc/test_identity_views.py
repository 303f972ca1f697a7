import pytest
from django.contrib.auth import get_user

from catalog.accounts.models import User
from catalog.accounts.oidc.models import Identity


@pytest.fixture
def decide(client_of, admin):
    def post(action, user=admin, **form):
        address = f"/accounts/people/identities/{Identity.objects.get().pk}/"
        return client_of(user).post(address, {"action": action, **form}, follow=True).text

    return post


def test_a_request_is_listed_as_text_and_a_role_opens_the_catalogue(provider, decide, client_of, admin):
    page = provider.sign_in("u1", name="<b>Zoé</b> %s")
    assert not get_user(page.client).is_authenticated
    for text in (page.text, client_of(admin).get("/accounts/people/").text, decide("")):
        assert ("&lt;b&gt;Zoé" in text, "<b>" in text) == (True, False)
    assert "already named Admin" in decide("admit", username="Admin", role="reviewer")
    assert "now signs in to the account zoe" in decide("admit", username="zoe", role="reviewer")
    assert "just dealt with" in decide("admit", username="zoe2", role="admin")
    assert "just dealt with" in decide("decline")
    person = get_user(provider.sign_in("u1", groups=["systems"]).client)
    assert (person.username, person.role, User.objects.count()) == ("zoe", "reviewer", 2)


def test_a_request_is_linked_to_an_account_then_unlinked(provider, decide, reviewer):
    provider.sign_in("u1", preferred_username="reviewer")
    assert "has the same name" in decide("")
    decide("link", person=reviewer.pk)
    client = provider.sign_in("u1").client
    assert get_user(client) == reviewer
    assert "no longer signs in" in decide("unlink")
    assert not get_user(client).is_authenticated
    assert not get_user(provider.sign_in("u1").client).is_authenticated


def test_a_declined_request_is_forgotten(provider, decide):
    provider.sign_in("u1")
    assert ("was declined" in decide("decline"), Identity.objects.count()) == (True, 0)


def test_an_administrator_says_whether_the_groups_set_the_role(provider, decide):
    provider.sign_in("u1", groups=["staff"])
    decide("keep-role")
    assert get_user(provider.sign_in("u1", groups=["seniors"]).client).role == "cataloguer"
    decide("follow-groups")
    assert get_user(provider.sign_in("u1", groups=["seniors"]).client).role == "reviewer"


def test_administrators_cannot_unlink_their_only_way_in(provider, decide):
    person = get_user(provider.sign_in("u1", groups=["systems"]).client)
    assert ("a password first" in decide("unlink", user=person), person.identities.count()) == (True, 1)
