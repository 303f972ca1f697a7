"""Call one address, within a limit on the whole time and on the size of the reply."""

import ssl
import time
from concurrent.futures import Future
from threading import BoundedSemaphore, Thread

import httpx
from django.utils import translation
from django.utils.translation import gettext as _

MAX_SECONDS = 15
MAX_MEGABYTES = 5
# A call outlives its limit while a name is being resolved or headers trickle in. Such calls must not pile up.
_CALLS = BoundedSemaphore(16)
# Not compressed, so that the limit on size also bounds memory.
_HEADERS = {"User-Agent": "Vedette", "Accept-Encoding": "identity"}


class SourceFailure(Exception):
    """A source gave nothing that can be used. The message, translated, says why."""


def fetch(address: str) -> bytes:
    """The body of a successful reply. No redirect is followed. Raises SourceFailure."""
    if not _CALLS.acquire(blocking=False):
        raise SourceFailure(_("Too many searches are waiting for an answer. Try again in a moment."))
    # httpx limits each wait for the network, not their sum. So a thread makes the call, and this one keeps the time.
    outcome: Future[bytes] = Future()
    Thread(target=_call, args=(address, translation.get_language(), outcome), daemon=True).start()
    try:
        return outcome.result(MAX_SECONDS)
    except (TimeoutError, httpx.TimeoutException) as error:
        sentence = _("The source did not finish answering within %(seconds)s seconds. Try again later.")
        raise SourceFailure(sentence % {"seconds": MAX_SECONDS}) from error
    except httpx.RemoteProtocolError as error:
        raise SourceFailure(_("The source’s reply was cut short or damaged. Try again later.")) from error
    except (httpx.HTTPError, httpx.InvalidURL, ValueError) as error:
        insecure = _("A secure connection to the source could not be made. Its certificate may not be valid.")
        unreachable = _("The source could not be reached. It may be down, or this server may have no access to it.")
        raise SourceFailure(insecure if "[SSL" in str(error) else unreachable) from error


def _call(address: str, language: str, outcome: Future[bytes]) -> None:
    try:
        with translation.override(language):
            outcome.set_result(_download(address))
    except Exception as error:
        outcome.set_exception(error)
    finally:
        _CALLS.release()


def _download(address: str) -> bytes:
    deadline, body = time.monotonic() + MAX_SECONDS, bytearray()
    # The system's certificates, among which an institution may have put its own.
    trusted = ssl.create_default_context()
    with httpx.stream("GET", address, headers=_HEADERS, timeout=MAX_SECONDS, verify=trusted) as response:
        if response.status_code != 200:
            raise SourceFailure(_refusal(response.status_code))
        for block in response.iter_raw():
            body += block
            if len(body) > MAX_MEGABYTES << 20:
                sentence = _("The source’s reply is larger than %(size)s MB, so it was not read.")
                raise SourceFailure(sentence % {"size": MAX_MEGABYTES})
            if time.monotonic() > deadline:
                raise TimeoutError
    return bytes(body)


def _refusal(status: int) -> str:
    if httpx.codes.is_redirect(status):
        return _("The source redirects to another address, which was not called. An administrator can list it.")
    if status in (401, 403):
        return _("The source refused access. An administrator can check its address and its token.")
    return _("The source answered with HTTP error %(code)s. Try again later.") % {"code": status}
