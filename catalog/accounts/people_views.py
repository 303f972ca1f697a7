"""Everyone's accounts, for administrators."""

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.core.exceptions import ValidationError
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts import actions
from catalog.accounts.access import Request, requires
from catalog.accounts.forms import NewPasswordForm, NewPersonForm, PersonForm
from catalog.accounts.models import Role, User
from catalog.accounts.oidc.actions import waiting
from catalog.site.language import interface_language
from fieldspecs.keys import fold


@requires(Role.ADMIN)
def people(request: Request) -> HttpResponse:
    everyone = User.objects.annotate(token_count=Count("tokens"))
    in_order = sorted(everyone, key=lambda person: (not person.is_active, fold(person.username)))
    return render(request, "accounts/people.html", {"people": in_order, "waiting": waiting()})


@requires(Role.ADMIN)
def add(request: Request) -> HttpResponse:
    form = NewPersonForm(request.POST if request.method == "POST" else None, initial={"language": interface_language()})
    if form.is_valid():
        name, password, role, email, language = (
            form.cleaned_data[key] for key in ("username", "password1", "role", "email", "language")
        )
        try:
            actions.add_person(name, password, role, email=email, language=language, user=request.user)
        except ValidationError as error:
            form.add_error(None, error)
        else:
            messages.success(request, _("Account %(name)s created.") % {"name": name})
            return redirect("accounts:people")
    return render(request, "accounts/add.html", {"form": form})


@requires(Role.ADMIN)
def person(request: Request, pk: int) -> HttpResponse:
    person, action = get_object_or_404(User, pk=pk), request.POST.get("action", "")
    initial = {"role": person.role, "email": person.email, "language": person.language or interface_language()}
    details = PersonForm(request.POST if action == "details" else None, initial=initial)
    password = NewPasswordForm(request.POST if action == "password" else None, person=person)
    try:
        if news := _act(request, person, action, details, password):
            messages.success(request, news % {"name": person.username})
            # Those who gave up their own role or account can no longer see the list.
            return redirect("accounts:people" if User.objects.get(pk=request.user.pk).is_admin else "home")
    except ValidationError as error:
        messages.error(request, error.message)
    has_groups = bool(settings.OIDC and settings.OIDC.groups)
    context = {"person": person, "details": details, "password": password, "has_groups": has_groups}
    return render(request, "accounts/person.html", context)


def _act(request: Request, person: User, action: str, details: PersonForm, password: NewPasswordForm) -> str | None:
    """What to tell the administrator, or None when nothing was done."""
    if details.is_valid():
        actions.update_person(person, **details.cleaned_data, user=request.user)
        return _("The account %(name)s was saved.")
    if password.is_valid():
        actions.set_password(person, password.cleaned_data["password1"], user=request.user)
        if person == request.user:
            update_session_auth_hash(request, person)
        return _("The account %(name)s has a new password.")
    if action == "deactivate":
        actions.deactivate(person, user=request.user)
        return _("The account %(name)s is deactivated.")
    if action == "reactivate":
        actions.reactivate(person, user=request.user)
        return _("The account %(name)s is active again.")
    return None
