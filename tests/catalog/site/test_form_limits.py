"""Requests past each limit of docs/administrators/limits.md, and costly ones within them."""

import json
import re
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

import pytest

from catalog.records.models import ChangeSet
from catalog.site.form_limits import LARGEST_BODY
from fieldspecs.files.writing import to_marc_json
from tests.support.confinement import confined_command, needs_linux
from tests.support.records import PASSWORD, authority, publish
from tests.support.server import serving

MEGABYTE = 1 << 20
MARKS = "a" + "\u0301\u0323" * 500_000
EDITOR = "/records/new/marc21-authority/genre/"


@pytest.mark.parametrize("name", ["reason", "comment", "note-1-f2"])
def test_a_remark_past_its_limit_changes_nothing(name, reviewer, client_of):
    record = publish(reviewer, authority("150 ## $aChats"))
    client, path = client_of(reviewer), f"/records/{record.pk}/delete/"
    for language, figure in (("en", "10,000 characters"), ("fr", "10\xa0000 caractères")):
        answer = client.post(path, {name: "é" * 10_001}, headers={"Accept-Language": language})
        assert (answer.status_code, figure in answer.text) == (413, True)
    assert ChangeSet.objects.count() == 1
    assert client.post(path, {name: "é" * 10_000}).status_code != 413


class Visitor:
    def __init__(self, link):
        self.place, self.cookies, self.token = urlsplit(link).netloc, {"csrftoken": "a" * 32}, ""

    def send(self, path, body=None, **headers):
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": "; ".join(map("=".join, self.cookies.items())),
            "X-CSRFToken": self.cookies["csrftoken"],
            **({"Authorization": f"Bearer {self.token}"} if self.token else {}),
            **headers,
        }
        connection = HTTPConnection(self.place, timeout=600)
        connection.request("GET" if body is None else "POST", path, body, headers)
        with connection.getresponse() as answer:
            self.cookies.update(
                re.search(r"([\w-]+)=([^;]*)", one).groups() for one in answer.msg.get_all("Set-Cookie", [])
            )
            return answer.status, answer.read().decode()

    def post(self, path, **values):
        """Text is not escaped, so that as much as possible fits."""
        return self.send(path, "&".join(f"{name}={value}" for name, value in values.items()).encode())


def strangers_requests(visitor):
    login = "/accounts/login/"
    yield visitor.send(login, b"", **{"Content-Length": str(LARGEST_BODY + 1)}), 413, "too large"
    yield visitor.post(login, username="a" * 21 * MEGABYTE), 413, "too large"
    yield visitor.send(login, b"a=b&" * 100_001), 413, "too large"
    for name in (MARKS, "\ufdfa" * 6_000_000):
        yield visitor.post(login, username=name, password="wrong"), 200, "Sign in"


def cataloguers_requests(visitor):
    for name in ("pasted", "text", "value"):
        yield visitor.post(EDITOR, **{name: "450 a\n" * 2_000_000}), 413, "50,000"
    yield visitor.post("/records/new/", pasted="150 ## $a" + "a" * 5 * MEGABYTE), 422, "4 MB"
    many = {f"f1-s{number}-a": "a" for number in range(99_000)}
    yield visitor.post("/editor/marc21-authority/text/", **{"f1-tag": "450"}, **many), 200, "$aa$aa"


def programs_requests(visitor):
    def check(marc):
        return visitor.send("/api/v1/validate", json.dumps({"marc": marc}, ensure_ascii=False).encode())

    yield check({"leader": "a" * 5 * MEGABYTE}), 413, "4 MB"
    yield check({"fields": [{"001": ""}] * 50_001}), 200, "50,000"
    yield check(to_marc_json(authority(f"150 ## $a{MARKS}"))), 200, "problems"
    yield visitor.send("/api/v1/validate", b"[" * 3 * MEGABYTE), 400, "deeply"
    for query, diagnostic in (("a" * 2001, 12), ("a or " * 21 + "a", 38), ("(" * 26 + "a" + ")" * 26, 13)):
        yield visitor.send(f"/sru?{urlencode({'query': query})}"), 200, f"diagnostic/1/{diagnostic}<"
    yield visitor.post("/sru", query="a" * 19 * MEGABYTE), 200, "diagnostic/1/12<"
    yield visitor.post("/oai", verb="ListRecords", metadataPrefix="marc21", set="a:" * 9 * MEGABYTE), 200, "badArgument"
    yield visitor.post("/oai", verb="GetRecord", metadataPrefix="a", identifier="a" * 19 * MEGABYTE), 200, "badArgument"
    yield visitor.post("/reconcile", queries=json.dumps({n: {"query": "a"} for n in range(51)})), 413, "50 queries"
    crowd = ",".join(f'"{number}":{{}}' for number in range(1_500_000))
    yield visitor.post("/reconcile", queries=f"{{{crowd}}}"), 413, "1 MB"
    yield visitor.post("/reconcile", queries='{"q": {"x": ' + "[" * 500_000), 400, "could not be read"


@needs_linux
@pytest.mark.exhaustive
def test_a_server_short_of_memory_and_time_answers_every_excess(vedette):
    with serving(confined_command([*vedette.command, "start", "--no-worker"]), vedette.environment) as link:
        vedette("adduser", "ada", "--role=admin", "--password-stdin", input=PASSWORD.encode(), check=True)
        stranger, cataloguer, program = Visitor(link), Visitor(link), Visitor(link)
        assert cataloguer.post("/accounts/login/", username="ada", password=PASSWORD)[0] == 302
        program.token = vedette("token", "ada", check=True).stdout.decode().strip()
        requests = [*strangers_requests(stranger), *cataloguers_requests(cataloguer), *programs_requests(program)]
    wrong = [
        (number, status, words, page[:200])
        for number, ((status, page), expected, words) in enumerate(requests)
        if status != expected or words not in page
    ]
    assert wrong == []
