"""The page of one change set: read it, comment on it and decide."""

from collections.abc import Sequence
from typing import Any
from uuid import uuid4

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role, User
from catalog.accounts.preferences import apply_preferences
from catalog.changes.actions import Invalid, Overtaken, ReachesFurther, Stale, blocking_problems
from catalog.changes.confirmations import seen_in
from catalog.changes.submitting import routing
from catalog.records.models import ChangeSet, Remark, Revision
from catalog.review import actions
from catalog.review.cards import closed_cards, open_cards
from catalog.review.forms import DecisionForm
from catalog.review.queue import QueueFilter
from catalog.review.standing import plan_of, standings
from catalog.site.language import localised
from catalog.site.parameters import number_from
from fieldspecs.problem import Problem

PAGE_SIZE = 20
_SETS = ChangeSet.objects.select_related("author", "reviewer", "corrector")


@requires(Role.CATALOGUER)
def change_set_page(request: Request, pk: int) -> HttpResponse:
    readable = _SETS if request.user.is_admin else _SETS.exclude(status=ChangeSet.Status.STAGED)
    change_set = get_object_or_404(readable, pk=pk)
    if request.method != "POST":
        return _page(request, change_set)
    form = DecisionForm(request.POST)
    if not form.is_valid():
        raise BadRequest
    apply_preferences(request.user, request.POST)
    if "action" not in request.POST:
        return _page(request, change_set, typed=request.POST)
    if request.POST["action"] in ("assign", "claim", "release"):
        return _assign(request, change_set)
    clashes: list[Problem] = []
    try:
        return _act(request, change_set, form)
    except Overtaken:
        if _is_repeat(request, change_set, form):
            return redirect(request.get_full_path())
        refusal = _("This submission was revised or decided while you were reading it. Here it is as it now stands.")
    except ReachesFurther as further:
        if clashes := further.conflicts:
            refusal = _("Nothing was published: a heading conflicts with another. If that is intended, approve again.")
        else:
            refusal = _("Nothing was published: this now reaches more records than the page showed. Read it again.")
    except Stale:
        refusal = _("Nothing was published: a record has changed since you opened this page. Read it again.")
    except Invalid as invalid:
        first = next(problem for problem in invalid.problems if problem.is_error)
        refusal = _("Nothing was published, because of an error. %(error)s") % {"error": localised(first.message)}
    return _refused(request, _SETS.get(pk=pk), refusal, clashes)


def _assign(request: Request, change_set: ChangeSet) -> HttpResponse:
    """Answers with the page itself, so that the comments being typed stay in it."""
    chosen = {"assign": number_from(request.POST.get("assignee", "")), "claim": request.user.pk}
    pk = chosen.get(request.POST["action"])
    assignee = get_object_or_404(User, pk=pk) if pk else None
    try:
        actions.assign(
            change_set, assignee, user=request.user, instead_of=number_from(request.POST.get("assigned", ""))
        )
    except Overtaken:
        refusal = _("Someone else has just assigned or decided this submission. Here it is as it now stands.")
        return _page(request, _SETS.get(pk=change_set.pk), 409, typed=request.POST, refusal=refusal)
    done = (
        _("This submission is now assigned to %(name)s.") if assignee else _("This submission is assigned to nobody.")
    )
    messages.success(request, done % {"name": assignee})
    return _page(request, _SETS.get(pk=change_set.pk), typed=request.POST)


def _act(request: Request, change_set: ChangeSet, form: DecisionForm) -> HttpResponse:
    action, text, user = request.POST["action"], form.cleaned_data["comment"], request.user
    decision = {"user": user, "version": form.cleaned_data["version"], "comment": text}
    has_notes = _save_field_comments(request, change_set, form, is_alone=action == "comment" and not text)
    if action in ("comment", "return") and not (text or has_notes or _has_commented(request, change_set, action)):
        advice = _("Write a comment first.") if action == "comment" else _("Say what the author should change.")
        return _refused(request, change_set, advice, status=422)
    if action == "comment":
        if text:
            actions.comment(change_set, text, user=user, token=form.token_for(text))
        return redirect(request.get_full_path())
    if action == "approve":
        actions.approve(change_set, combined_with=form.numbers("newer"), seen=seen_in(request.POST), **decision)
        done = _("“%(heading)s” was approved.")
    elif action == "return":
        actions.return_to_author(change_set, **decision)
        done = _("“%(heading)s” was returned to its author.")
    elif action == "withdraw":
        actions.withdraw(change_set, **decision)
        done = _("“%(heading)s” was withdrawn.")
    else:
        raise BadRequest
    messages.success(request, done % {"heading": change_set.contents()[0].title})
    if action == "withdraw":
        return redirect("home")
    queue = QueueFilter(request.GET)
    following = queue.neighbours(change_set, user)[1]
    return redirect((following.get_absolute_url() if following else reverse("review:queue")) + queue.query)


def _save_field_comments(request: Request, change_set: ChangeSet, form: DecisionForm, *, is_alone: bool) -> bool:
    """They are kept whatever becomes of the decision. One e-mail at most goes out for the whole form."""
    comments = list(form.field_comments())
    for number, (pk, line, text) in enumerate(comments, 1):
        revisions = change_set.revisions.published() if hasattr(change_set, "batch") else change_set.revisions
        revision = revisions.filter(pk=number_from(pk)).first()
        if revision is None:
            raise BadRequest
        token, quietly = form.token_for(pk, line, text), not is_alone or number < len(comments)
        actions.comment(
            change_set, text, user=request.user, revision=revision, field=line, token=token, quietly=quietly
        )
    return bool(comments)


def _has_commented(request: Request, change_set: ChangeSet, action: str) -> bool:
    """A reviewer who has already commented on this version need not say it again to return it."""
    since = change_set.submitted_at or change_set.created_at
    return action == "return" and change_set.remarks.filter(author=request.user, created_at__gte=since).exists()


def _is_repeat(request: Request, change_set: ChangeSet, form: DecisionForm) -> bool:
    """Whether what overtook this decision is the same one, sent by a double click."""
    last = change_set.remarks.select_related("change_set").order_by("pk").last()
    kinds = {"approve": Remark.Kind.APPROVED, "return": Remark.Kind.RETURNED, "withdraw": Remark.Kind.WITHDRAWN}
    sent = (
        request.user.pk,
        kinds.get(request.POST["action"]),
        form.cleaned_data["comment"],
        form.cleaned_data["version"],
    )
    return last is not None and (last.author_id, last.kind, last.text, last.change_set.version) == sent


def _refused(
    request: Request, change_set: ChangeSet, refusal: str, clashes: Sequence[Problem] = (), status: int = 409
) -> HttpResponse:
    typed = {"comment": request.POST.get("comment", "")}
    return _page(request, change_set, status, typed=typed, refusal=refusal, clashes=clashes)


def _page(request: Request, change_set: ChangeSet, status: int = 200, **state: Any) -> HttpResponse:
    remarks = list(change_set.remarks.select_related("author").order_by("pk"))
    replaced = change_set.revisions.filter(outcome=Revision.Outcome.REPLACED).order_by("pk") if remarks else []
    read = _open_contents if change_set.is_open else _closed_contents
    queue = QueueFilter(request.GET)
    previous, following = queue.neighbours(change_set, request.user)
    context = {
        "change_set": change_set,
        **read(request, change_set, list(replaced), remarks),
        "remarks": remarks,
        "queue": queue,
        "previous": previous,
        "following": following,
        "assignee": routing.assignee_of(change_set),
        "deciders": routing.deciders(change_set),
        "is_mine": change_set.author_id == request.user.pk,
        "may_decide": change_set.status == ChangeSet.Status.SUBMITTED and actions.may_decide(change_set, request.user),
        "may_undo": change_set.is_published and (request.user.is_admin or not hasattr(change_set, "batch")),
        "token": uuid4(),
        "preferences_form": "review-form",
        **state,
    }
    return render(request, "review/change_set.html", context, status=status)


def _open_contents(
    request: Request, change_set: ChangeSet, replaced: list[Revision], remarks: list[Remark]
) -> dict[str, Any]:
    whole = standings(change_set)
    plan = plan_of(whole)
    page = Paginator(range(len(plan.changes)), PAGE_SIZE).get_page(request.GET.get("page"))
    return {
        "plan": plan,
        "page": page,
        "cards": open_cards(whole, plan, list(page), replaced, remarks),
        # The conflicts and the broken links of every page are shown on each.
        "reach": " ".join(sorted(plan.reach)),
        "is_blocked": any(each.is_blocked for each in whole)
        or any(map(blocking_problems, plan.changes, plan.problems)),
        "is_beyond_correction": any(each.is_beyond_correction for each in whole),
        "newer": [each.newer.pk for each in whole if each.newer],
    }


def _closed_contents(
    request: Request, change_set: ChangeSet, replaced: list[Revision], remarks: list[Remark]
) -> dict[str, Any]:
    stored = change_set.contents().select_related("base", "change_set", "record__current")
    if hasattr(change_set, "batch") and not request.user.is_admin:
        # A batch may have stopped half way, and what it has not published is for administrators.
        stored = stored.published()
    page = Paginator(stored, PAGE_SIZE).get_page(request.GET.get("page"))
    return {"page": page, "cards": closed_cards(list(page), replaced, remarks)}
