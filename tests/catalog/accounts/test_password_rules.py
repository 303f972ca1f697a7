"""Each way to set a password, with each kind of weak one."""

import pytest

from catalog.accounts.first_admin import setup_path
from catalog.accounts.models import Role, User
from tests.support.pages import parse, text_of
from tests.support.records import PASSWORD

pytestmark = pytest.mark.django_db
every_weakness = pytest.mark.parametrize(
    ("password", "fault"),
    [
        ("x7!kq", "Ce mot de passe compte moins de 8 caractères."),
        ("Marguerite-y1", "Ce mot de passe ressemble trop au nom d’utilisateur ou à l’adresse de courriel."),
        ("MotDePasse", "Ce mot de passe fait partie de ceux que l’on essaie en premier."),
        ("7305918264", "Ce mot de passe ne contient que des chiffres."),
    ],
)


@every_weakness
def test_every_page_refuses_it(client, client_of, make_user, password, fault):
    def refusal(client, address, name="marguerite-y", **more):
        typed = {"username": name, "password1": password, "password2": password, "action": "password", **more}
        response = client.post(address, typed, HTTP_ACCEPT_LANGUAGE="fr")
        return text_of(parse(response).get_element_by_id("id_password1_error"))

    assert refusal(client, setup_path()) == fault
    admin = client_of(make_user("admin", Role.ADMIN))
    assert refusal(admin, "/accounts/people/add/", role="reviewer", language="fr") == fault
    person = make_user("marguerite-y")
    assert refusal(admin, f"/accounts/people/{person.pk}/") == fault
    assert refusal(client_of(person), "/accounts/me/", current=PASSWORD) == fault
    assert [user.check_password(PASSWORD) for user in User.objects.all()] == [True, True]


@every_weakness
def test_so_does_adduser(run, password, fault):
    status, _, error = run("adduser", "marguerite-y", "--password-stdin", "--lang", "fr", typed=password.encode())
    assert (status, fault in error, User.objects.count()) == (2, True, 0)


@pytest.mark.parametrize("password", ["correct horse battery", "s3cret-pw", "Tr0ub4dor&3", "9f86d081884c7d65" * 8])
def test_a_reasonable_password_needs_no_capital_or_sign(run, password):
    assert run("adduser", "alice", "--password-stdin", typed=password.encode())[0] == 0


def test_the_only_administrator_gets_back_in_through_a_second_account(run, admin, client):
    run("adduser", "rescue", "--role", "admin", "--password-stdin", typed=PASSWORD.encode())
    client.post("/accounts/login/", {"username": "rescue", "password": PASSWORD})
    new = "another long phrase"
    client.post(f"/accounts/people/{admin.pk}/", {"action": "password", "password1": new, "password2": new})
    assert client.post("/accounts/login/", {"username": "admin", "password": new}).status_code == 302
