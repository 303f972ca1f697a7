from typing import cast

from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView, LogoutView
from django.contrib.sessions.backends.db import SessionStore
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from catalog.accounts import first_admin, throttle
from catalog.accounts.access import public, throttled
from catalog.accounts.forms import SignInForm
from catalog.accounts.oidc.views import ask_next_time
from catalog.accounts.preferences import apply_preferences, remember_language
from catalog.site.parameters import page_in
from fieldspecs.text import LANGUAGES


class _SignIn(LoginView):
    template_name = "accounts/login.html"
    form_class = SignInForm

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        # Only a sign-in adds a session, so this is often enough.
        SessionStore.clear_expired()
        response = super().form_valid(form)
        # An unfinished sign-in through the provider leaves a session that is about to expire.
        self.request.session.set_expiry(None)
        throttle.remember_browser(response, form.get_user())
        return response


@public
@throttled
def login(request: HttpRequest) -> HttpResponseBase:
    context = {
        "admin_needed": first_admin.admin_needed(),
        "is_public": settings.PUBLIC,
        "has_oidc": bool(settings.OIDC),
    }
    return _SignIn.as_view(extra_context=context)(request)


@public
def logout(request: HttpRequest) -> HttpResponse:
    return ask_next_time(cast(HttpResponse, LogoutView.as_view()(request)))


@public
@require_POST
def preferences(request: HttpRequest) -> HttpResponse:
    """Change the language of the interface or of the labels, and return to the same page."""
    response = redirect(page_in(request.POST, "next") or "home")
    if request.user.is_authenticated:
        apply_preferences(request.user, request.POST)
    if (language := request.POST.get("language", "")) in LANGUAGES:
        remember_language(response, language)
    return response
