"""The first page of a new installation: it creates the first administrator, and offers the sample records."""

from django.contrib.auth import login as start_session
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect, render

from catalog.accounts import first_admin, throttle
from catalog.accounts.access import public
from catalog.accounts.forms import NewUserForm
from catalog.welcome.sample_views import load as load_samples
from catalog.welcome.samples import samples_on_offer


@public
def setup(request: HttpRequest) -> HttpResponseBase:
    if not first_admin.admin_needed() or not first_admin.is_setup_key(request.GET.get("key", "")):
        return redirect("accounts:login")
    form = NewUserForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            admin = first_admin.create_first_admin(form.cleaned_data["username"], form.cleaned_data["password1"])
        except ValidationError as error:
            form.add_error(None, error)
        else:
            if admin is None:
                return redirect("accounts:login")
            start_session(request, admin)
            response = load_samples(request) if "samples" in request.POST else redirect("home")
            throttle.remember_browser(response, admin)
            return response
    return render(request, "welcome/setup.html", {"form": form, "offer_samples": samples_on_offer()})
