"""Every route against every role. A new route is covered as it is; only one that is not for cataloguers is listed."""

import re
from dataclasses import dataclass
from uuid import uuid4

import pytest
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, resolve
from django.urls.converters import IntConverter, UUIDConverter
from django.utils.regex_helper import normalize

from catalog.accounts.access import READER
from catalog.accounts.models import Role
from catalog.accounts.tokens import create_token
from tests.support.records import AUTHORITY, authority, publish

PUBLIC = None
# The longest prefix decides, `*` stands for a path argument and `$` for the end. All else is for cataloguers.
INTENDED = {
    PUBLIC: [
        "/accounts/login/",
        "/accounts/logout/",
        "/accounts/setup/",
        "/accounts/preferences/",
        "/api/v1/docs",
        "/api/v1/openapi.json",
        "/healthz",
    ],
    READER: ["/oai", "/sru", "/reconcile", "/id/", "/catalogue/"],
    Role.REVIEWER: ["/api/v1/change-sets/*/", "/review/", "/quality/same-heading/again/"],
    Role.ADMIN: [
        "/accounts/people/",
        "/samples/",
        "/guide/profile/",
        "/settings/",
        "/review/policy/",
        "/batches/",
        "/rejects/",
        "/sources/",
    ],
}
TEXT_ARGUMENTS = {"format": AUTHORITY, "format_name": AUTHORITY, "tag": "150"}
UNDECLARED = "undeclared"


@dataclass(frozen=True)
class Route:
    template: str
    arguments: tuple[str, ...]
    converters: dict
    view: object

    def __str__(self):
        return self.template % dict.fromkeys(self.arguments, "*")

    @property
    def declared(self):
        return getattr(self.view, "required_role", UNDECLARED)

    @property
    def intended(self):
        rules = [(prefix, role) for role, prefixes in INTENDED.items() for prefix in prefixes]
        fitting = [(prefix, role) for prefix, role in rules if f"{self}$".startswith(prefix)]
        return max(fitting, key=lambda rule: len(rule[0]), default=("", Role.CATALOGUER))[1]

    @property
    def takes_tokens(self):
        return self.template.startswith("/api/")

    def url(self, number, text=None):
        return self.template % {name: self._argument(name, number, text) for name in self.arguments}

    def _argument(self, name, number, text):
        converter = self.converters.get(name)
        if isinstance(converter, IntConverter):
            return number
        if isinstance(converter, UUIDConverter):
            return uuid4()
        accepted = converter.regex if converter else ".*"
        candidates = [text, TEXT_ARGUMENTS.get(name), str(number), *re.findall(r"[\w.-]+", accepted)]
        return next(value for value in candidates if value and re.fullmatch(accepted, value))


def walk(patterns, prefix="", converters=None):
    for pattern in patterns:
        regex = prefix + pattern.pattern.regex.pattern.removeprefix("^")
        known = (converters or {}) | pattern.pattern.converters
        if isinstance(pattern, URLResolver):
            yield from walk(pattern.url_patterns, regex, known)
        else:
            for template, arguments in normalize(regex):
                yield Route(f"/{template}", tuple(arguments), known, pattern.callback)


# An address with several methods may be listed once for each. Django calls the first.
ROUTES = list({route.template: route for route in reversed(list(walk(get_resolver().url_patterns)))}.values())
every_route = pytest.mark.parametrize("route", ROUTES, ids=str)


@pytest.fixture
def record(admin):
    return publish(admin, authority("150 ## $aChats"))


def answers(route, url, user=None, **options):
    """The answer to each method. Nothing that a request does is left for the next."""
    for method in ("get", "post", "put", "delete") if route.takes_tokens else ("get", "post"):
        with transaction.atomic():
            client = Client(**options)
            if user and route.takes_tokens:
                client = Client(headers={"Authorization": f"Bearer {create_token('Test', user=user)}"})
            elif user:
                client.force_login(user)
            response = getattr(client, method)(url)
            transaction.set_rollback(True)
        yield response


def outcomes(*arguments, **options):
    return {
        "sign in" if "/accounts/login/?next=" in response.get("Location", "") else response.status_code
        for response in answers(*arguments, **options)
    }


def test_the_walk_finds_pages_fragments_and_the_api():
    assert {"/", "/records/*/edit/", "/accounts/me/tokens/", "/api/v1/records/*"} <= set(map(str, ROUTES))


def test_every_view_declares_the_role_that_is_intended_for_it():
    assert {str(route): route.declared for route in ROUTES if route.declared != route.intended} == {}


def test_each_address_that_is_tried_reaches_its_own_route():
    assert [str(route) for route in ROUTES if resolve(route.url(1)).func is not route.view] == []


@every_route
def test_a_route_admits_those_with_its_role_and_nobody_else(route, record, cataloguer, reviewer, admin, settings):
    url, role = route.url(record.pk), route.intended
    if role is PUBLIC:
        assert outcomes(route, url) <= {200, 302, 405}
    elif role == READER:
        assert outcomes(route, url) == {401}
    else:
        # Opening the catalogue to readers opens nothing else.
        settings.PUBLIC = True
        assert outcomes(route, url) == {401 if route.takes_tokens else "sign in"}
        assert outcomes(route, url, headers={"HX-Request": "true"}) == {401}
    for user in (cataloguer, reviewer, admin):
        found = outcomes(route, url, user)
        if role in (PUBLIC, READER) or user.has_role(role):
            # What an argument names may be someone else's, and be refused for that.
            assert not found & {"sign in", 401, 500, *([] if route.arguments else [403])}, user
        else:
            assert found == {403}, user


@pytest.mark.parametrize("route", [route for route in ROUTES if route.arguments], ids=str)
def test_an_argument_that_names_nothing_is_no_fault_of_the_server(route, admin):
    assert all(response.status_code < 500 for response in answers(route, route.url(10**30, "%00é"), admin))


@pytest.mark.django_db
def test_a_session_does_not_open_the_api_nor_a_token_the_pages(admin, client_of):
    session = client_of(admin)
    token = Client(headers={"Authorization": f"Bearer {create_token('Test', user=admin)}"})
    for route in ROUTES:
        if route.intended in Role.values:
            response = (session if route.takes_tokens else token).post(route.url(1))
            assert response.status_code == (401 if route.takes_tokens else 302), str(route)


def test_no_change_gets_past_without_the_csrf_token_of_this_site(admin):
    client = Client(enforce_csrf_checks=True)
    client.force_login(admin)
    client.cookies["csrftoken"] = token = "a" * 32
    forgeries = [{}, {"X-CSRFToken": token, "Origin": "https://example.org"}]
    for route in ROUTES:
        if route.intended != READER and not route.takes_tokens:
            for headers in forgeries:
                response = client.post(route.url(1), headers=headers)
                assert (response.status_code, "This form has expired" in response.text) == (403, True), str(route)
    assert client.post("/accounts/logout/", headers={"X-CSRFToken": token}).status_code == 302


def test_a_post_to_a_reader_changes_nothing(record, admin, client_of):
    client = client_of(admin)
    with CaptureQueriesContext(connection) as queries:
        for route in ROUTES:
            if route.intended == READER:
                client.post(route.url(record.pk))
    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}


def test_only_readers_and_the_api_go_without_a_csrf_check():
    exempt = [route for route in ROUTES if getattr(route.view, "csrf_exempt", False)]
    assert [str(route) for route in exempt if not (route.takes_tokens or route.intended == READER)] == []
