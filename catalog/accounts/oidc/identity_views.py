"""What administrators decide about an identity."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.accounts.oidc import actions
from catalog.accounts.oidc.forms import AdmissionForm, LinkForm
from catalog.accounts.oidc.models import Identity


@requires(Role.ADMIN)
def identity(request: Request, pk: int) -> HttpResponse:
    """A request for access. Once it is granted, the account's page shows the identity, and posts here."""
    identity, action = get_object_or_404(Identity, pk=pk), request.POST.get("action")
    if identity.user:
        try:
            _change(request, identity, action)
        except ValidationError as error:
            messages.error(request, error.message)
        return redirect("accounts:person", identity.user.pk)
    initial = {"username": actions.suggested_username(identity)}
    admission = AdmissionForm(request.POST if action == "admit" else None, initial=initial)
    link = LinkForm(request.POST if action == "link" else None)
    try:
        if news := _decide(request, identity, action, admission, link):
            messages.success(request, news % {"name": identity, "account": identity.user})
            return redirect("accounts:people")
    except ValidationError as error:
        (admission if admission.is_bound else link).add_error(None, error)
    context = {"identity": identity, "admission": admission, "link": link}
    return render(request, "accounts/oidc/request.html", {**context, "similar": actions.similar_accounts(identity)})


def _decide(request: Request, identity: Identity, action: str | None, admission: AdmissionForm, link: LinkForm) -> str:
    """What to tell the administrator, or "" when nothing was done."""
    if action == "decline":
        actions.forget(identity, user=request.user)
        return _("The request from %(name)s was declined.")
    if admission.is_valid():
        actions.admit(identity, **admission.cleaned_data, user=request.user)
    elif link.is_valid():
        actions.link(identity, link.cleaned_data["person"], user=request.user)
    else:
        return ""
    return _("%(name)s now signs in to the account %(account)s.")


def _change(request: Request, identity: Identity, action: str | None) -> None:
    if action == "unlink":
        actions.forget(identity, user=request.user)
        messages.success(request, _("%(name)s no longer signs in to this account.") % {"name": identity})
    elif action in ("follow-groups", "keep-role"):
        actions.set_follows_groups(identity, action == "follow-groups", user=request.user)
        messages.success(request, _("The account %(name)s was saved.") % {"name": identity.user})
    elif action:
        raise ValidationError(_("Another administrator has just dealt with this request."))
