import base64
from datetime import timedelta

import pytest
from django.contrib.auth.models import AnonymousUser
from django.http import HttpResponse
from django.utils import timezone
from hypothesis import HealthCheck, given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st

from catalog.accounts.access import reader
from catalog.accounts.models import Token
from catalog.accounts.tokens import bearer_token, create_token, revoke_token


@pytest.fixture
def secret(cataloguer):
    return create_token("Harvester", user=cataloguer)


@pytest.fixture
def bearer(rf):
    return lambda secret: rf.get("/", headers={"Authorization": f"Bearer {secret}"})


@pytest.fixture
def read(rf, db):
    def answer(authorization="", user=None, **query):
        request = rf.get("/", query, headers={"Authorization": authorization})
        request.user = user or AnonymousUser()
        return reader(lambda request: HttpResponse("records"))(request)

    return answer


def basic(credentials):
    return "Basic " + base64.b64encode(credentials.encode()).decode()


def test_a_token_names_its_user(cataloguer, secret, bearer):
    assert bearer_token(bearer(secret)).user == cataloguer
    assert bearer_token(bearer(secret[:-1])) is None


def test_the_secret_is_not_stored(secret):
    assert secret[-32:] not in str(Token.objects.values().get())


def test_only_its_owner_revokes_a_token(cataloguer, admin, secret, bearer):
    revoke_token(Token.objects.get().pk, user=admin)
    assert bearer_token(bearer(secret)).user == cataloguer
    revoke_token(Token.objects.get().pk, user=cataloguer)
    assert bearer_token(bearer(secret)) is None


def test_the_last_use_is_noted_once_a_minute(secret, bearer, django_assert_num_queries):
    assert Token.objects.get().last_used_at is None
    bearer_token(bearer(secret))
    with django_assert_num_queries(1):
        bearer_token(bearer(secret))
    earlier = timezone.now() - timedelta(minutes=2)
    Token.objects.update(last_used_at=earlier)
    bearer_token(bearer(secret))
    assert Token.objects.get().last_used_at > earlier


def test_writing_takes_only_the_bearer_header(rf, secret):
    assert bearer_token(rf.get("/", {"token": secret})) is None
    assert bearer_token(rf.get("/", headers={"Authorization": basic(f"anyone:{secret}")})) is None


def test_a_reader_gives_a_token_in_any_of_three_ways_or_is_signed_in(read, secret, cataloguer):
    answers = [read(f"bearer {secret}"), read(basic(f"anyone:{secret}")), read(token=secret), read(user=cataloguer)]
    assert {(answer.content, answer["Cache-Control"]) for answer in answers} == {(b"records", "private, no-store")}


def test_anyone_else_is_challenged_unless_the_catalogue_is_public(read, settings):
    answer = read(basic("cataloguer:vdt_guess"))
    assert answer.status_code == 401
    assert answer["WWW-Authenticate"].startswith("Basic realm=")
    settings.PUBLIC = True
    assert read().content == b"records"


def test_a_person_who_follows_a_link_is_led_to_sign_in_and_back_without_a_token(client, db):
    answer = client.get("/id/7?token=vdt_revoked", headers={"Upgrade-Insecure-Requests": "1"})
    assert answer.url == "/accounts/login/?next=/id/7"


@hypothesis_settings(max_examples=50, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sampled_from(["", "Bearer ", "Bearer vdt_", "Basic ", "Basic dmR0"]), st.text())
def test_malformed_credentials_are_only_wrong(read, scheme, text):
    assert read(scheme + text, token=f"vdt_{text}").status_code == 401
