"""Talk to the provider. Authlib checks the state, and the ID token's signature, issuer, audience, dates and nonce."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from catalog.site.language import bilingual
from fieldspecs.text import Refusal

_TIMEOUT = 5
# A provider that hangs must leave some of the server's threads to those who are already signed in.
_conversations = threading.BoundedSemaphore(4)


def redirect_to_provider(request: HttpRequest, callback: str, *, must_ask: bool) -> HttpResponse:
    """`must_ask` has the provider ask who this is, even if it remembers the browser. Raises `Refusal`."""
    with _client() as client:
        response: HttpResponse = client.authorize_redirect(request, callback, prompt="login" if must_ask else None)
        return response


def verified_claims(request: HttpRequest) -> dict[str, Any]:
    """What the provider says of the person whom it has just sent back. Raises `Refusal`."""
    with _client() as client:
        token = client.authorize_access_token(request)
        # `userinfo` holds the ID token's claims, once checked. Without an ID token, it would be unchecked.
        if "id_token" not in token:
            raise ValueError("the answer has no ID token")
        claims = token["userinfo"]
        if not (isinstance(claims["sub"], str) and 0 < len(claims["sub"]) <= 255):
            raise ValueError("the subject is not a string of 1 to 255 characters")
        # Many providers give names and groups only at this endpoint.
        more = client.userinfo(token=token) if "userinfo_endpoint" in client.server_metadata else {}
        return {**more, **claims}


@contextmanager
def _client() -> Iterator[Any]:
    """A new one each time, to see new keys, and to notice that the provider is down before sending anyone there."""
    # Imported here, since they would slow the start of every command.
    from authlib.common.errors import AuthlibBaseError
    from authlib.integrations.django_client import OAuth
    from joserfc.errors import JoseError
    from requests import RequestException

    assert settings.OIDC
    if not _conversations.acquire(timeout=1):
        raise _unreachable()
    try:
        yield OAuth().register(
            "provider",
            client_id=settings.OIDC.client_id,
            client_secret=settings.OIDC.client_secret,
            server_metadata_url=f"{settings.OIDC.issuer}/.well-known/openid-configuration",
            client_kwargs={"scope": settings.OIDC.scopes, "code_challenge_method": "S256", "default_timeout": _TIMEOUT},
        )
    except RequestException as error:
        _log(error)
        raise _unreachable() from None
    except (AuthlibBaseError, JoseError, LookupError, RuntimeError, TypeError, ValueError) as error:
        raise _refusal(error) from None
    finally:
        _conversations.release()


def _unreachable() -> Refusal:
    return Refusal(
        bilingual(
            "Your institution’s sign-in service does not answer. Try again in a moment, or sign in with your Vedette "
            "password if you have one."
        )
    )


def _refusal(error: Exception) -> Refusal:
    code = getattr(error, "error", "")
    if code == "mismatching_state":
        return Refusal(bilingual("This sign-in is too old, or was started in another browser. Start it again."))
    if code == "access_denied":
        return Refusal(bilingual("The sign-in was cancelled, or your institution refused it."))
    _log(error)
    return Refusal(
        bilingual(
            "The answer from your institution’s sign-in service is expired or invalid. Try again. If this lasts, tell "
            "your administrator: the cause is in the server’s log."
        )
    )


def _log(error: Exception) -> None:
    logging.getLogger(__name__).error("An OpenID Connect sign-in failed: %s: %.500s", type(error).__name__, error)
