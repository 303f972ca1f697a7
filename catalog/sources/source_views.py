"""The admin's list of sources."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.sources.actions import remove_source, save_source
from catalog.sources.fetching import contact
from catalog.sources.forms import SourceForm
from catalog.sources.models import Source, Subscription
from catalog.sources.presets import presets_beside


@requires(Role.ADMIN)
def sources(request: Request) -> HttpResponse:
    listed = list(Source.objects.all())
    rows = sorted([*listed, *presets_beside(listed)], key=lambda source: source.name.casefold())
    if request.method != "POST":
        followed = [(each, each.harvests.order_by("pk").last()) for each in Subscription.objects.all()]
        return render(request, "sources/sources.html", {"sources": rows, "followed": followed, "contact": contact()})
    for source in rows:
        if source.name in (request.POST.get("on"), request.POST.get("off")):
            source.is_enabled = source.name == request.POST.get("on")
            save_source(source, user=request.user)
            sentence = _("“%(name)s” is switched on.") if source.is_enabled else _("“%(name)s” is switched off.")
            messages.success(request, sentence % {"name": source})
    return redirect("sources:index")


@requires(Role.ADMIN)
def source(request: Request, pk: int | None = None) -> HttpResponse:
    stored = None if pk is None else get_object_or_404(Source, pk=pk)
    name = str(stored or "")
    if stored and "remove" in request.POST:
        remove_source(stored, user=request.user)
        messages.success(request, _("“%(name)s” was removed from the sources.") % {"name": name})
        return redirect("sources:index")
    form = SourceForm(request.POST if request.method == "POST" else None, instance=stored)
    if form.is_valid():
        save_source(form.instance, user=request.user)
        messages.success(request, _("The source “%(name)s” was saved.") % {"name": form.instance})
        return redirect("sources:index")
    context = {"form": form, "name": name, "new_title": _("Add a source")}
    return render(request, "sources/source.html", context, status=422 if form.is_bound else 200)
