from uuid import uuid4

from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.changes.actions import ReachesFurther, Stale, must_submit, save_changes
from catalog.changes.change import deletion
from catalog.changes.confirmations import ConfirmationForm, conclude, seen_in
from catalog.changes.planner import Plan
from catalog.records.models import Record, Revision


@requires(Role.CATALOGUER)
def delete(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    if not record.is_live:
        return redirect(record)
    if request.method != "POST":
        return _page(request, record)
    form = ConfirmationForm(request.POST)
    if not form.is_valid():
        raise BadRequest
    reason, token = form.cleaned_data["reason"], form.cleaned_data["token"]
    try:
        if form.cleaned_data["base"] != record.current_id:
            raise Stale
        changes, seen = [deletion(record.current)], seen_in(request.POST)
        change_set = save_changes(changes, user=request.user, reason=reason, token=token, seen=seen)
    except ReachesFurther:
        return _page(request, record, reaches_further=True)
    except Stale:
        return _page(request, record, is_stale=True)
    return conclude(request, change_set, "search:results", _("“%(heading)s” was deleted.") % {"heading": record})


def _page(request: Request, record: Record, *, is_stale: bool = False, reaches_further: bool = False) -> HttpResponse:
    context = {
        "record": record,
        "reason": request.POST.get("reason", ""),
        "token": uuid4(),
        "is_stale": is_stale,
        "must_submit": must_submit(request.user, [deletion(record.current)]),
        "plan": Plan([deletion(record.current)]),
        "reaches_further": reaches_further,
        "pending": Revision.objects.under_review().filter(record=record).select_related("change_set__author"),
    }
    return render(request, "changes/delete.html", context, status=409 if is_stale or reaches_further else 200)
