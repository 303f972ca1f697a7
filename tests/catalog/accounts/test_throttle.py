from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier

import pytest
from django.contrib.auth import get_user
from django.contrib.sessions.models import Session
from django.db import connection
from django.db.models import F
from django.test import Client
from django.utils import timezone

from catalog.accounts.actions import set_password
from catalog.accounts.models import Attempt
from catalog.accounts.throttle import FROM_ANYWHERE, FROM_ONE_PLACE, NAMES_FOR_ONE_PASSWORD
from tests.support.pages import parse, text_of
from tests.support.records import PASSWORD

pytestmark = pytest.mark.django_db
IN, WRONG, WAIT = 302, 200, 429


def sign_in(name, password=PASSWORD, client=None, **options):
    return (client or Client()).post("/accounts/login/", {"username": name, "password": password}, **options)


def guess(name, times=FROM_ONE_PLACE, **options):
    return [sign_in(name, "a guess", **options).status_code for _ in range(times)]


def let_pass(**time):
    Attempt.objects.update(at=F("at") - timedelta(**time))


def test_after_five_wrong_passwords_the_right_one_waits_a_quarter_of_an_hour(cataloguer):
    assert guess("cataloguer", 6) == [WRONG] * 5 + [WAIT]
    client = Client()
    refused = sign_in("cataloguer", client=client)
    assert (refused.status_code, get_user(client).is_anonymous) == (WAIT, True)
    assert "Try again in 15 minutes" in refused.text
    let_pass(minutes=14)
    refused = sign_in("cataloguer", HTTP_ACCEPT_LANGUAGE="fr")
    assert "Réessayez dans 1 minute," in refused.text
    assert 0 < int(refused["Retry-After"]) <= 60
    # The refused attempts did not make the wait longer.
    let_pass(minutes=1)
    assert sign_in("cataloguer").status_code == IN
    assert not Attempt.objects.exists()


def test_known_unknown_and_deactivated_names_wait_alike(make_user):
    make_user("here")
    make_user("gone", is_active=False)
    names = ["here", "gone", "nobody"]
    assert [guess(name) for name in names] == [[WRONG] * 5] * 3
    answers = [sign_in(name) for name in names]
    assert len({(each.status_code, text_of(parse(each)), *each.cookies) for each in answers}) == 1
    assert answers[0].status_code == WAIT


def test_every_spelling_of_a_name_counts_as_one(make_user):
    make_user("zoé")
    for spelling in ["ZOÉ", "zoe\u0301", "ｚｏé", " Zoé ", "ZOE\u0301"]:
        guess(spelling, 1)
    assert sign_in("zoé").status_code == WAIT


@pytest.mark.parametrize(
    ("is_behind_proxy", "peer", "forwarded", "outcome"),
    [
        (False, "127.0.0.1", "192.0.2.{}", WAIT),
        (True, "198.51.100.1", "192.0.2.{}", WAIT),
        (True, "127.0.0.1", "192.0.2.{}, 198.51.100.1", WAIT),
        (True, "127.0.0.1", "nonsense{}", WAIT),
        (True, "127.0.0.1", "2001:db8::{}", WAIT),
        (True, "127.0.0.1", "192.0.2.{}", IN),
        (True, "::1", "::ffff:192.0.2.{}", IN),
    ],
)
def test_an_address_is_believed_only_from_the_proxy(cataloguer, settings, is_behind_proxy, peer, forwarded, outcome):
    settings.BEHIND_PROXY = is_behind_proxy
    for number in range(5):
        guess("cataloguer", 1, REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded.format(number))
    assert sign_in("cataloguer", REMOTE_ADDR=peer, HTTP_X_FORWARDED_FOR=forwarded.format(9)).status_code == outcome


def test_guesses_from_many_addresses_are_limited_too_but_leave_the_owners_browser_alone(cataloguer):
    own = Client()
    sign_in("cataloguer", client=own)
    own.post("/accounts/logout/")
    outcomes = [guess("cataloguer", 1, REMOTE_ADDR=f"192.0.2.{number}")[0] for number in range(FROM_ANYWHERE + 1)]
    assert outcomes == [WRONG] * FROM_ANYWHERE + [WAIT]
    assert sign_in("cataloguer", client=own).status_code == IN
    assert guess("cataloguer", 1) == [WAIT]


def test_one_person_cannot_shut_out_those_who_share_their_address(cataloguer, reviewer, admin):
    own, prankster = Client(), Client()
    sign_in("reviewer", client=own)
    sign_in("cataloguer", client=prankster)
    for cookie in own.cookies:
        if cookie.startswith("browser-"):
            prankster.cookies[cookie] = next(v.value for k, v in prankster.cookies.items() if k.startswith("browser-"))
    assert guess("reviewer", 6, client=prankster)[-1] == WAIT
    assert guess("reviewer", 1) == [WAIT]
    assert (sign_in("reviewer", client=own).status_code, sign_in("admin").status_code) == (IN, IN)


def spray(password, count=NAMES_FOR_ONE_PASSWORD):
    return [sign_in(f"name{n}", password, REMOTE_ADDR=f"192.0.2.{n}").status_code for n in range(count)]


def test_one_password_tried_over_many_names_waits_even_where_it_is_right(cataloguer):
    assert spray(PASSWORD, NAMES_FOR_ONE_PASSWORD + 2) == [WRONG] * NAMES_FOR_ONE_PASSWORD + [WAIT] * 2
    assert sign_in("cataloguer").status_code == WAIT
    let_pass(minutes=15)
    assert sign_in("cataloguer").status_code == IN


def test_a_password_tried_over_many_names_shuts_out_nobody_at_that_address(cataloguer, reviewer):
    own = Client()
    sign_in("reviewer", client=own)
    assert [guess(f"name{n}", 1)[0] for n in range(30)][-1] == WAIT
    assert sign_in("cataloguer").status_code == IN
    spray(PASSWORD)
    assert sign_in("reviewer", client=own).status_code == IN


def test_the_right_password_typed_again_and_again_under_a_few_wrong_names_still_signs_in(cataloguer):
    assert {sign_in(name).status_code for name in ["catalogeur", "catalog", "cat"] * 4} == {WRONG}
    assert sign_in("cataloguer").status_code == IN


def test_a_known_browser_has_five_tries_and_is_forgotten_with_the_password(cataloguer):
    own = Client()
    sign_in("cataloguer", client=own)
    assert guess("cataloguer", 6, client=own) == [WRONG] * 5 + [WAIT]
    set_password(cataloguer, PASSWORD, user=cataloguer)
    guess("cataloguer")
    assert sign_in("cataloguer", client=own).status_code == WAIT


def test_resetting_the_password_unlocks(cataloguer, admin, client_of):
    guess("CATALOGUER")
    form = {"action": "password", "password1": "another long phrase", "password2": "another long phrase"}
    client_of(admin).post(f"/accounts/people/{cataloguer.pk}/", form)
    assert sign_in("cataloguer", "another long phrase").status_code == IN


def test_a_browser_left_signed_in_is_no_way_to_guess_the_password(cataloguer, client_of):
    client = client_of(cataloguer)
    form = {"action": "password", "current": "a guess", "password1": "", "password2": ""}
    assert [client.post("/accounts/me/", form).status_code for _ in range(6)] == [WRONG] * 5 + [WAIT]


def test_nothing_that_was_typed_is_kept(caplog):
    caplog.set_level("DEBUG")
    sign_in("typed-as-name", "typed-as-password", REMOTE_ADDR="192.0.2.7")
    kept = str(Attempt.objects.values().get()) + caplog.text
    assert not [text for text in ("typed-as", "192.0.2.7") if text in kept]


@pytest.mark.django_db(transaction=True)
def test_guesses_sent_together_are_all_counted(cataloguer):
    together = Barrier(12)

    def one(_):
        together.wait()
        try:
            return guess("cataloguer", 1)[0]
        finally:
            connection.close()

    with ThreadPoolExecutor(12) as pool:
        outcomes = list(pool.map(one, range(12)))
    assert (outcomes + guess("cataloguer")).count(WRONG) == FROM_ONE_PLACE


def test_a_sign_in_clears_the_expired_sessions(cataloguer, reviewer, admin, client_of):
    client_of(reviewer)
    Session.objects.update(expire_date=timezone.now())
    working = client_of(admin)
    sign_in("cataloguer")
    assert (Session.objects.count(), get_user(working)) == (2, admin)
