"""Limits on guessing a password, kept in the database so that they hold across processes.

Attempts are counted by name and by password, never by address alone, since a whole library may share one. A browser in
which a person has signed in has its own allowance for that name, so nobody else's guesses can shut them out of it.
"""

import math
import secrets
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from ipaddress import IPv6Address, IPv6Network, ip_address

from django.conf import settings
from django.db.models import Max, QuerySet
from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone
from django.utils.crypto import salted_hmac

from catalog.accounts.models import Attempt, User
from fieldspecs.normal_forms import normalize

WINDOW = timedelta(minutes=15)
FROM_ONE_PLACE = 5
FROM_ANYWHERE = 25
NAMES_FOR_ONE_PASSWORD = 10
_BROWSER_MEMORY = timedelta(days=365)


class TooManyAttempts(Exception):
    def __init__(self, until: datetime) -> None:
        self.seconds = max(1, math.ceil((until - timezone.now()).total_seconds()))


def count_attempt(request: HttpRequest, name: str, password: str) -> Attempt:
    """Call it before checking a password, so that guesses sent together are all counted. Raises `TooManyAttempts`."""
    browser = _browser(request, name)
    attempt = Attempt(name=_name_digest(name), place=_digest(browser or _network(request)), is_known=bool(browser))
    attempt.password_group = int(_digest(password)[:4], 16)
    # Once before writing, so that a flood of refused attempts only reads.
    _check(attempt)
    Attempt.objects.filter(at__lte=timezone.now() - WINDOW).delete()
    attempt.save()
    try:
        _check(attempt)
    except TooManyAttempts:
        attempt.delete()
        raise
    return attempt


def forgive(attempt: Attempt) -> None:
    """The password was right. Guesses from other places still count."""
    Attempt.objects.filter(name=attempt.name, place=attempt.place).delete()


def unlock(name: str) -> None:
    Attempt.objects.filter(name=_name_digest(name)).delete()


def remember_browser(response: HttpResponseBase, user: User) -> None:
    """Until the password changes or the account is deactivated."""
    response.set_signed_cookie(
        _cookie(user),
        secrets.token_hex(16),
        salt=user.get_session_auth_hash(),
        max_age=_BROWSER_MEMORY,
        path="/accounts/",
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )


def _check(attempt: Attempt) -> None:
    ends = [at + WINDOW for times, limit in _allowances(attempt) for at in times[limit - 1 : limit]]
    if ends:
        raise TooManyAttempts(max(ends))


def _allowances(attempt: Attempt) -> Iterator[tuple[QuerySet[Attempt, datetime], int]]:
    """For each limit, the times that count towards it, the latest first."""
    recent = Attempt.objects.filter(at__gt=timezone.now() - WINDOW).exclude(pk=attempt.pk or 0)
    on_this_name = recent.filter(name=attempt.name).order_by("-at").values_list("at", flat=True)
    yield on_this_name.filter(place=attempt.place), FROM_ONE_PLACE
    if not attempt.is_known:
        yield on_this_name.filter(is_known=False), FROM_ANYWHERE
        names = recent.filter(password_group=attempt.password_group).values("name").annotate(last=Max("at"))
        others = names.exclude(name=attempt.name).order_by("-last")
        yield others.values_list("last", flat=True), NAMES_FOR_ONE_PASSWORD


def _browser(request: HttpRequest, name: str) -> str | None:
    user = User.objects.filter(username=name).first()
    if user is None:
        return None
    found: str | None = request.get_signed_cookie(_cookie(user), None, user.get_session_auth_hash(), _BROWSER_MEMORY)
    return found


def _cookie(user: User) -> str:
    return f"browser-{_name_digest(user.username)[:8]}"


def _network(request: HttpRequest) -> str:
    """Only a proxy on this machine is believed, and only for the address that it added itself."""
    with suppress(ValueError):
        address = ip_address(request.META.get("REMOTE_ADDR", ""))
        if settings.BEHIND_PROXY and address.is_loopback:
            address = ip_address(request.headers.get("X-Forwarded-For", "").rpartition(",")[2].strip())
        if isinstance(address, IPv6Address):
            # One subscriber has a whole /64.
            return str(address.ipv4_mapped or IPv6Network((int(address), 64), strict=False))
        return str(address)
    return ""


def _name_digest(name: str) -> str:
    """No account's name is nearly so long, and normalising can make a text 18 times longer."""
    return _digest(normalize("NFKC", normalize("NFKC", name[:1000]).casefold()))


def _digest(text: str) -> str:
    """People sometimes type their password as the name."""
    return salted_hmac("sign-in attempt", text, algorithm="sha256").hexdigest()
