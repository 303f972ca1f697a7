"""Every view says who may use it. A test walks the routes to hold that line."""

import math
from collections.abc import Callable
from functools import partial, wraps
from typing import Any, cast

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, HttpResponseBase, QueryDict
from django.utils.cache import patch_cache_control
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.csrf import csrf_exempt
from django_htmx.middleware import HtmxDetails

from catalog.accounts import tokens
from catalog.accounts.models import Role, Token, User
from catalog.accounts.throttle import TooManyAttempts
from catalog.site import errors

View = Callable[..., HttpResponseBase]

READER = "reader"
"""The `required_role` of a view behind `reader`."""


class Request(HttpRequest):
    """What a view behind `requires` receives."""

    user: User
    htmx: HtmxDetails


class ReaderRequest(HttpRequest):
    """What a view behind `reader` receives."""

    token: Token | None
    is_visitor: bool
    """Neither signed in nor with a token, and so to be shown only what is public."""


def requires(role: Role) -> Callable[[View], View]:
    def decorate(view: View) -> View:
        @wraps(view)
        def checked(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not request.user.is_authenticated:
                # A redirect would put the sign-in page inside a page that holds unsaved work.
                if cast(Request, request).htmx:
                    return HttpResponse(status=401)
                return redirect_to_login(request.get_full_path())
            request.user.require_role(role)
            return view(request, *args, **kwargs)

        checked.__dict__["required_role"] = role
        return checked

    return decorate


def public(view: View) -> View:
    view.__dict__["required_role"] = None
    return view


def throttled(view: View) -> View:
    """For a view whose form checks a password."""

    @wraps(view)
    def checked(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        try:
            return view(request, *args, **kwargs)
        except TooManyAttempts as refusal:
            minutes = math.ceil(refusal.seconds / 60)
            advice = ngettext(
                "Try again in %(minutes)s minute, or ask an administrator to reset your password.",
                "Try again in %(minutes)s minutes, or ask an administrator to reset your password.",
                minutes,
            )
            response = errors.page(request, 429, _("Too many wrong passwords"), advice % {"minutes": minutes})
            response["Retry-After"] = refusal.seconds
            return response

    return checked


def reader(view: View, *, takes_preview_key: bool = False) -> View:
    """For a view that only reads published records: it needs a token, a signed-in user or a public catalogue.

    A harvester may POST its query, so there is no CSRF check.
    """

    @csrf_exempt
    @wraps(view)
    def checked(request: ReaderRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        request.token = tokens.reader_token(request)
        request.is_visitor = not (request.token or request.user.is_authenticated)
        _forget_token_parameter(request)
        is_open = settings.PUBLIC or (takes_preview_key and tokens.is_preview_key(request.GET.get("key", "")))
        if request.is_visitor and not is_open:
            return _challenge(request)
        response = view(request, *args, **kwargs)
        # The answer depends on who asks, so no proxy may hand it to someone else.
        patch_cache_control(response, private=True, no_store=True)
        return response

    checked.__dict__["required_role"] = READER
    return checked


previewer = partial(reader, takes_preview_key=True)


def _forget_token_parameter(request: HttpRequest) -> None:
    """So that no link, form or redirect that is built from the request's address repeats it."""
    if "token" in request.GET:
        rest = request.GET.copy()
        del rest["token"]
        request.META["QUERY_STRING"] = rest.urlencode()
        request.GET = QueryDict(request.META["QUERY_STRING"])


def _challenge(request: HttpRequest) -> HttpResponse:
    # Browsers send this header when a person follows a link. `Accept` would not do: Java's clients ask for HTML too.
    if "Upgrade-Insecure-Requests" in request.headers:
        return redirect_to_login(request.get_full_path())
    return HttpResponse(
        _("This catalogue is not public. Sign in, or give an API token as the password."),
        content_type="text/plain; charset=utf-8",
        status=401,
        headers={"WWW-Authenticate": 'Basic realm="Vedette", Bearer realm="Vedette"'},
    )
