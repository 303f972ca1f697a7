"""The first page of a new installation: the first administrator, the library's code and language, and the samples."""

from typing import cast

from django.contrib import messages
from django.contrib.auth import login as start_session
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts import first_admin, throttle
from catalog.accounts.access import Request, public, requires
from catalog.accounts.forms import NewUserForm
from catalog.accounts.models import Role
from catalog.changes.actions import Invalid
from catalog.library.forms import IdentityForm
from catalog.library.saving import save_or_ask
from catalog.welcome.samples import live_samples, load_samples, remove_samples, samples_on_offer
from fieldspecs.spec.profile.amending import amended


@public
def setup(request: HttpRequest) -> HttpResponseBase:
    if not first_admin.admin_needed() or not first_admin.is_setup_key(request.GET.get("key", "")):
        return redirect("accounts:login")
    form = NewUserForm(request.POST if request.method == "POST" else None)
    library = IdentityForm(request.POST if request.method == "POST" else None)
    if form.is_valid() and library.is_valid():
        try:
            admin = first_admin.create_first_admin(form.cleaned_data["username"], form.cleaned_data["password1"])
        except ValidationError as error:
            form.add_error(None, error)
        else:
            if admin is None:
                return redirect("accounts:login")
            start_session(request, admin)
            _keep_identity(cast(Request, request), library)
            if "samples" in request.POST:
                load_sample_records(request)
            response = redirect("home")
            throttle.remember_browser(response, admin)
            return response
    context = {"form": form, "library": library, "offer_samples": samples_on_offer()}
    return render(request, "welcome/setup.html", context)


@requires(Role.ADMIN)
@require_POST
def load_sample_records(request: Request) -> HttpResponse:
    try:
        if samples_on_offer():
            load_samples(user=request.user)
    except Invalid:
        messages.error(request, _("The sample records do not meet this library’s profile, so they were not loaded."))
    return redirect("search:results")


@requires(Role.ADMIN)
def remove_sample_records(request: Request) -> HttpResponse:
    if request.method != "POST":
        samples = live_samples()
        context = {"count": samples.count(), "edited": samples.filter(version__gt=1)}
        return render(request, "welcome/remove_samples.html", context)
    remove_samples(user=request.user)
    messages.success(request, _("The sample records were removed."))
    return redirect("search:results")


def _keep_identity(request: Request, library: IdentityForm) -> None:
    """The account exists by now, so a profile that cannot be written only gives a message."""
    if library.has_changed():
        outcome = save_or_ask(request, lambda text: amended(text, library.settings()), asks=False, announces=False)
        for message, _line in outcome.refusals:
            messages.error(request, message)
