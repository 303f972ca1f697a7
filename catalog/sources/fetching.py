"""Call one address, within a limit on the whole time and on the size of the reply."""

import math
import re
import ssl
import time
from collections.abc import Mapping
from concurrent.futures import Future
from contextlib import suppress
from email.utils import parseaddr
from functools import cache
from threading import BoundedSemaphore, Thread
from typing import NamedTuple
from urllib.parse import parse_qsl, quote, urlencode, urlsplit

import httpx
from django.conf import settings
from django.utils import translation
from django.utils.http import parse_http_date_safe
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext_lazy
from lxml import etree

from fieldspecs.text import Text

MAX_SECONDS = 15
MAX_MEGABYTES = 5
_SHORT_PAUSE, _LONGEST_PAUSE = 3, 24 * 3600
# A call outlives its limit while a name is being resolved or headers trickle in. Such calls must not pile up.
_CALLS = BoundedSemaphore(16)
# For each host that has sent `Retry-After`, the time before which it is not called again.
_paused_until: dict[str, float] = {}
# The system's certificates, among which an institution may have put its own.
_trusted = cache(ssl.create_default_context)


class SourceFailure(Exception):
    """A source gave nothing that can be used. The message says why, in the reader's language if it is a lazy one."""

    def __init__(self, sentence: object, **values: object) -> None:
        super().__init__(sentence)
        self._values = values

    def __str__(self) -> str:
        return str(self.args[0] % self._values if self._values else self.args[0])

    @property
    def message(self) -> Text:
        return Text(*(translation.override(language)(str)(self) for language in ("en", "fr")))


class Limits(NamedTuple):
    seconds: float
    megabytes: int


class Refused(SourceFailure):
    """The reply had another status than 200. Its body may say why."""

    def __init__(self, response: httpx.Response, body: bytes) -> None:
        if response.next_request:
            # Without its parameters, which may repeat a token that cataloguers are not to see.
            target = response.next_request.url.copy_with(userinfo=b"", query=None, fragment=None)
            sentence = _("The source redirects to %(address)s, which was not called. An administrator can list it.")
            super().__init__(sentence, address=str(target)[:300])
        elif response.status_code in (401, 403):
            super().__init__(_("The source refused access. An administrator can check its address and its token."))
        else:
            sentence = _("The source answered with HTTP error %(code)s. Try again later.")
            super().__init__(sentence, code=response.status_code)
        self.status, self.body = response.status_code, body


class Busy(SourceFailure):
    """The source has asked not to be called for `seconds` more."""

    def __init__(self, seconds: int) -> None:
        sentence = ngettext_lazy(
            "The source is busy, and asks to wait. Try again in %(count)s second.",
            "The source is busy, and asks to wait. Try again in %(count)s seconds.",
            "count",
        )
        super().__init__(sentence, count=seconds)
        self.seconds = seconds


def fetch(
    address: str,
    parameters: Mapping[str, str] | None = None,
    *,
    deadline: float | None = None,
    limits: Limits | None = None,
) -> bytes:
    """The body of a successful reply. No redirect is followed. Raises SourceFailure.

    `parameters` are added to those of the address. Several calls can share one `new_deadline()`.
    """
    if parameters:
        parts = urlsplit(address)
        address = parts._replace(
            query=urlencode({**dict(parse_qsl(parts.query)), **parameters}, quote_via=quote)
        ).geturl()
    limits = limits or Limits(MAX_SECONDS, MAX_MEGABYTES)
    deadline = deadline or time.monotonic() + limits.seconds
    try:
        return _in_time(address, deadline, limits)
    except Busy as busy:
        if busy.seconds > min(_SHORT_PAUSE, deadline - time.monotonic()):
            raise
        time.sleep(busy.seconds)
        return _in_time(address, deadline, limits)


def new_deadline() -> float:
    return time.monotonic() + MAX_SECONDS


def contact() -> str:
    """How a source can reach whoever runs this catalogue. Empty until the settings give a way."""
    mail = parseaddr(settings.DEFAULT_FROM_EMAIL)[1]
    ways = (settings.SITE_URL, "" if mail.endswith("@localhost") else mail)
    return "; ".join(quote(way, safe=":/@+") for way in ways if way)


def parse_xml(body: bytes) -> etree._Element:
    """As much as can be made out, so that one damaged record costs no other. An empty element if it is not XML."""
    with suppress(etree.XMLSyntaxError, UnicodeError):
        root = etree.fromstring(body.lstrip(), etree.XMLParser(recover=True, resolve_entities=False))
        if root is not None:
            return root
    return etree.Element("nothing")


def _in_time(address: str, deadline: float, limits: Limits) -> bytes:
    if not _CALLS.acquire(blocking=False):
        raise SourceFailure(_("Too many searches are waiting for an answer. Try again in a moment."))
    # httpx limits each wait for the network, not their sum. So a thread makes the call, and this one keeps the time.
    outcome: Future[bytes] = Future()
    Thread(target=_call, args=(address, deadline, limits.megabytes, outcome), daemon=True).start()
    try:
        return outcome.result(deadline - time.monotonic())
    except (TimeoutError, httpx.TimeoutException) as error:
        sentence = _("The source did not finish answering within %(seconds)s seconds. Try again later.")
        raise SourceFailure(sentence, seconds=limits.seconds) from error
    except httpx.RemoteProtocolError as error:
        raise SourceFailure(_("The source’s reply was cut short or damaged. Try again later.")) from error
    except (httpx.HTTPError, httpx.InvalidURL, ValueError) as error:
        insecure = _("A secure connection to the source could not be made. Its certificate may not be valid.")
        unreachable = _("The source could not be reached. It may be down, or this server may have no access to it.")
        raise SourceFailure(insecure if "[SSL" in str(error) else unreachable) from error


def _call(address: str, deadline: float, megabytes: int, outcome: Future[bytes]) -> None:
    try:
        outcome.set_result(_download(address, deadline, megabytes))
    except Exception as error:
        outcome.set_exception(error)
    finally:
        _CALLS.release()


def _download(address: str, deadline: float, megabytes: int) -> bytes:
    host, now = urlsplit(address).netloc.rpartition("@")[2], time.monotonic()
    if (pause := _paused_until.get(host, now) - now) > 0:
        raise Busy(math.ceil(pause))
    if now >= deadline:
        raise TimeoutError
    # Not compressed, so that the limit on size also bounds memory.
    headers = {"User-Agent": f"Vedette ({contact() or 'library authority editor'})", "Accept-Encoding": "identity"}
    with httpx.stream("GET", address, headers=headers, timeout=deadline - now, verify=_trusted()) as response:
        if response.is_error and (seconds := _retry_after(response)):
            _paused_until[host] = time.monotonic() + seconds
            raise Busy(seconds)
        body = _body(response, deadline, megabytes)
    if response.status_code != 200:
        raise Refused(response, body)
    return body


def _body(response: httpx.Response, deadline: float, megabytes: int) -> bytes:
    body = bytearray()
    for block in response.iter_raw():
        body += block
        if len(body) > megabytes << 20:
            sentence = _("The source’s reply is larger than %(size)s MB, so it was not read.")
            raise SourceFailure(sentence, size=megabytes)
        if time.monotonic() > deadline:
            raise TimeoutError
    return bytes(body)


def _retry_after(response: httpx.Response) -> int | None:
    """The header gives seconds, or a date."""
    written = response.headers.get("Retry-After", "")
    if re.fullmatch("[0-9]{1,15}", written):
        seconds = int(written)
    elif date := parse_http_date_safe(written):
        seconds = math.ceil(date - time.time())
    else:
        return None
    return min(max(seconds, 1), _LONGEST_PAUSE)
