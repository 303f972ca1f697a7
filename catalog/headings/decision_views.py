"""One heading: its uses, its candidates, and the decision that applies to them all."""

from contextlib import suppress
from typing import Any
from uuid import UUID, uuid4

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.changes.actions import Invalid, Stale, must_submit, save_changes, saved_with
from catalog.changes.confirmations import left_out_in, seen_in
from catalog.changes.planner import Plan
from catalog.changes.reach import mark
from catalog.duplicates.groups import duplicate_ids, groups_of
from catalog.headings.candidates import Candidate, candidates_for
from catalog.headings.establishing import WITHOUT_RECORD, editor_url
from catalog.headings.lists import STATUSES, first_uses, kind_name, vocabulary_name
from catalog.headings.pending import sets_establishing
from catalog.headings.relinking import Relink, leave_alone, may_leave_alone
from catalog.links.resolving import Resolved
from catalog.links.safety import doubt_about
from catalog.records.index.models import LeftAlone, UsedHeading
from catalog.records.models import ChangeSet, Revision
from catalog.site.language import localised
from catalog.site.parameters import number_in, page_in, text_in
from fieldspecs.notation import field_line

_USES_SHOWN = 10


@requires(Role.CATALOGUER)
def decide(request: Request, pk: int) -> HttpResponse:
    """`to` is the candidate whose preview is shown, among those for the search `q`. `back` is the list."""
    back = page_in(request.GET, "back") or reverse("headings:index")
    if saved := saved_with(token := _token(request), request.user):
        return _conclude(request, saved, back)
    heading = UsedHeading.objects.filter(pk=pk).first()
    if heading is None or not (uses := first_uses(heading, _USES_SHOWN)):
        messages.info(request, _("That heading has been dealt with, or is no longer used."))
        return redirect(back)
    if "leave" in request.POST:
        leave_alone(heading, is_left=request.POST["leave"] == "yes", user=request.user)
        return redirect(back)
    candidates = candidates_for(uses[0], text_in(request.GET, "q"))
    context = _about(request, heading, uses) | {"back": back, "candidates": candidates, "token": token}
    if heading.status == "ambiguous":
        context["merge_url"] = _merge_url(candidates)
    if chosen := _chosen(request, uses, candidates):
        relink = Relink(heading, chosen, left_out_in(request.POST))
        shown = mark("shown", chosen.record.revision_id, heading.uses, [each.revision_id for each in relink.sources])
        changes = relink.changes
        if request.POST.get("shown") == shown and changes:
            reason, seen = text_in(request.POST, "reason").strip() or relink.reason, seen_in(request.POST)
            try:
                with suppress(Stale):
                    saved = save_changes(changes, user=request.user, reason=reason, token=token, seen=seen)
                    return _conclude(request, saved, back)
            except Invalid as invalid:
                messages.error(request, localised(next(each for each in invalid.problems if each.is_error).message))
        context |= {"relink": relink, "shown": shown, "plan": Plan(changes), "lines": _differences(relink)}
    return render(request, "headings/heading.html", context, status=409 if request.method == "POST" else 200)


def _token(request: Request) -> UUID:
    try:
        return UUID(request.POST["token"]) if "token" in request.POST else uuid4()
    except ValueError as error:
        raise BadRequest from error


def _chosen(request: Request, uses: list[Resolved], candidates: list[Candidate]) -> Candidate | None:
    """The preview of a safe variant or an outdated form opens by itself."""
    wanted, near = number_in(request.GET, "to"), uses[0].near
    is_unasked = not wanted and "q" not in request.GET
    if is_unasked and near and not any(link.is_current or doubt_about(link) for link in uses):
        wanted = near.id
    return next((each for each in candidates if each.record.id == wanted), None)


def _merge_url(candidates: list[Candidate]) -> str:
    """For two candidates that are duplicates, with the survivor that their group proposes. Empty if there are none."""
    for group in groups_of(duplicate_ids([each.record.id for each in candidates if each.reason == "heading"])):
        return reverse("merges:merge", args=[group.ids[1]], query={"into": group.ids[0]})
    return ""


def _about(request: Request, heading: UsedHeading, uses: list[Resolved]) -> dict[str, Any]:
    link = uses[0]
    doubts = filter(None, map(doubt_about, uses)) if heading.status in ("variant", "outdated") else ()
    creations = {}
    if heading.status in (*WITHOUT_RECORD, "partial", "ambiguous") or any(map(doubt_about, uses)):
        creations[editor_url(link)] = _("Create its authority record")
    if heading.status in WITHOUT_RECORD:
        creations.setdefault(editor_url(link, subdivided=False), _("Create one without the subdivisions"))
    relinking = Revision.objects.under_review().filter(record__in=[use.source.id for use in uses])
    pending = {*relinking.values_list("change_set", flat=True), *(sets_establishing(link) if creations else ())}
    return {
        "heading": heading,
        "status": STATUSES[heading.status],
        "kind": kind_name(heading.format, heading.kind),
        "vocabulary": vocabulary_name(heading.vocabulary),
        "uses": [(use.source, field_line(use.pointer.field)) for use in uses],
        "doubts": [doubt.text for doubt in dict.fromkeys(doubts)],
        "creations": [pair for pair in creations.items() if pair[0]],
        "left": LeftAlone.objects.filter(pk=heading.heading).select_related("author").first(),
        "may_leave": may_leave_alone(request.user),
        "must_submit": must_submit(request.user),
        "pending": ChangeSet.objects.filter(pk__in=pending).select_related("author"),
    }


def _differences(relink: Relink) -> list[dict[str, object]]:
    """For each record, its fields before and after. None of either for one that cannot take the change."""
    lines: list[dict[str, object]] = []
    for source in relink.sources:
        old, new = source.marc.fields, relink.results.get(source.id, source.marc).fields
        before, after = ([field_line(f) for f in own if f not in other] for own, other in ((old, new), (new, old)))
        lines.append({"record": source, "before": before, "after": after})
    return lines


def _conclude(request: Request, change_set: ChangeSet, back: str) -> HttpResponse:
    messages.success(
        request, change_set.reason if change_set.is_published else _("Your change was submitted for review.")
    )
    return redirect(back)
