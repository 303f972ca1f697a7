"""My account: preferences, password and API tokens."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts import actions, throttle
from catalog.accounts.access import Request, requires, throttled
from catalog.accounts.forms import OwnPasswordForm, PreferencesForm, TokenForm
from catalog.accounts.models import Role
from catalog.accounts.preferences import remember_language, save_preferences
from catalog.accounts.tokens import create_token, revoke_token
from catalog.site.language import interface_language


@requires(Role.CATALOGUER)
@throttled
def me(request: Request) -> HttpResponse:
    user, action = request.user, request.POST.get("action")
    initial = {"email": user.email, "language": interface_language(), "labels": user.labels}
    initial["cataloguing_language"] = user.cataloguing_language
    preferences = PreferencesForm(request.POST if action == "preferences" else None, initial=initial)
    password = OwnPasswordForm(request.POST if action == "password" else None, request=request)
    done = redirect("accounts:me")
    if preferences.is_valid():
        save_preferences(**preferences.cleaned_data, user=user)
        remember_language(done, preferences.cleaned_data["language"])
        messages.success(request, _("Your preferences were saved."))
        return done
    if password.is_valid():
        actions.set_password(user, password.cleaned_data["password1"], user=user)
        update_session_auth_hash(request, user)
        throttle.remember_browser(done, user)
        messages.success(request, _("Your password was changed, and your other browsers were signed out."))
        return done
    context = {"preferences": preferences, "password": password, **_tokens(request, TokenForm())}
    return render(request, "accounts/me.html", context)


@requires(Role.CATALOGUER)
@require_POST
def add_token(request: Request) -> HttpResponse:
    form = TokenForm(request.POST)
    if not form.is_valid():
        return render(request, "accounts/_tokens.html", _tokens(request, form), status=422)
    secret = create_token(form.cleaned_data["name"], user=request.user, read_only=not form.cleaned_data["may_write"])
    return render(request, "accounts/_tokens.html", {"secret": secret, **_tokens(request, TokenForm())})


@requires(Role.CATALOGUER)
@require_POST
def remove_token(request: Request, pk: int) -> HttpResponse:
    revoke_token(pk, user=request.user)
    return render(request, "accounts/_tokens.html", {"revoked": True, **_tokens(request, TokenForm())})


def _tokens(request: Request, form: TokenForm) -> dict[str, Any]:
    return {"tokens": request.user.tokens.order_by("-pk"), "token_form": form}
