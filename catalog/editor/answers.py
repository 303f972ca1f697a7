"""The editor's answers: the whole page, or for htmx only what has changed."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRedirect

from catalog.accounts.access import Request
from catalog.changes.actions import must_submit
from catalog.changes.change import Change
from catalog.editor import drafts
from catalog.editor.aids.commands import dialogs
from catalog.editor.aids.converted import converted_from
from catalog.editor.forms import RecordForm
from catalog.editor.models import Draft
from catalog.editor.panel import Panel
from catalog.links.uses import use_counts
from catalog.records.models import Revision, decode
from catalog.site.language import interface_language
from catalog.site.profile import current_profile
from fieldspecs.crosswalk.conversion import OTHER_FORMAT
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.display import heading_text
from fieldspecs.record import Field, Record


def answer(request: Request, form: RecordForm, *, status: int = 200, **state: Any) -> HttpResponse:
    """Answer a POST. To htmx, the rows are sent again only if `state` has `has_rows`.

    The page's own requests keep the draft. A script that posts the form, and is refused, leaves none behind.
    """
    if form.moved_to:
        draft = keep_draft(request, form)
        messages.warning(request, _("Your earlier save went through. What you have changed since is not saved yet."))
        return _redirect(request, draft.get_absolute_url() if draft else form.moved_to)
    draft = keep_draft(request, form) if request.htmx or wants_preferences(request) else None
    context = {"draft": draft, **state}
    context.setdefault("panel", Panel(form, request.POST))
    if request.htmx:
        return render(request, "editor/_answer.html", _context(form, context), status=status)
    return page(request, form, status=status, **context)


def wants_preferences(request: Request) -> bool:
    """Whether a button of the header sent the form, to have it drawn in another language."""
    return "language" in request.POST or "labels" in request.POST


def panel_answer(request: Request, form: RecordForm, draft: Draft | None) -> HttpResponse:
    return render(
        request, "editor/_panel_answer.html", _context(form, {"panel": Panel(form, request.POST), "draft": draft})
    )


def page(request: Request, form: RecordForm, *, status: int = 200, **state: Any) -> HttpResponse:
    subject = form.subject
    pending = Revision.objects.under_review().filter(record=subject.record).select_related("change_set__author")
    is_correcting = subject.revising is not None and subject.revising.change_set.author_id != request.user.pk
    context = {
        "preferences_form": "record-form",
        "dialogs": dialogs(interface_language()),
        "pending": [other for other in pending if other != subject.revising] if subject.record else [],
        "is_correcting": is_correcting,
        "uses": _uses(form),
        "submits": must_submit(request.user, [_outline(form)]) or (subject.revising is not None and not is_correcting),
        **_conversion(request, form),
    }
    response = render(request, "editor/edit.html", _context(form, {**context, **state}), status=status)
    # A page from the browser's cache would hold older work than the draft, and then overwrite it.
    response["Cache-Control"] = "no-store"
    return response


def _outline(form: RecordForm) -> Change:
    """The record's tags, which tell its kind even while the heading of a template is empty."""
    return Change(form.spec.name, Record("", tuple(Field(row.tag) for row in form.rows)), form.base)


def _uses(form: RecordForm) -> int:
    record = form.subject.record
    return use_counts([record.pk]).get(record.pk, 0) if record and is_authority(record.format) else 0


def _conversion(request: Request, form: RecordForm) -> dict[str, Any]:
    """A copy of an authority record shows what it was converted from, or else offers to be converted."""
    if not form.subject.is_copy or form.spec.name not in OTHER_FORMAT:
        return {}
    if source := drafts.source_of(user=request.user, token=form.token):
        return {"converted": converted_from(decode(source), form.spec.name)}
    profile, other = current_profile(), OTHER_FORMAT[form.spec.name]
    return {"other_format": profile.spec(other).outline.short_label, "is_foreign": other == profile.default_format}


def leave(request: Request, form: RecordForm, url: str) -> HttpResponse:
    drafts.discard(user=request.user, token=form.token, opened=form.opened)
    return _redirect(request, url)


def keep_draft(request: Request, form: RecordForm) -> Draft | None:
    """A form that is as it was opened leaves no draft."""
    if not form.is_changed:
        drafts.discard(user=request.user, token=form.token, opened=form.opened)
        return None
    heading, address = heading_text(form.record, form.spec), form.moved_to or request.path
    return drafts.keep(form.work, user=request.user, token=form.token, address=address, heading=heading)


def _redirect(request: Request, url: str) -> HttpResponse:
    return HttpResponseClientRedirect(url) if request.htmx else redirect(url)


def _context(form: RecordForm, state: dict[str, Any]) -> dict[str, Any]:
    return {"subject": form.subject, "record": form.subject.record, "form": form, "findings": form.findings, **state}
