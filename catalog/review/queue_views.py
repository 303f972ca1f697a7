"""The queue, and approving several sets from it."""

from django import forms
from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role, User
from catalog.changes.actions import Invalid, Overtaken, Stale
from catalog.records.models import ChangeSet
from catalog.review import actions
from catalog.review.queue import QueueFilter, lines

PAGE_SIZE = 50


@requires(Role.REVIEWER)
def queue(request: Request) -> HttpResponse:
    if request.method == "POST":
        _approve_chosen(request)
        return redirect(request.get_full_path())
    form = QueueFilter(request.GET)
    page = Paginator(form.sets().select_related("author"), PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "review/queue.html", {"form": form, "page": page, "lines": lines(page)})


def _approve_chosen(request: Request) -> None:
    """Each set stands alone: one that needs reading is left in the queue, and named."""
    number = forms.IntegerField(min_value=1, max_value=2**31 - 1)
    try:
        pairs = (choice.partition(":") for choice in request.POST.getlist("chosen"))
        versions = {number.clean(pk): number.clean(version) for pk, _colon, version in pairs}
    except forms.ValidationError:
        raise BadRequest from None
    count = 0
    for line in lines(ChangeSet.objects.filter(pk__in=versions).exclude(submitted_at=None).order_by("submitted_at")):
        if refusal := _refusal(line.change_set, request.user, versions[line.change_set.pk]):
            messages.warning(request, refusal % {"heading": line.first.title})
        else:
            count += 1
    if count:
        done = ngettext("%(count)s submission was approved.", "%(count)s submissions were approved.", count)
        messages.success(request, done % {"count": count})
    elif not versions:
        messages.info(request, _("Tick the submissions to approve first."))


def _refusal(change_set: ChangeSet, user: User, version: int) -> str:
    try:
        actions.approve(change_set, user=user, version=version, clashes_seen=())
    except Overtaken:
        return _("“%(heading)s” was revised or decided in the meantime.")
    except Stale:
        return _("“%(heading)s” was not approved: a record has changed since it was submitted. Open it to compare.")
    except Invalid:
        return _("“%(heading)s” was not approved: it has an error. Open it to see which.")
    except actions.Clash:
        return _("“%(heading)s” was not approved: a heading conflicts with another. Open it to decide.")
    except PermissionDenied:
        return _("“%(heading)s” is your own work, so another reviewer must approve it.")
    return ""
