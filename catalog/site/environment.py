"""Read the settings that need more than copying. A wrong one stops the command with a plain message."""

import os
import re
import sys
import warnings
from ipaddress import IPv6Address
from typing import NamedTuple, NoReturn
from zoneinfo import ZoneInfo

from tzlocal import get_localzone_name

from catalog.site.terminal import one_line

_SITE = re.compile(r"(https?)://([a-z0-9][a-z0-9.-]*|\[[0-9a-f:.]+\])(?::([0-9]{1,5}))?/*")
_USUAL_PORTS = {"http": 80, "https": 443}
# Over plain HTTP, anyone on the way could answer in the provider's place.
_ISSUER = re.compile(r"(https://[^/?#@\s]+|http://(localhost|127\.0\.0\.1|\[::1\])(:[0-9]+)?)(/[^?#\s]*)?")


class OpenIDConnect(NamedTuple):
    issuer: str
    client_id: str
    client_secret: str
    scopes: str
    groups_claim: str
    groups: dict[str, str]
    """The group that gives each role."""


def time_zone() -> str:
    """`VEDETTE_TIME_ZONE`, or else the machine's, or else UTC."""
    asked = os.environ.get("VEDETTE_TIME_ZONE")
    try:
        with warnings.catch_warnings(action="ignore"):
            return ZoneInfo(asked or get_localzone_name() or "UTC").key
    except (LookupError, OSError, ValueError):
        return _refuse("VEDETTE_TIME_ZONE", "America/Toronto") if asked else "UTC"


def port(name: str, default: int) -> int:
    value = os.environ.get(name) or str(default)
    return int(value) if re.fullmatch("[0-9]{1,5}", value) and int(value) < 65536 else _refuse(name, str(default))


def site_url() -> str:
    """`VEDETTE_URL` as a browser writes an origin, or "". It has no path: the pages are at the root of their host."""
    asked = os.environ.get("VEDETTE_URL", "").strip().lower()
    if not asked:
        return ""
    found = _SITE.fullmatch(asked)
    if not found or int(found[3] or 0) > 65535 or ("[" in asked and not _is_ipv6(found[2][1:-1])):
        _refuse("VEDETTE_URL", "https://vedette.example.org")
    scheme, host, number = found.groups()
    return f"{scheme}://{host}" + (f":{int(number)}" if number and int(number) != _USUAL_PORTS[scheme] else "")


def openid_connect() -> OpenIDConnect | None:
    """None unless it is asked for. It then takes all of the first three settings."""

    def given(name: str) -> str:
        return os.environ.get(name, "").strip()

    examples = {
        "VEDETTE_OIDC_ISSUER": "https://login.example.org",
        "VEDETTE_OIDC_CLIENT_ID": "vedette",
        "VEDETTE_OIDC_CLIENT_SECRET": "…",
    }
    issuer, client_id, secret = map(given, examples)
    if not (issuer or client_id or secret):
        return None
    for name, example in examples.items():
        if not given(name) or (name == "VEDETTE_OIDC_ISSUER" and not _ISSUER.fullmatch(issuer)):
            _refuse(name, example)
    groups = {
        "cataloguer": given("VEDETTE_OIDC_CATALOGUER_GROUP"),
        "reviewer": given("VEDETTE_OIDC_REVIEWER_GROUP"),
        "admin": given("VEDETTE_OIDC_ADMIN_GROUP"),
    }
    scopes = ["openid", *(given("VEDETTE_OIDC_SCOPES") or "profile email").replace(",", " ").split()]
    return OpenIDConnect(
        issuer.rstrip("/").removesuffix("/.well-known/openid-configuration"),
        client_id,
        secret,
        " ".join(dict.fromkeys(scopes)),
        given("VEDETTE_OIDC_GROUPS_CLAIM") or "groups",
        {role: group for role, group in groups.items() if group},
    )


def _is_ipv6(text: str) -> bool:
    try:
        return bool(IPv6Address(text))
    except ValueError:
        return False


def _refuse(name: str, example: str) -> NoReturn:
    """In both languages, since the translations cannot be loaded before the settings."""
    value = one_line(os.environ.get(name, ""))
    fault = f"{name}={value} is not understood / n’est pas compris" if value else f"{name} is missing / est absent"
    print(f"{fault}. Example / exemple\xa0: {name}={example}", file=sys.stderr)
    sys.exit(2)
