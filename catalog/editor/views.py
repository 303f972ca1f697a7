"""The editor's page, on a stored record or on a submitted one."""

import time
from collections.abc import Callable
from uuid import UUID

from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.accounts.preferences import apply_preferences
from catalog.editor import answers, copies, drafts, linking, operations
from catalog.editor.forms import RecordForm
from catalog.editor.models import Draft
from catalog.editor.panel import Panel
from catalog.editor.saving import resending
from catalog.editor.saving.actions import save
from catalog.editor.saving.combining import combine, newer_version
from catalog.editor.subject import Subject
from catalog.records.models import Record, Revision
from catalog.review.standing import standings
from catalog.site.parameters import text_in

_Action = Callable[[Request, RecordForm], HttpResponse]


@requires(Role.CATALOGUER)
def edit(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    subject = Subject(record.spec, record.current.marc, record)
    if "to_correct" in (given := request.POST or request.GET):
        subject.walk = text_in(given, "to_correct")
    if not record.is_live and request.method != "POST" and not find_draft(request, subject):
        return redirect(record)
    return editor(request, subject)


@requires(Role.CATALOGUER)
def revise(request: Request, pk: int) -> HttpResponse:
    """A revision under review, for its author to revise or a reviewer to correct."""
    submitted = Revision.objects.filter(change_set__submitted_at__isnull=False)
    revision = get_object_or_404(submitted.select_related("change_set", "record__current"), pk=pk)
    if revision.change_set.author_id != request.user.pk and not request.user.is_reviewer:
        raise PermissionDenied
    subject = Subject(revision.spec, revision.marc, revision.record, revising=revision)
    is_open = revision.outcome == Revision.Outcome.PENDING and revision.change_set.is_open
    # In a submission made with 0.1.0, the records that follow have revisions too.
    is_open = is_open and any(each.revision == revision for each in standings(revision.change_set))
    if not is_open and request.method != "POST" and not find_draft(request, subject):
        return redirect(revision.change_set)
    return editor(request, subject)


@requires(Role.CATALOGUER)
@require_POST
def discard_draft(request: Request, token: UUID) -> HttpResponse:
    drafts.discard(user=request.user, token=token)
    return redirect("home")


def editor(request: Request, subject: Subject, save: _Action = save) -> HttpResponse:
    """Answer any request to a page that edits `subject`."""
    if request.method != "POST":
        return _open(request, subject)
    apply_preferences(request.user, request.POST)
    form = RecordForm.from_post(subject, request.POST, request.user.label_languages)
    form = resending.caught_up(form, request.user)
    if answers.wants_preferences(request):
        return operations.redrawn(request, form)
    action = {**_ACTIONS, "save": save, "submit": save}.get(request.POST.get("action", "save"))
    if action is None:
        raise BadRequest
    return action(request, form)


def find_draft(request: Request, subject: Subject) -> Draft | None:
    """Work on an existing record is taken up by itself. A new record's draft has to be asked for."""
    try:
        token = UUID(request.GET.get("draft", ""))
    except ValueError:
        token = None
    if token is None and subject.record is None and subject.revising is None:
        return None
    return drafts.latest(user=request.user, address=request.path, token=token, tab=request.GET.get("tab", ""))


def _open(request: Request, subject: Subject) -> HttpResponse:
    opened = time.time()
    draft = find_draft(request, subject)
    work = drafts.work_of(draft) if draft else drafts.Work(subject.rows(), subject.base_id)
    is_new_copy = draft is not None and work.opened is None
    work.opened = opened
    if subject.revising and not draft and subject.revising.change_set.author_id == request.user.pk:
        work.reason = subject.revising.change_set.reason
    form = RecordForm(subject, work, request.user.label_languages, draft.token if draft else None)
    panel = None
    if is_new_copy:
        # The warnings that it came with are not this edit's, so they will not stop the save.
        panel = Panel(form, QueryDict())
        panel.show_problems()
    elif not subject.is_template:
        form.show()
    is_stale = subject.record is not None and work.base_id != subject.record.current_id
    newer = newer_version(form) if is_stale else None
    return answers.page(request, form, draft=draft, is_resumed=draft is not None, newer=newer, panel=panel)


def _discard(request: Request, form: RecordForm) -> HttpResponse:
    return answers.leave(request, form, form.moved_to or request.path)


_ACTIONS: dict[str, _Action] = {
    "panel": lambda request, form: answers.panel_answer(request, form, None),
    "draft": lambda request, form: answers.panel_answer(request, form, answers.keep_draft(request, form)),
    "discard": _discard,
    "check": operations.check,
    "redraw": operations.redrawn,
    "view": operations.view,
    "repair": operations.repair,
    "propose": operations.propose,
    "paste": operations.paste,
    "parallel": operations.parallel,
    "look-up": linking.choices,
    "link": linking.link,
    "template": operations.template,
    "combine": combine,
    "convert": copies.convert,
}
