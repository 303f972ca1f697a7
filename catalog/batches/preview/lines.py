"""Leave a line of a preview out, or put it back."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.actions import too_late
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.preview.discarded import unless_discarded
from catalog.batches.staging import STAGED
from catalog.db import write_lock
from catalog.records.models import Effect, Revision
from catalog.site.language import localised
from catalog.site.parameters import number_from

_VERDICTS = {Effect.CHANGE: Verdict.UPDATED, Effect.DELETION: Verdict.DELETED}


@requires(Role.ADMIN)
@require_POST
@unless_discarded
def choose(request: Request, pk: int) -> HttpResponse:
    """`item` or `link` is `out:ID` or `in:ID`. The query string is that of the list to go back to."""
    kind = "item" if "item" in request.POST else "link"
    choice, _, number = request.POST.get(kind, "").partition(":")
    if choice not in ("in", "out") or not (line_id := number_from(number)):
        raise BadRequest
    with write_lock():
        batch = get_object_or_404(Batch, pk=pk)
        if batch.phase != Batch.Phase.PREVIEW or batch.is_busy:
            messages.error(request, localised(too_late().message))
        elif kind == "link":
            batch.link_updates.filter(pk=line_id).update(is_left_out=choice == "out")
        elif item := batch.items.filter(pk=line_id, revision__isnull=False).first():
            # The records that are merged into one go together.
            for each in batch.items.filter(matches=item.matches) if "groups" in batch.options else [item]:
                (_leave_out if choice == "out" else _put_back)(each)
            return redirect(batch.get_absolute_url() + _place_of(batch.items.get(pk=item.pk), request.GET))
    return redirect(f"{batch.get_absolute_url()}?{request.GET.urlencode()}#{kind}-{line_id}")


def _place_of(item: Item, query: QueryDict) -> str:
    """A line that leaves the list on show gives its place to a neighbour. The last one is followed to its new list."""
    if (shown := query.get("show")) in Verdict.values and shown != item.verdict:
        listed = item.batch.items.filter(verdict=shown).order_by("number")
        if not (neighbour := listed.filter(number__gt=item.number).first() or listed.last()):
            return f"?show={item.verdict}#item-{item.pk}"
        item = neighbour
    return f"?{query.urlencode()}#item-{item.pk}"


def _leave_out(item: Item) -> None:
    """Its revision stays, unpublished, so that it can be put back."""
    if item.verdict in STAGED:
        Revision.objects.filter(pk=item.revision_id or 0).update(outcome=Revision.Outcome.SKIPPED)
        Item.objects.filter(pk=item.pk).update(verdict=Verdict.SKIPPED)


def _put_back(item: Item) -> None:
    if item.is_left_out and item.revision:
        Revision.objects.filter(pk=item.revision.pk).update(outcome=Revision.Outcome.PENDING)
        Item.objects.filter(pk=item.pk).update(verdict=_VERDICTS.get(item.revision.effect, Verdict.CREATED))
