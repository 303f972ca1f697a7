"""Describe the successors, read the difference, confirm; then reassign the links that are left."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.edits.link_updates import followers_of, move_all
from catalog.batches.links.moves import former_version
from catalog.changes.actions import Invalid, ReachesFurther, Stale, must_submit, save_changes
from catalog.changes.confirmations import conclude, seen_in
from catalog.changes.succession import link_key
from catalog.links import resolving
from catalog.links.relinking import MOST_AT_ONCE
from catalog.links.resolving import Resolved
from catalog.links.successors import successors
from catalog.merges.confirming import Posted, preview
from catalog.merges.splitting import Share, Split, reassignments, split_record
from catalog.records.models import ChangeSet, Record
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from catalog.site.parameters import number_in
from fieldspecs.text import Refusal

MOST_SUCCESSORS = 8


@requires(Role.CATALOGUER)
def split(request: Request, pk: int) -> HttpResponse:
    record, posted = get_object_or_404(Record.objects.select_related("current"), pk=pk), Posted.read(request)
    news = _("The links were reassigned.") if "heading" not in request.POST else _("The record was split.")
    if saved := posted.saved(request):
        return conclude(request, saved, _next_page(record), news)
    if not record.is_live and "heading" not in request.POST:
        return _reassign(request, record, posted, news)
    try:
        plan = Split(record)
    except Refusal as refusal:
        context = {"record": record, "refusal": refusal.message}
        return render(request, "merges/refused.html", context, status=200 if record.is_live else 409)
    shares = _shares(request, plan, posted)
    context = posted.context(request, record) | {"record": record, "split": plan}
    status = 200
    try:
        if posted.is_stale(record):
            raise Stale
        if posted.step == "confirm":
            with suppress(Invalid, ReachesFurther):
                user, seen = request.user, seen_in(request.POST)
                saved = split_record(plan, shares, user=user, reason=posted.reason, token=posted.token, seen=seen)
                return conclude(request, saved, _next_page(record), news)
        if posted.step in ("preview", "confirm"):
            context["left"] = _left(plan.incoming.links, [share.keys for share in shares if share.heading.strip()])
            return preview(request, "merges/split_preview.html", plan.changes(shares), context)
    except Stale:
        context["is_stale"], status = True, 409
    except Refusal as refusal:
        context["refusal"], status = refusal.message, 422
    context |= {
        "columns": shares,
        "fields": [(entry, record.spec.field(entry.field.tag)) for entry in plan.entries],
        "links": [(link_key(link), link) for link in plan.incoming.links],
        "seen": " ".join(entry.key for entry in plan.entries),
        "can_add": len(shares) < MOST_SUCCESSORS,
        "has_added": posted.step == "add",
    }
    return render(request, "merges/split.html", context, status=status)


def _as_it_was(record: Record) -> RecordVersion:
    return former_version(record.current) or RecordVersion.of(record)


def _next_page(record: Record) -> str:
    """The links that are left, while there are any."""
    left = resolving.incoming(_as_it_was(Record.objects.get(pk=record.pk)))
    return reverse("merges:split", args=[record.pk]) if left.links or left.next else record.get_absolute_url()


def _shares(request: Request, plan: Split, posted: Posted) -> list[Share]:
    """A field that was not on the page, as after someone's edit, takes its default."""
    defaults = {entry.key for entry in plan.entries if entry.is_default}
    unseen = defaults - set(request.POST.get("seen", "").split())
    shares = [
        Share(heading, {*request.POST.getlist(f"takes{rank}"), *unseen})
        for rank, heading in enumerate(request.POST.getlist("heading"))
    ]
    more = max(2 - len(shares), posted.step == "add")
    return [*shares, *[Share(plan.heading_line, defaults)] * more][:MOST_SUCCESSORS]


def _left(found: Sequence[Resolved], taken: Sequence[Collection[str]]) -> int:
    return sum(not any(link_key(link) in keys for keys in taken) for link in found)


def _reassign(request: Request, record: Record, posted: Posted, news: str) -> HttpResponse:
    """The links that still name a split record, a page at a time."""
    if not (heirs := successors(record)):
        return redirect(record)
    if "all" in request.POST:
        return _move_all(request, record, heirs)
    old = _as_it_was(record)
    page = resolving.incoming(old, after=number_in(request.GET, "after"), limit=MOST_AT_ONCE)
    takers = [(RecordVersion.of(heir), request.POST.getlist(f"takes{heir.pk}")) for heir in heirs]
    context: dict[str, Any] = posted.context(request, record) | {"record": record, "is_reassigning": True}
    status = 200
    if posted.step in ("preview", "confirm"):
        if changes := reassignments(old, page.links, takers):
            if posted.step == "confirm":
                with suppress(Invalid, Stale):
                    origin, user = ChangeSet.Origin.SPLIT, request.user
                    saved = save_changes(changes, user=user, reason=posted.reason, origin=origin, token=posted.token)
                    return conclude(request, saved, _next_page(record), news)
            return preview(request, "merges/split_preview.html", changes, context)
        context["refusal"], status = bilingual("Tick at least one link."), 422
    context |= {
        "columns": [{"record": heir, "keys": keys} for heir, keys in takers],
        "links": [(link_key(link), link) for link in page.links],
        "next": page.next,
        "job": next((batch.job for batch in followers_of(record.current)), None),
    }
    return render(request, "merges/reassign.html", context, status=status)


def _move_all(request: Request, record: Record, heirs: list[Record]) -> HttpResponse:
    """A job publishes with no review, so it is for those whose changes need none."""
    if must_submit(request.user):
        raise PermissionDenied
    if (heir := next((heir for heir in heirs if str(heir.pk) == request.POST["all"]), None)) is None:
        raise BadRequest
    move_all(record.current, heir, user=request.user)
    return redirect("merges:split", record.pk)
