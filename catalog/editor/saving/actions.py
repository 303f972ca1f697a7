"""Save or submit the form, or say why not."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.utils.translation import gettext as _

from catalog.accounts.access import Request
from catalog.changes.actions import Invalid, Overtaken, Prepared, Stale, latest_writes, save_changes, saved_with
from catalog.editor.answers import answer, leave
from catalog.editor.form.retyped_links import Retyped
from catalog.editor.forms import RecordForm
from catalog.editor.operations import become
from catalog.editor.panel import Panel
from catalog.editor.saving.combining import newer_version
from catalog.editor.saving.resending import is_same, on_top_of
from catalog.records.models import ChangeSet, Record, Revision
from catalog.site.language import localised
from fieldspecs.problem import Remove, Repair
from fieldspecs.text import Text
from fieldspecs.validation.repairs import apply_repairs


def save(request: Request, form: RecordForm) -> HttpResponse:
    subject, record = form.subject, form.subject.record
    if form.already_saved:
        return _saved(request, form, form.already_saved, form.already_saved.contents()[0])
    is_unchanged = record is not None and not subject.revising and form.record == record.current.marc
    # One that still has the errors that it was loaded with is refused below.
    if record and is_unchanged and not (record.errors and any(problem.is_error for problem in form.problems())):
        messages.info(request, _("Nothing was changed, so no new version was saved."))
        return leave(request, form, subject.next_url or record.get_absolute_url())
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
        raise Overtaken
    state = latest_writes()
    panel = Panel(form, request.POST)
    is_current = subject.record is None or form.base_id == subject.record.current_id
    # Work on an older version is refused below, and asked about once it has been combined.
    if is_current:
        if retyped := panel.take_retyped_links():
            return _unlink(request, form, retyped, panel.warned)
        if any(problem.is_error for problem in form.slips()) or panel.new_warnings or panel.questions.awaits_answer:
            return _stop(request, form, panel)
    plan = panel.questions.plan
    change_set = save_changes(
        plan.given,
        user=request.user,
        reason=form.reason,
        token=form.save_token,
        submit=request.POST.get("action") == "submit" or "submits" in request.POST,
        revising=form.revising,
        seen=plan.reach,
        prepared=Prepared(plan, state),
    )
    saved = change_set.contents()[0]
    if not subject.revising and not any(is_same(sent[0].marc, saved) for sent in (plan.decided, plan.changes)):
        return _overlapped(request, form, change_set)
    return _saved(request, form, change_set, saved)


def _unlink(request: Request, form: RecordForm, retyped: list[Retyped], warned: set[str]) -> HttpResponse:
    """Take the stale numbers out of the form, and show that before anything is saved."""
    repairs = [Repair(Text("", ""), tuple(Remove(link.pointer.index, at) for at in link.stale)) for link in retyped]
    become(form, apply_repairs(form.record, repairs))
    sentence = _(
        "Field %(tag)s now says “%(heading)s”, so the number of the earlier heading was removed: %(numbers)s. If it "
        "is still the right one, Ctrl+Z brings it back."
    )
    remarks = [
        sentence % {"tag": link.pointer.field.tag, "heading": link.pointer.text, "numbers": ", ".join(link.numbers)}
        for link in retyped
    ]
    panel = Panel(form, request.POST)
    panel.warned = warned
    return _stop(request, form, panel, has_rows=True, unlinked=remarks)


def _stop(request: Request, form: RecordForm, panel: Panel, **state: Any) -> HttpResponse:
    # The other half of a double click may have been saved meanwhile, and be what this record now conflicts with.
    if change_set := saved_with(form.save_token, request.user):
        return _overlapped(request, form, change_set)
    panel.show_problems()
    if form.findings.errors:
        return answer(request, form, status=422, is_refused=True, panel=panel, **state)
    warnings = list(panel.new_warnings.values())
    return answer(request, form, status=409, is_asking=True, panel=panel, new_warnings=warnings, **state)


def _overlapped(request: Request, form: RecordForm, change_set: ChangeSet) -> HttpResponse:
    """An earlier save of this page was still under way, and got there first."""
    form = on_top_of(form, change_set)
    return save(request, form) if form.already_saved else answer(request, form)


def _saved(request: Request, form: RecordForm, change_set: ChangeSet, saved: Revision) -> HttpResponse:
    if form.subject.on_saved:
        form.subject.on_saved(saved)
    if not change_set.is_published:
        messages.success(request, _("Your change was submitted for review."))
        return leave(request, form, form.subject.next_url or change_set.get_absolute_url())
    if form.subject.revising:
        messages.success(request, _("The submission was corrected and approved."))
    else:
        messages.success(request, _("The record was saved."))
    return leave(request, form, form.subject.next_url or Record(pk=saved.record_id).get_absolute_url())
