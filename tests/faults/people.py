"""Someone who uses a `Site` over loopback HTTP, through its forms or its API."""

import json
import zlib
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException, HTTPMessage
from http.cookies import SimpleCookie
from urllib.parse import urlencode

from django.core.files.base import ContentFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from fieldspecs.files.marcjson import to_marc_json
from tests.support.batches import file_of, term
from tests.support.pages import form_values, parse
from tests.support.records import PASSWORD

UNANSWERED = (OSError, HTTPException)
HTMX = {"HX-Request": "true"}
PIECE = 4 << 20


@dataclass
class Answer:
    status: int
    headers: HTTPMessage
    content: bytes

    def expect(self, *statuses):
        assert self.status in statuses, (self.status, self.content[:500])
        return self

    @property
    def text(self):
        return self.content.decode()

    @property
    def json(self):
        return json.loads(self.content)

    @property
    def destination(self):
        return self.headers["HX-Redirect"] or self.headers["Location"]


def terms(prefix, count):
    """A file of records whose numbers start with `prefix`."""
    return file_of(*(term(f"{prefix}{n}", f"Term {prefix}{n}") for n in range(count)), to="iso2709")


class Person:
    def __init__(self, site, web, name, language="en"):
        self.web, self.language = web, language
        self._token = site.tokens[name]
        self._cookies = SimpleCookie()
        self.get("/accounts/login/").expect(200)
        self.post("/accounts/login/", {"username": name, "password": PASSWORD}).expect(302)

    @property
    def cookies(self):
        return {name: morsel.value for name, morsel in self._cookies.items() if morsel.value}

    def get(self, path, **headers):
        return self._send("GET", path, None, headers)

    def post(self, path, values, **headers):
        form = {"Content-Type": "application/x-www-form-urlencoded"}
        return self._send("POST", path, urlencode(values), form | headers)

    def api(self, method, path, **body):
        headers = {"Authorization": f"Bearer {self._token}", "Content-Type": "application/json"}
        if "marc" in body:
            body["marc"] = to_marc_json(body["marc"])
        return self._send(method, f"/api/v1/{path}", json.dumps(body) if body else None, headers)

    def add_to_note(self, record_id, words, which=0):
        """Open the editor, and type at the end of a 670. Returns the form's address and values, for `save`."""
        path = f"/records/{record_id}/edit/"
        page = parse(self.get(path).expect(200))
        values = form_values(page)
        values[page.xpath("//fieldset[@data-tag='670']//*[@data-code='a']/@name")[which]] += f" {words}"
        return path, {**values, "reason": words}

    def save(self, path, values, action="save"):
        return self.post(path, {**values, "action": action}, **HTMX)

    def upload(self, content):
        """The answer's destination is the page of the import."""
        values = form_values(parse(self.get("/batches/").expect(200)), "upload")
        file = {"file": ContentFile(content, "records.mrc")}
        if len(content) > PIECE:
            file = {"name": "records.mrc", "size": len(content), "checksum": zlib.crc32(content)}
            for offset in range(0, len(content), PIECE):
                path, piece = f"/batches/pieces/?{urlencode(file)}&offset={offset}", content[offset : offset + PIECE]
                self._send("POST", path, piece, {"Content-Type": "application/octet-stream"}).expect(200)
        body = encode_multipart(BOUNDARY, values | file)
        return self._send("POST", "/batches/", body, {"Content-Type": MULTIPART_CONTENT, **HTMX})

    def publish(self, batch_path):
        (previewed,) = parse(self.get(batch_path).expect(200)).xpath("//button[@name='publish']/@value")
        return self.post(f"{batch_path}act/", {"publish": previewed})

    def _send(self, method, path, body, headers):
        cookies = self.cookies
        usual = {
            "Accept-Language": self.language,
            "Cookie": "; ".join(f"{name}={value}" for name, value in cookies.items()),
            "X-CSRFToken": cookies.get("csrftoken", ""),
        }
        with closing(HTTPConnection("127.0.0.1", self.web.port, timeout=120)) as connection:
            connection.request(method, path, body, usual | headers)
            response = connection.getresponse()
            answer = Answer(response.status, response.headers, response.read())
        for cookie in answer.headers.get_all("Set-Cookie", []):
            self._cookies.load(cookie)
        return answer
