"""Save or submit the form, or say why not."""

from django.contrib import messages
from django.http import HttpResponse
from django.utils.translation import gettext as _

from catalog.accounts.access import Request
from catalog.changes.actions import Invalid, Overtaken, Stale, save_changes, saved_with
from catalog.editor.answers import answer, leave
from catalog.editor.combining import newer_version
from catalog.editor.forms import RecordForm
from catalog.editor.panel import Panel
from catalog.records.models import ChangeSet, Record, Revision
from catalog.site.language import localised


def save(request: Request, form: RecordForm) -> HttpResponse:
    subject, record = form.subject, form.subject.record
    if record and not subject.revising and form.record == record.current.marc:
        messages.info(request, _("Nothing was changed, so no new version was saved."))
        return leave(request, form, record.get_absolute_url())
    try:
        return _save(request, form)
    except Overtaken:
        remark = _("This submission was revised, approved or withdrawn while you were working. Your draft is kept.")
        return answer(request, form, status=409, is_refused=True, remarks=[remark])
    except Stale:
        newer = newer_version(form)
        remark = _("A linked record was changed a moment ago. Save again.")
        return answer(request, form, status=409, is_refused=True, newer=newer, remarks=[] if newer else [remark])
    except Invalid as invalid:
        form.show()
        elsewhere = [] if form.findings.errors else [problem for problem in invalid.problems if problem.is_error]
        remarks = [_("In a linked record: %(problem)s") % {"problem": localised(p.message)} for p in elsewhere]
        return answer(request, form, status=422, is_refused=True, remarks=remarks)


def _save(request: Request, form: RecordForm) -> HttpResponse:
    subject = form.subject
    if subject.record and form.base is None:
        raise Stale
    if subject.revising and subject.revising.outcome != Revision.Outcome.PENDING:
        if change_set := saved_with(form.save_token, request.user):
            return _saved(request, form, change_set)
        raise Overtaken
    panel = Panel(form, request.POST)
    is_current = subject.record is None or form.base_id == subject.record.current_id
    if is_current and panel.awaits_answer and not saved_with(form.save_token, request.user):
        form.show()
        if form.findings.errors:
            return answer(request, form, status=422, is_refused=True, panel=panel)
        return answer(request, form, status=409, is_asking=True, panel=panel)
    change_set = save_changes(
        panel.accepted_changes(),
        user=request.user,
        reason=form.reason,
        token=form.save_token,
        submit=request.POST.get("action") == "submit",
        revising=form.revising,
    )
    return _saved(request, form, change_set)


def _saved(request: Request, form: RecordForm, change_set: ChangeSet) -> HttpResponse:
    saved = change_set.contents()[0]
    if form.subject.on_saved:
        form.subject.on_saved(saved)
    if not change_set.is_published:
        messages.success(request, _("Your change was submitted for review."))
        return leave(request, form, change_set.get_absolute_url())
    messages.success(request, _("The record was saved."))
    return leave(request, form, Record(pk=saved.record_id).get_absolute_url())
