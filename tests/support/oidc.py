"""A mock OpenID Connect provider on loopback. It checks the client's secret, its redirect address and PKCE."""

import hashlib
import json
import secrets
import threading
import time
from base64 import b64encode, urlsafe_b64encode
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

from django.test import Client
from joserfc import jwt
from joserfc.jwk import RSAKey

from catalog.site.environment import OpenIDConnect

GROUPS = {"cataloguer": "staff", "reviewer": "seniors", "admin": "systems"}
_PAGE = '<!doctype html><title>Provider</title><form method="post"><input name="sub"><button>Authorize</button></form>'


@cache
def key(name):
    return RSAKey.generate_key(2048, {"kid": "only"})


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, address = self.server, urlsplit(self.path)
        form = dict(parse_qsl(self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()))
        authorization, query = self.headers.get("Authorization", ""), dict(parse_qsl(address.query))
        match address.path, self.command:
            case "/.well-known/openid-configuration", "GET":
                self.answer(200, provider.metadata())
            case "/jwks", "GET":
                self.answer(200, {"keys": [key("provider").as_dict(private=False)]})
            case "/authorize", "GET":
                self.answer(200, _PAGE)
            case "/authorize", "POST":
                self.answer(302, "", Location=provider.authorize(query, form.get("sub")))
            case "/token", "POST":
                self.answer(*provider.token(form, authorization))
            case "/userinfo", "GET":
                subject = provider.access_tokens[authorization.removeprefix("Bearer ")]
                self.answer(200, {"sub": subject, **provider.people.get(subject, {})})
            case _:
                self.answer(404, "")

    do_POST = do_GET

    def answer(self, status, body, **headers):
        self.send_response(status)
        headers["Content-Type"] = "text/html" if isinstance(body, str) else "application/json"
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write((body if isinstance(body, str) else json.dumps(body)).encode())

    def log_message(self, *arguments):
        pass


class Provider(ThreadingHTTPServer):
    """A test spoils its ID tokens through `token_claims` and `signer`, and the answer that holds one by `answer`."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        # Another host name than the live server's, so that the browser sees another site.
        self.issuer = f"http://127.0.0.1:{self.server_port}"
        self.settings = OpenIDConnect(self.issuer, "vedette", "secret", "openid profile email", "groups", GROUPS)
        self.people, self.codes, self.access_tokens = {}, {}, {}
        self.token_claims, self.signer, self.answer = {}, "provider", {}

    def metadata(self):
        paths = {"authorization_endpoint": "authorize", "token_endpoint": "token", "userinfo_endpoint": "userinfo"}
        endpoints = {name: f"{self.issuer}/{path}" for name, path in {**paths, "jwks_uri": "jwks"}.items()}
        return {"issuer": self.issuer, "id_token_signing_alg_values_supported": ["RS256"], **endpoints}

    def authorize(self, query, subject):
        self.codes[code := secrets.token_hex()] = query, subject
        outcome = {"code": code} if subject else {"error": "access_denied"}
        return f"{query['redirect_uri']}?{urlencode({**outcome, 'state': query['state']})}"

    def token(self, form, authorization):
        if authorization != f"Basic {b64encode(b'vedette:secret').decode()}":
            return 401, {"error": "invalid_client"}
        asked, subject = self.codes.pop(form.get("code"), ({}, None))
        challenge = urlsafe_b64encode(hashlib.sha256(form["code_verifier"].encode()).digest()).decode().rstrip("=")
        if (asked.get("code_challenge"), asked.get("redirect_uri")) != (challenge, form["redirect_uri"]):
            return 400, {"error": "invalid_grant"}
        now = int(time.time())
        claims = {"iss": self.issuer, "sub": subject, "aud": "vedette", "iat": now, "exp": now + 300}
        claims |= {"nonce": asked["nonce"], **self.token_claims}
        self.access_tokens[access_token := secrets.token_hex()] = subject
        id_token = jwt.encode({"alg": "RS256", "kid": "only"}, claims, key(self.signer))
        answer = {"access_token": access_token, "token_type": "Bearer", "id_token": id_token, **self.answer}
        return 200, {name: value for name, value in answer.items() if value is not None}

    def stop(self):
        self.shutdown()
        self.server_close()

    def callback_for(self, client, subject, target=""):
        """Start a sign-in and answer the provider's page. Gives the address that the provider sends the browser to."""
        address = client.get("/accounts/login/oidc/", {"next": target})["Location"]
        assert address.startswith(self.issuer)
        return self.authorize(dict(parse_qsl(urlsplit(address).query)), subject)

    def sign_in(self, subject, target="", **claims):
        """The page on which a new browser ends. Its `client` is that browser."""
        self.people[subject] = claims
        client = Client()
        return client.get(self.callback_for(client, subject, target), follow=True)


@contextmanager
def running(settings, monkeypatch):
    monkeypatch.setenv("no_proxy", "*")
    provider = Provider()
    settings.OIDC = provider.settings
    threading.Thread(target=provider.serve_forever, args=[0.01], daemon=True).start()
    try:
        yield provider
    finally:
        provider.stop()
