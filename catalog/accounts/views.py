from django.conf import settings
from django.contrib.auth.views import LoginView, LogoutView
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from catalog.accounts import first_admin
from catalog.accounts.access import public
from catalog.accounts.forms import SignInForm
from catalog.accounts.preferences import apply_preferences, remember_language
from fieldspecs.text import LANGUAGES

logout = public(LogoutView.as_view())


@public
def login(request: HttpRequest) -> HttpResponseBase:
    context = {"admin_needed": first_admin.admin_needed(), "is_public": settings.PUBLIC}
    return LoginView.as_view(template_name="accounts/login.html", form_class=SignInForm, extra_context=context)(request)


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
