"""Error pages and the health check, on a catalogue that works and on one whose database does not."""

import socket
from http.client import HTTPResponse
from urllib.parse import urlsplit

import pytest
from django.db import OperationalError, connection
from django.test import Client
from lxml import html

from catalog.site.middleware import POLICY
from tests.support.pages import parse, text_of
from tests.support.server import serving

pytestmark = pytest.mark.django_db
SECRET = "hunter2 at /srv/private"
FORM = "application/x-www-form-urlencoded"


def broken(*arguments):
    raise OperationalError(SECRET)


@pytest.mark.parametrize(
    ("status", "ask"),
    [
        (400, lambda client: client.get("/", HTTP_HOST="hunter2.example")),
        (400, lambda client: client.post("/accounts/login/", "hunter2", "multipart/form-data")),
        (403, lambda client: client.get("/accounts/people/")),
        (403, lambda client: client.post("/accounts/me/")),
        (404, lambda client: client.get("/nowhere/")),
        (404, lambda client: client.get("/static/nothing.css")),
        (405, lambda client: client.get("/accounts/logout/")),
        (405, lambda client: client.post("/static/vedette.css")),
        (405, lambda client: client.post("/healthz")),
        (413, lambda client: client.post("/accounts/login/", "a=" + "b" * 2000, FORM)),
        (413, lambda client: client.post("/accounts/login/", "a=b&" * 20, FORM)),
        (500, lambda client: client.get("/guide/")),
    ],
)
def test_an_error_has_a_page_in_each_language_that_gives_nothing_away(status, ask, cataloguer, settings, monkeypatch):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE, settings.DATA_UPLOAD_MAX_NUMBER_FIELDS = 1000, 10
    monkeypatch.setattr("catalog.guide.views.render", lambda *_: int(SECRET))
    titles = set()
    for language in ("fr", "en"):
        client = Client(enforce_csrf_checks=True, raise_request_exception=False, HTTP_ACCEPT_LANGUAGE=language)
        client.force_login(cataloguer)
        client.cookies["csrftoken"] = "a" * 32
        response = ask(client)
        assert (response.status_code, parse(response).get("lang")) == (status, language)
        assert (response["Content-Security-Policy"], response["Cache-Control"]) == (POLICY, "no-store")
        assert status != 405 or "Allow" in response
        assert not [word for word in ("hunter2", "Traceback", "Error", ".py") if word in response.text]
        titles.add(text_of(parse(response).find(".//h1")))
    assert len(titles) == 2


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("address", ["/", "/accounts/login/", "/nowhere/"])
def test_a_page_comes_even_when_the_database_is_down(cataloguer, language, address):
    client = Client(raise_request_exception=False, HTTP_ACCEPT_LANGUAGE=language)
    client.force_login(cataloguer)
    with connection.execute_wrapper(broken):
        response = client.get(address)
    assert (response.status_code // 100, parse(response).get("lang")) == (5, language)
    assert "hunter2" not in response.text


def test_the_health_check_takes_any_host_on_plain_http_and_costs_one_query(
    admin, client_of, settings, django_assert_num_queries
):
    settings.SECURE_SSL_REDIRECT = True
    client = client_of(admin)
    with django_assert_num_queries(1):
        response = client.get("/healthz", HTTP_HOST="192.0.2.1:8001")
    assert (response.status_code, response.text, response["Cache-Control"]) == (200, "ok\n", "no-store")
    assert not response.cookies


def test_the_health_check_fails_with_the_database_and_recovers(client):
    with connection.execute_wrapper(broken):
        response = client.get("/healthz")
    assert (response.status_code, response.text) == (503, "unavailable\n")
    assert client.head("/healthz").status_code == 200


@pytest.mark.exhaustive
def test_what_the_web_server_refuses_by_itself_gets_a_page_too(vedette):
    def answer(lines):
        with socket.create_connection(("127.0.0.1", urlsplit(link).port)) as line:
            line.sendall(f"POST /batches/ HTTP/1.1\r\nHost: localhost\r\n{lines}\r\n\r\n".encode())
            response = HTTPResponse(line)
            response.begin()
            page = html.fromstring(response.read().decode())
        assert response.headers["Content-Security-Policy"] == POLICY
        return response.status, text_of(page.find(".//h1"))

    with serving([*vedette.command, "start", "--no-worker"], vedette.environment) as link:
        huge = f"Content-Length: {1 << 40}"
        assert answer(huge) == (413, "Request too large")
        assert answer(f"Accept-Language: fr-CA\r\n{huge}") == (413, "Requête trop volumineuse")
        assert answer("Cookie: django_language=fr\r\nContent-Length: many") == (400, "Requête incorrecte")
        assert answer("no colon") == (400, "Request not understood")
        assert answer("Transfer-Encoding: unheard") == (501, "Request not understood")
