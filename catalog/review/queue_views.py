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
from catalog.changes.actions import Invalid, Overtaken, ReachesFurther, Stale
from catalog.changes.reach import BREAKS, FOLLOWS, of_kind
from catalog.records.models import ChangeSet
from catalog.review import actions
from catalog.review.queue import QueueFilter, lines, submitted

PAGE_SIZE = 50


@requires(Role.REVIEWER)
def queue(request: Request) -> HttpResponse:
    if request.method == "POST":
        _approve_chosen(request)
        return redirect(request.get_full_path())
    form = QueueFilter(request.GET)
    sets = form.sets(request.user)
    page = Paginator(sets.select_related("author", "assignee"), PAGE_SIZE).get_page(request.GET.get("page"))
    elsewhere = 0 if form.chosen else submitted().count() - page.paginator.count
    context = {"form": form, "page": page, "lines": lines(page), "elsewhere": elsewhere}
    return render(request, "review/queue.html", context)


def _approve_chosen(request: Request) -> None:
    """Each set stands alone: one that needs reading is left in the queue, and named."""
    number = forms.IntegerField(min_value=1, max_value=2**31 - 1)
    try:
        pairs = (choice.partition(":") for choice in request.POST.getlist("chosen"))
        versions = {number.clean(pk): number.clean(version) for pk, _colon, version in pairs}
    except forms.ValidationError:
        raise BadRequest from None
    count = 0
    for change_set in ChangeSet.objects.filter(pk__in=versions).exclude(submitted_at=None).order_by("submitted_at"):
        seen = of_kind(FOLLOWS, request.POST.get(f"reach-{change_set.pk}", "").split())
        if refusal := _refusal(change_set, request.user, versions[change_set.pk], seen):
            messages.warning(request, refusal % {"heading": change_set.contents()[0].title})
        else:
            count += 1
    if count:
        done = ngettext("%(count)s submission was approved.", "%(count)s submissions were approved.", count)
        messages.success(request, done % {"count": count})
    elif not versions:
        messages.info(request, _("Tick the submissions to approve first."))


def _refusal(change_set: ChangeSet, user: User, version: int, seen: list[str]) -> str:
    try:
        actions.approve(change_set, user=user, version=version, seen=seen)
    except Overtaken:
        return _("“%(heading)s” was revised or decided in the meantime.")
    except ReachesFurther as further:
        if further.conflicts:
            return _("“%(heading)s” was not approved: a heading conflicts with another. Open it to decide.")
        if of_kind(BREAKS, further.unseen):
            return _("“%(heading)s” was not approved: it would break links. Open it to decide.")
        return _("“%(heading)s” was not approved: it now reaches more records than the queue showed.")
    except Stale:
        return _("“%(heading)s” was not approved: a record has changed since it was submitted. Open it to compare.")
    except Invalid:
        return _("“%(heading)s” was not approved: it has an error. Open it to see which.")
    except PermissionDenied:
        return _("“%(heading)s” is your own work, so another reviewer must approve it.")
    return ""
