import pytest
from django.contrib.auth import get_user

from catalog.accounts.models import Token, User
from catalog.accounts.tokens import bearer_token, create_token
from tests.support.pages import parse
from tests.support.queries import count_queries
from tests.support.records import PASSWORD

ME = "/accounts/me/"
NEW_PASSWORD = {"action": "password", "password1": " un tout autre été ", "password2": " un tout autre été "}


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def test_people_set_their_preferences_but_not_their_role(client):
    wanted = {"email": "zoe@example.org", "language": "fr", "labels": "en"}
    page = client.post(ME, {"action": "preferences", "role": "admin", **wanted}, follow=True)
    assert User.objects.values("role", *wanted).get() == {"role": "cataloguer", **wanted}
    assert "Vos préférences" in page.text


def test_a_new_password_signs_out_only_the_other_browsers(client, client_of, cataloguer):
    elsewhere = client_of(cataloguer)
    client.post(ME, {"current": PASSWORD, **NEW_PASSWORD})
    assert User.objects.get().check_password(NEW_PASSWORD["password1"])
    assert get_user(client) == cataloguer
    assert get_user(elsewhere).is_anonymous


def test_a_new_password_needs_the_current_one(client):
    page = parse(client.post(ME, {"current": "a guess", **NEW_PASSWORD}))
    assert page.xpath("//*[@aria-invalid]/@name") == ["current"]
    assert User.objects.get().check_password(PASSWORD)


def test_a_token_is_shown_once(client, cataloguer, rf):
    response = client.post(f"{ME}tokens/", {"name": "Nightly export"})
    secret = parse(response).get_element_by_id("secret").value
    assert "no-store" in response["Cache-Control"]
    assert bearer_token(rf.get("/", headers={"Authorization": f"Bearer {secret}"})).user == cataloguer
    later = client.get(ME).text
    assert "Nightly export" in later
    assert secret not in later


def test_a_token_is_read_only_unless_its_owner_asks_otherwise(client):
    client.post(f"{ME}tokens/", {"name": "OpenRefine"})
    page = parse(client.post(f"{ME}tokens/", {"name": "Script", "may_write": "on"}))
    assert dict(Token.objects.values_list("name", "is_read_only")) == {"OpenRefine": True, "Script": False}
    assert [cell.text.strip() for cell in page.xpath("//tbody/tr/td[1]")] == ["Read and write", "Read-only"]


@pytest.mark.parametrize("name", [" ", "x" * 101, "a\0"])
def test_a_token_needs_a_name(client, name):
    assert client.post(f"{ME}tokens/", {"name": name}).status_code == 422
    assert not Token.objects.exists()


def test_the_page_lists_only_my_tokens_in_a_fixed_number_of_queries(client, cataloguer, admin):
    create_token("Not mine", user=admin)
    few = count_queries(client, ME)
    for number in range(5):
        create_token(f"Mine {number}", user=cataloguer)
    assert count_queries(client, ME) == few
    assert parse(client.get(ME)).xpath("//tbody//bdi/text()") == [f"Mine {number}" for number in range(4, -1, -1)]
