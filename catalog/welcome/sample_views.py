from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.changes.actions import Invalid
from catalog.welcome.samples import live_samples, load_samples, remove_samples, samples_on_offer


@requires(Role.ADMIN)
@require_POST
def load(request: Request) -> HttpResponse:
    try:
        if samples_on_offer():
            load_samples(user=request.user)
    except Invalid:
        messages.error(request, _("The sample records do not meet this library’s profile, so they were not loaded."))
    return redirect("search:results")


@requires(Role.ADMIN)
def remove(request: Request) -> HttpResponse:
    if request.method != "POST":
        samples = live_samples()
        context = {"count": samples.count(), "edited": samples.filter(version__gt=1)}
        return render(request, "welcome/remove_samples.html", context)
    remove_samples(user=request.user)
    messages.success(request, _("The sample records were removed."))
    return redirect("search:results")
