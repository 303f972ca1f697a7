"""Send a person to the provider, and receive them back."""

from datetime import timedelta

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.views import redirect_to_login
from django.contrib.sessions.backends.db import SessionStore
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_GET

from catalog.accounts.access import public
from catalog.accounts.oidc import actions, provider
from catalog.site.language import localised
from catalog.site.parameters import page_in
from fieldspecs.text import Refusal

_NEXT = "oidc_next"
_MUST_ASK = "vedette_signed_out"
_TIME_TO_SIGN_IN = timedelta(minutes=30)
# The provider is only consulted at sign-in, so this is how long its withdrawal of a person can go unseen.
_SESSION = timedelta(hours=12)


@public
@require_GET
def start(request: HttpRequest) -> HttpResponse:
    """Reached by a link, since the Content-Security-Policy lets no form lead to another site."""
    if not settings.OIDC:
        return redirect("accounts:login")
    target, path = page_in(request.GET, "next"), reverse("accounts:oidc_callback")
    callback = settings.SITE_URL + path if settings.SITE_URL else request.build_absolute_uri(path)
    try:
        response = provider.redirect_to_provider(request, callback, must_ask=_MUST_ASK in request.COOKIES)
    except Refusal as refusal:
        return _refuse(request, refusal, target)
    request.session[_NEXT] = target
    if not request.user.is_authenticated:
        # Anyone can make such a session, so it is not kept for long.
        request.session.set_expiry(_TIME_TO_SIGN_IN)
        SessionStore.clear_expired()
    return response


@public
@require_GET
def callback(request: HttpRequest) -> HttpResponse:
    if not settings.OIDC:
        return redirect("accounts:login")
    if request.user.is_authenticated and _NEXT not in request.session:
        # The browser's Back button led to the provider, which answers a finished sign-in again.
        return redirect("home")
    target = request.session.get(_NEXT, "")
    try:
        claims = provider.verified_claims(request)
    except Refusal as refusal:
        return _refuse(request, refusal, target)
    try:
        person = actions.account_for(claims)
    except Refusal as refusal:
        # They may have used the wrong one of their accounts at the provider.
        return ask_next_time(_refuse(request, refusal, target))
    auth.login(request, person)
    request.session.pop(_NEXT, None)
    request.session.set_expiry(_SESSION)
    response = redirect(target or "home")
    response.delete_cookie(_MUST_ASK)
    return response


def ask_next_time(response: HttpResponse) -> HttpResponse:
    """The provider still remembers this browser, and would let the next person at a shared desk straight in."""
    if settings.OIDC:
        age, is_secure = timedelta(days=365), settings.SESSION_COOKIE_SECURE
        response.set_cookie(_MUST_ASK, "1", max_age=age, secure=is_secure, httponly=True, samesite="Lax")
    return response


def _refuse(request: HttpRequest, refusal: Refusal, target: str) -> HttpResponse:
    messages.error(request, localised(refusal.message))
    return redirect_to_login(target) if target else redirect("accounts:login")
