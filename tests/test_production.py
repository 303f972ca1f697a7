"""The set-up of docs/administrators/production.md, read from deploy/ and run on loopback."""

import os
import re
import shlex
import shutil
import subprocess
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import pytest
import requests
from lxml import html

from catalog.site.environment import site_url
from tests.catalog.servers import free_port
from tests.support.batches import file_of, term
from tests.support.databases import ask
from tests.support.pages import confirmation, form_values, name_of
from tests.support.records import AUTHORITY, PASSWORD

DEPLOY = Path(__file__).parent.parent / "deploy"
SETTINGS = dict(line.split("=", 1) for line in (DEPLOY / "vedette.env").read_text().splitlines())
HOST = SETTINGS["VEDETTE_URL"].removeprefix("https://")
PROFILE = f"formats: {{{AUTHORITY}: {{fields: {{'623': {{label: Shelf, subfields: {{a: {{label: Mark}}}}}}}}}}}}"


def test_djangos_deployment_checks_find_nothing(vedette, tmp_path):
    vedette.environment.update(SETTINGS, VEDETTE_DATA=str(tmp_path))
    result = vedette("check", "--deploy", "--fail-level", "DEBUG", text=True)
    assert (result.returncode, result.stdout) == (0, "System check identified no issues (0 silenced).\n"), result.stderr


@pytest.mark.parametrize(
    ("given", "origin"),
    [
        ("", ""),
        (" HTTPS://Vedette.Example.org:443/ ", "https://vedette.example.org"),
        ("http://[::1]:8000", "http://[::1]:8000"),
        ("https://vedette.example.org:80", "https://vedette.example.org:80"),
    ],
)
def test_the_sites_address_is_read_as_a_browser_writes_it(monkeypatch, given, origin):
    monkeypatch.setenv("VEDETTE_URL", given)
    assert site_url() == origin


@pytest.mark.parametrize(
    "given",
    [
        "example.org",
        "ftp://a",
        "https://a/vedette",
        "https://a?b",
        "https://a:70000",
        "https://[1]",
        "https://*",
        "a\nb",
    ],
)
def test_an_address_that_cannot_work_is_refused(monkeypatch, capsys, given):
    monkeypatch.setenv("VEDETTE_URL", given)
    with pytest.raises(SystemExit, match="2"):
        site_url()
    assert re.fullmatch("VEDETTE_URL=.*not understood.*pas compris.*\n", capsys.readouterr().err)


def arguments_of(unit, port=""):
    return shlex.split(re.search("^ExecStart=(.*)", (DEPLOY / unit).read_text(), re.M)[1].replace("%i", str(port)))[1:]


def local_caddyfile(folder, port, upstreams):
    """The documented one, on other ports, with a certificate of its own that nothing but the test trusts."""
    options = ["admin off", "skip_install_trust", "auto_https disable_redirects", f"storage file_system {folder}"]
    text = (
        (DEPLOY / "Caddyfile").read_text().replace(f"{HOST} {{", f"localhost:{port} {{\nbind 127.0.0.1\ntls internal")
    )
    text = re.sub(r":800([12])\b", lambda found: f":{upstreams[int(found[1]) - 1]}", text)
    assert HOST not in text
    folder.mkdir()
    (folder / "Caddyfile").write_text("\n".join(["{", *options, "}", text]))
    return folder / "Caddyfile"


@contextmanager
def running(command, environment, log):
    with log.open("a") as output, subprocess.Popen(command, env=environment, stdout=output, stderr=output) as process:
        try:
            yield process
        finally:
            process.terminate()


def eventually(question, log):
    deadline = time.monotonic() + 90
    while time.monotonic() < deadline:
        with suppress(OSError):
            if answer := question():
                return answer
        time.sleep(0.1)
    pytest.fail(log.read_text())


class Visitor:
    """Goes through the proxy or, given a port, to that one process as the proxy would."""

    def __init__(self, site, authority):
        self.site, self.session = site, requests.Session()
        self.session.trust_env, self.session.verify = False, str(authority)

    def ask(self, method, path, port=None, headers=(), **options):
        cookies = self.session.cookies.get_dict()
        sent = {"Origin": self.site, "X-CSRFToken": cookies.get("csrftoken", ""), **dict(headers)}
        if port:
            sent |= {"Host": self.site.removeprefix("https://"), "X-Forwarded-Proto": "https"}
            sent["Cookie"] = "; ".join(map("=".join, cookies.items()))
        address = (f"http://127.0.0.1:{port}" if port else self.site) + path
        return self.session.request(method, address, headers=sent, allow_redirects=False, timeout=60, **options)

    def sign_in(self, name, password, **options):
        self.ask("GET", "/accounts/login/")
        return self.ask("POST", "/accounts/login/", data={"username": name, "password": password}, **options)


def check_the_front_door(visitor, ports):
    answer = visitor.sign_in("zoe", PASSWORD)
    assert (answer.status_code, answer.headers["Strict-Transport-Security"][:16]) == (302, "max-age=31536000")
    assert {cookie.name: cookie.secure for cookie in visitor.session.cookies if not cookie.secure} == {}
    assert "Content-Security-Policy" in visitor.ask("GET", "/static/vedette.css").headers
    assert visitor.ask("POST", "/accounts/logout/", headers={"Origin": "https://example.org"}).status_code == 403
    plain = visitor.session.get(f"http://127.0.0.1:{ports[0]}/records/?q=a", allow_redirects=False)
    assert (plain.status_code, plain.headers["Location"]) == (301, f"{visitor.site}/records/?q=a")
    # The proxy takes the processes in turn, so each of them sees only some of these guesses.
    guesses = [
        {"headers": {"X-Forwarded-For": f"192.0.2.{n}"}, "data": {"username": "x", "password": "y"}} for n in range(6)
    ]
    assert [visitor.ask("POST", "/accounts/login/", **guess).status_code for guess in guesses] == [200] * 5 + [429]


def check_a_save(visitor, ports):
    address = f"/records/new/{AUTHORITY}/topic/"
    page = html.fromstring(visitor.ask("GET", address).text)
    values = form_values(page) | {name_of(page, "150", "a"): "Chats", "action": "save"}
    saved = visitor.ask("POST", address, data=values)
    assert saved.status_code == 302
    assert ["Chats" in visitor.ask("GET", saved.headers["Location"], port).text for port in ports] == [True, True]


def check_what_is_shared(visitor, ports, environment, log):
    def verdict(sender, reader):
        file = {"file": ("monthly.xml", file_of(term(1, "Odes", "623 ## $aB2")))}
        address = visitor.ask("POST", "/batches/", sender, files=file).headers["Location"]
        statement = f"SELECT verdict FROM batches_item WHERE batch_id = {address.split('/')[2]}"
        (found,) = eventually(lambda: ask(environment, statement), log)
        eventually(lambda: "Odes" in visitor.ask("GET", f"{address}?show={found}", reader).text, log)
        return found

    assert verdict(*ports) == "rejected"
    asked = visitor.ask("POST", "/guide/profile/", ports[0], data={"text": PROFILE, "action": "replace"})
    replaced = visitor.ask("POST", "/guide/profile/", ports[0], data={"text": PROFILE, **confirmation(asked)})
    assert replaced.status_code == 302
    assert "Shelf" in visitor.ask("GET", f"/guide/{AUTHORITY}/623/", ports[1]).text
    assert verdict(*reversed(ports)) == "created"


def check_stopping(visitor, processes, log):
    def stop(process):
        process.terminate()
        process.wait()

    def change_language():
        return visitor.ask("POST", "/accounts/preferences/", data={"language": "fr"})

    before = len(log.read_text())
    stop(processes[0])
    eventually(lambda: "health_checker" in log.read_text()[before:], log)
    assert [change_language().status_code for _ in range(4)] == [302] * 4
    stop(processes[1])
    answer = change_language()
    assert (answer.status_code, "Vedette ne répond pas" in answer.text) == (503, True)


@pytest.mark.exhaustive
@pytest.mark.skipif(not shutil.which("caddy"), reason="caddy is not installed")
def test_two_web_processes_and_a_worker_serve_one_catalogue_through_caddy(vedette, tmp_path):
    front, *ports = free_port(), free_port(), free_port()
    site, log, environment = f"https://localhost:{front}", tmp_path / "log", vedette.environment
    environment["VEDETTE_URL"] = site
    vedette("adduser", "zoe", "--role", "admin", "--password-stdin", input=PASSWORD.encode(), check=True)
    config = local_caddyfile(tmp_path / "caddy", front, ports)
    visitor = Visitor(site, config.parent / "pki/authorities/local/root.crt")
    with ExitStack() as stack:

        def start(*command, environment=environment):
            return stack.enter_context(running(command, environment, log))

        web = [start(*vedette.command, *arguments_of("vedette-web@.service", port)) for port in ports]
        start(*vedette.command, *arguments_of("vedette-worker.service"))
        start("caddy", "run", "--config", config, environment={"PATH": os.environ["PATH"], "HOME": str(config.parent)})
        stack.enter_context(visitor.session)
        for address in (*(f"http://127.0.0.1:{port}" for port in ports), site):
            eventually(lambda address=address: visitor.session.get(f"{address}/healthz").text == "ok\n", log)
        check_the_front_door(visitor, ports)
        check_a_save(visitor, ports)
        check_what_is_shared(visitor, ports, environment, log)
        check_stopping(visitor, web, log)
    assert "Traceback" not in log.read_text()
