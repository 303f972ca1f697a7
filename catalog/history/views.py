"""The versions of one record: list, compare, trace and restore."""

from uuid import uuid4

from django import forms
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.changes.actions import Invalid, ReachesFurther, Stale, must_submit
from catalog.changes.confirmations import ConfirmationForm, conclude, seen_in
from catalog.changes.planner import Plan
from catalog.editor.subject import Subject
from catalog.editor.views import editor
from catalog.history.actions import restoration, restore
from catalog.history.activity import PEOPLE
from catalog.history.authorship import last_changes
from catalog.links.successors import survivor
from catalog.records.models import Record, Revision, RevisionQuerySet, State
from fieldspecs.compare.diff import difference

PAGE_SIZE = 30


def _versions(record: Record) -> RevisionQuerySet:
    return Revision.objects.published().filter(record=record).select_related("base", *PEOPLE).order_by("-version")


def _version_asked(request: Request, name: str, record: Record, default: int) -> int:
    try:
        return forms.IntegerField(min_value=0, max_value=record.version).clean(request.GET.get(name)) or 0
    except forms.ValidationError:
        return default


@requires(Role.CATALOGUER)
def record_history(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record, pk=pk)
    versions = _versions(record)
    last = _version_asked(request, "to", record, record.version) or record.version
    first, last = sorted([_version_asked(request, "from", record, last - 1), last])
    compared = {version.version: version for version in versions.filter(version__in=[first, last])}
    before, after = compared.get(first), compared[last]
    context = {
        "record": record,
        "view": "history",
        "page": Paginator(versions, PAGE_SIZE).get_page(request.GET.get("page")),
        "before": before,
        "after": after,
        "difference": difference(before.marc if before else None, after.marc, record.spec),
        "pending": Revision.objects.under_review().filter(record=record).select_related("change_set__author"),
        "last_live": None if record.is_live else versions.filter(state=State.LIVE).first(),
    }
    return render(request, "history/record.html", context)


@requires(Role.CATALOGUER)
def field_history(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record, pk=pk)
    changes = last_changes(_versions(record).iterator(50))
    fields = [(field, record.spec.field(field.tag), version) for field, version in changes]
    return render(request, "history/fields.html", {"record": record, "view": "history", "fields": fields})


@requires(Role.CATALOGUER)
def version_page(request: Request, pk: int, number: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    version = get_object_or_404(_versions(record), version=number)
    found = difference(record.current.marc, version.marc, record.spec)
    changes = restoration(version, record.current)
    context = {
        "record": record,
        "view": "history",
        "version": version,
        "difference": found,
        "can_restore": version.is_live and not found.is_empty,
        "plan": Plan(changes),
        "survivor": survivor(record),
        "must_submit": must_submit(request.user, changes),
        "token": uuid4(),
        "reason": request.POST.get("reason", _("Back to version %(version)s") % {"version": number}),
    }
    if request.method != "POST":
        return render(request, "history/version.html", context)
    form = ConfirmationForm(request.POST)
    base = _versions(record).filter(pk=form.cleaned_data["base"]).first() if form.is_valid() else None
    if base is None or not version.is_live:
        raise BadRequest
    try:
        reason, token = form.cleaned_data["reason"], form.cleaned_data["token"]
        change_set = restore(version, base, user=request.user, reason=reason, token=token, seen=seen_in(request.POST))
    except ReachesFurther:
        state = "reaches_further" if base == record.current else "is_stale"
        return render(request, "history/version.html", {**context, state: True}, status=409)
    except Stale:
        return render(request, "history/version.html", {**context, "is_stale": True}, status=409)
    except Invalid as invalid:
        errors = [problem for problem in invalid.problems if problem.is_error]
        return render(request, "history/version.html", {**context, "errors": errors}, status=422)
    news = _("Version %(version)s was restored, as a new version.") % {"version": number}
    return conclude(request, change_set, reverse("history:record", args=[pk]), news)


@requires(Role.CATALOGUER)
def edit_version(request: Request, pk: int, number: int) -> HttpResponse:
    """For a version that today's profile refuses as it stands."""
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    version = get_object_or_404(_versions(record), version=number, state=State.LIVE)
    return editor(request, Subject(record.spec, version.marc, record))
