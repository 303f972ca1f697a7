from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView, LogoutView
from django.contrib.sessions.backends.db import SessionStore
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from catalog.accounts import first_admin, throttle
from catalog.accounts.access import public, throttled
from catalog.accounts.forms import SignInForm
from catalog.accounts.preferences import apply_preferences, remember_language
from fieldspecs.text import LANGUAGES

logout = public(LogoutView.as_view())


class _SignIn(LoginView):
    template_name = "accounts/login.html"
    form_class = SignInForm

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        # Only a sign-in adds a session, so this is often enough.
        SessionStore.clear_expired()
        response = super().form_valid(form)
        throttle.remember_browser(response, form.get_user())
        return response


@public
@throttled
def login(request: HttpRequest) -> HttpResponseBase:
    context = {"admin_needed": first_admin.admin_needed(), "is_public": settings.PUBLIC}
    return _SignIn.as_view(extra_context=context)(request)


@public
@require_POST
def preferences(request: HttpRequest) -> HttpResponse:
    """Change the language of the interface or of the labels, and return to the same page."""
    target = request.POST.get("next", "")
    is_ours = target.startswith("/") and url_has_allowed_host_and_scheme(target, {request.get_host()})
    response = redirect(target if is_ours else "home")
    if request.user.is_authenticated:
        apply_preferences(request.user, request.POST)
    if (language := request.POST.get("language", "")) in LANGUAGES:
        remember_language(response, language)
    return response
