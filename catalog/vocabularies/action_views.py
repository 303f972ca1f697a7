"""One view for every action on a term: its form, its preview and its outcome."""

from typing import Any
from urllib.parse import urlsplit
from uuid import uuid4

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import Http404, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRedirect

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.changes.actions import (
    Invalid,
    ReachesFurther,
    Stale,
    blocking_problems,
    must_submit,
    save_changes,
    saved_with,
)
from catalog.changes.change import Change
from catalog.changes.confirmations import ConfirmationForm, seen_in
from catalog.changes.planner import Plan
from catalog.changes.reach import FOLLOWS
from catalog.records.models import ChangeSet, encode
from catalog.site.language import localised
from catalog.site.parameters import number_in, page_in, text_in
from catalog.vocabularies.actions import Action, AddNarrower, RemoveVariant, Rename, Unrelate
from catalog.vocabularies.entries import entries_of
from catalog.vocabularies.moving import Deprecate, Move
from catalog.vocabularies.translating import Translate
from catalog.vocabularies.views import established, found
from fieldspecs.problem import Problem
from fieldspecs.text import Refusal

ACTIONS: dict[str, type[Action]] = {
    "narrower": AddNarrower,
    "rename": Rename,
    "move": Move,
    "deprecate": Deprecate,
    "translate": Translate,
    "unrelate": Unrelate,
    "remove-variant": RemoveVariant,
}


@requires(Role.CATALOGUER)
def act(request: Request, pk: int, name: str) -> HttpResponse:
    if name not in ACTIONS:
        raise Http404
    values = request.POST if request.method == "POST" else request.GET
    if (term := established(pk)) is None:
        # Someone deprecated it, or the first half of a double click did.
        messages.warning(request, _("This record is not a term in use."))
        return _leave(request, reverse("reading:record", args=[pk]))
    action = ACTIONS[name](term, values)
    if request.method == "POST":
        return _save(request, action)
    if values.get("part") == "found":
        return render(request, "vocabularies/actions/_candidates.html", _context(request, action))
    return _form(request, action, has_plan=action.is_complete and not action.is_typed)


def _save(request: Request, action: Action) -> HttpResponse:
    form = ConfirmationForm(request.POST)
    if not form.is_valid():
        raise BadRequest
    token = form.cleaned_data["token"]
    try:
        if (saved := saved_with(token, request.user)) is None:
            if form.cleaned_data["base"] != action.term.revision_id:
                raise Stale
            changes, seen = action.changes(), seen_in(request.POST) | ({FOLLOWS} if action.only_adds_links else set())
            reason = form.cleaned_data["reason"] or action.summary
            saved = save_changes(
                changes, user=request.user, reason=reason, origin=action.origin, token=token, seen=seen
            )
    except Refusal as refusal:
        return _form(request, action, 422, errors=[localised(refusal.message)])
    except Invalid as invalid:
        return _form(request, action, 422, **_refused(invalid.change, invalid.problems))
    except ReachesFurther as further:
        return _form(request, action, 409, plan=further.plan, reaches_further="reach" in request.POST)
    except Stale:
        error = _("Someone changed this term a moment ago. Check it, then confirm again.")
        return _form(request, action, 409, has_plan=not action.is_typed, errors=[error])
    return _saved(request, action, saved)


def _saved(request: Request, action: Action, saved: ChangeSet) -> HttpResponse:
    if "row" in request.POST:
        # A new term was looked for, and not found, before it was saved.
        is_linked = isinstance(action, Translate) and action.existing is not None
        context = {"term": action.term, "saved": saved, "text": text_in(request.POST, "text"), "is_linked": is_linked}
        context |= {"is_new": True, "left": action.thesaurus.untranslated.count()}
        return render(request, "vocabularies/_translated.html", context)
    if saved.is_published:
        text, link = _("Saved: %(change)s.") % {"change": saved.reason}, _("Undo…")
        address, (term, under) = reverse("history:undo", args=[saved.pk]), action.shown_after(saved)
    else:
        text, link = _("Your change was submitted for review."), _("See the submission")
        address, term, under = saved.get_absolute_url(), action.term.id, number_in(request.POST, "from")
    messages.success(request, format_html('{} <a href="{}">{}</a>', text, address, link))
    return _leave(request, _back(request, action, term, under))


def _form(request: Request, action: Action, status: int = 200, *, has_plan: bool = False, **state: Any) -> HttpResponse:
    if has_plan:
        state = _preview(action) | state
    if "row" in action.values:
        template = "vocabularies/_to_translate.html"
        state["entry"] = entries_of([action.term], action.thesaurus, most=5)[0]
    else:
        template = "vocabularies/actions/_form.html" if request.htmx else "vocabularies/actions/page.html"
    return render(request, template, _context(request, action) | state, status=status)


def _preview(action: Action) -> dict[str, Any]:
    try:
        plan = Plan(action.changes())
    except Refusal as refusal:
        return {"errors": [localised(refusal.message)]}
    for change, problems in zip(plan.changes, plan.problems, strict=True):
        if blocking_problems(change, problems):
            return _refused(change, problems)
    return {"plan": plan}


def _refused(change: Change, problems: list[Problem]) -> dict[str, Any]:
    """A loop is the fault of the action. Any other error is corrected in the editor."""
    errors = blocking_problems(change, problems)
    state: dict[str, Any] = {"errors": [localised(error.message) for error in errors]}
    if any(error.code != "broaderLoop" for error in errors):
        if change.base:
            state["faulty"] = change.base
        else:
            state["unfinished"] = reverse(
                "editor:establish", args=[change.format], query={"record": encode(change.marc)}
            )
    return state


def _context(request: Request, action: Action) -> dict[str, Any]:
    values, term = action.values, action.term
    matches = found(text_in(values, "q"), [action.thesaurus])
    return {
        "action": action,
        "term": term,
        "thesaurus": action.thesaurus,
        "text": text_in(values, "text"),
        "query": text_in(values, "q"),
        "reason": text_in(values, "reason"),
        "candidates": [match for match in matches if match[0].id != term.id],
        "origin": number_in(values, "from"),
        "destination": number_in(values, "to"),
        "next": page_in(values, "next"),
        "back": _back(request, action, term.id, number_in(values, "from")),
        "token": uuid4(),
        "must_submit": must_submit(request.user),
    }


def _back(request: Request, action: Action, term: int, under: int) -> str:
    """The page that the form names, or else the tree at a term, with the branches that were open."""
    tree = QueryDict(urlsplit(request.htmx.current_url or "").query)
    kept = {name: tree.get(name) for name in ("kind", "open")}
    return page_in(action.values, "next") or action.thesaurus.address(term=term, under=under, **kept)


def _leave(request: Request, address: str) -> HttpResponse:
    return HttpResponseClientRedirect(address) if request.htmx else redirect(address)
