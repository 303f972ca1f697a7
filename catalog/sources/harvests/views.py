"""The admin's pages for a repository that is followed."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.site.language import localised
from catalog.sources.harvests import actions
from catalog.sources.harvests.forms import SubscriptionForm
from catalog.sources.models import Subscription
from fieldspecs.text import Refusal


@requires(Role.ADMIN)
def harvests(request: Request, pk: int) -> HttpResponse:
    subscription = get_object_or_404(Subscription, pk=pk)
    if request.method == "POST":
        try:
            actions.start_harvest(subscription, user=request.user, everything="everything" in request.POST)
        except Refusal as refusal:
            messages.error(request, localised(refusal.message))
        return redirect(subscription)
    done = subscription.harvests.exclude(until="").select_related("batch__change_set", "batch__job").order_by("-pk")
    context = {
        "subscription": subscription,
        "download": subscription.harvests.filter(until="").select_related("job").first(),
        "unfinished": actions.unfinished_import(subscription),
        "reached": actions.harvested_until(subscription).replace("T", " ").replace("Z", " UTC"),
        "page": Paginator(done, 20).get_page(request.GET.get("page")),
    }
    return render(request, "sources/harvests/harvests.html", context)


@requires(Role.ADMIN)
def settings(request: Request, pk: int | None = None) -> HttpResponse:
    stored = None if pk is None else get_object_or_404(Subscription, pk=pk)
    name = str(stored or "")
    if stored and "remove" in request.POST:
        actions.remove_subscription(stored, user=request.user)
        messages.success(request, _("“%(name)s” was removed from the sources.") % {"name": name})
        return redirect("sources:index")
    form = SubscriptionForm(request.POST if request.method == "POST" else None, instance=stored)
    if form.is_valid():
        actions.save_subscription(form.instance, user=request.user)
        messages.success(request, _("The source “%(name)s” was saved.") % {"name": form.instance})
        return redirect(form.instance)
    context = {"form": form, "name": name, "new_title": _("Follow a source")}
    return render(request, "sources/source.html", context, status=422 if form.is_bound else 200)
