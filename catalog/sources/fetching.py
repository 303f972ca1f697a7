"""Call one address, within a limit on the whole time and on the size of the reply."""

import ssl
import time
from concurrent.futures import Future
from http.client import HTTPException
from threading import BoundedSemaphore, Thread
from urllib.error import URLError
from urllib.request import HTTPHandler, HTTPSHandler, OpenerDirector, ProxyHandler, Request, UnknownHandler

from django.utils.translation import gettext as _

MAX_SECONDS = 15
MAX_MEGABYTES = 5
# A call outlives its limit while a name is being resolved or headers trickle in. Such calls must not pile up.
_CALLS = BoundedSemaphore(16)


class SourceFailure(Exception):
    """A source gave nothing that can be used. The message, translated, says why."""


class _Status(Exception):
    def __init__(self, code: int) -> None:
        self.code = code


class _TooLarge(Exception):
    pass


def fetch(address: str) -> bytes:
    """The body of a successful reply. Raises SourceFailure."""
    if not _CALLS.acquire(blocking=False):
        raise SourceFailure(_("Too many searches are waiting for an answer. Try again in a moment."))
    outcome: Future[bytes] = Future()
    Thread(target=_call, args=(address, time.monotonic() + MAX_SECONDS, outcome), daemon=True).start()
    try:
        return outcome.result(MAX_SECONDS)
    except (_Status, _TooLarge, OSError, HTTPException, ValueError) as error:
        raise SourceFailure(_explanation(error.reason if isinstance(error, URLError) else error)) from error


def _call(address: str, deadline: float, outcome: Future[bytes]) -> None:
    try:
        outcome.set_result(_download(address, deadline))
    except Exception as error:
        outcome.set_exception(error)
    finally:
        _CALLS.release()


def _download(address: str, deadline: float) -> bytes:
    # Built by hand, since the stock opener follows redirects and reads files.
    opener = OpenerDirector()
    for handler in (ProxyHandler(), HTTPHandler(), HTTPSHandler(), UnknownHandler()):
        opener.add_handler(handler)
    request = Request(address, headers={"User-Agent": "Vedette"})
    with opener.open(request, timeout=MAX_SECONDS) as response:
        if response.status != 200:
            raise _Status(response.status)
        body = bytearray()
        while block := response.read1(1 << 16):
            body += block
            if len(body) > MAX_MEGABYTES << 20:
                raise _TooLarge
            if time.monotonic() > deadline:
                raise TimeoutError
        if response.length:
            raise HTTPException("shorter than announced")
    return bytes(body)


def _explanation(cause: object) -> str:
    match cause:
        case TimeoutError():
            sentence = _("The source did not finish answering within %(seconds)s seconds. Try again later.")
            return sentence % {"seconds": MAX_SECONDS}
        case _TooLarge():
            return _("The source’s reply is larger than %(size)s MB, so it was not read.") % {"size": MAX_MEGABYTES}
        case _Status(code=code) if 300 <= code < 400:
            return _("The source redirects to another address, which was not called. An administrator can list it.")
        case _Status(code=401 | 403):
            return _("The source refused access. An administrator can check its address and its token.")
        case _Status(code=code):
            return _("The source answered with HTTP error %(code)s. Try again later.") % {"code": code}
        case ssl.SSLError():
            return _("A secure connection to the source could not be made. Its certificate may not be valid.")
        case HTTPException():
            return _("The source’s reply was cut short or damaged. Try again later.")
    return _("The source could not be reached. It may be down, or this server may have no access to it.")
