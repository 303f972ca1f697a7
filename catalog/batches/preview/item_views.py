"""Read one record of a batch, and decide what becomes of those that are held."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.formats import number_format
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.imports import held
from catalog.batches.models import Batch, Item, Verdict
from catalog.batches.preview.discarded import unless_discarded
from catalog.batches.preview.previews import line_of
from catalog.records.models import Revision
from catalog.site.language import localised
from catalog.site.parameters import number_from
from fieldspecs.compare.diff import difference
from fieldspecs.text import Refusal

_MOST_RAW = 5000


@requires(Role.ADMIN)
@unless_discarded
def detail(request: Request, batch_id: int, pk: int) -> HttpResponse:
    item = _item(batch_id, pk)
    if request.method == "POST":
        return _decide(request, item)
    compared = []
    if item.revision is None and item.marc is not None:
        for record in item.matched_records():
            current = record.current.marc
            compared.append((record, difference(current, held.as_loaded(item, current), record.spec)))
    context = {
        "batch": item.batch,
        "item": item,
        "line": line_of(item),
        "compared": compared,
        "can_decide": item.verdict == Verdict.HELD and item.batch.takes_decisions and not item.batch.is_busy,
        "raw": bytes(item.raw or b"")[:_MOST_RAW].decode("utf-8", "backslashreplace").translate(_PICTURES),
    }
    return render(request, "batches/item.html", context)


@requires(Role.ADMIN)
@require_POST
@unless_discarded
def decide_all(request: Request, pk: int) -> HttpResponse:
    batch = get_object_or_404(Batch, pk=pk)
    reason, choice = request.POST.get("reason", ""), request.POST.get("choice", "")
    if reason not in Item.Reason.values or choice not in held.Choice.values:
        raise BadRequest
    seen = number_from(request.POST.get("seen", "")) or 0
    try:
        left = held.decide_all(batch, reason, held.Choice(choice), seen=seen, user=request.user)
    except Refusal as refusal:
        messages.error(request, localised(refusal.message))
        return redirect(batch)
    if left:
        text = ngettext(
            "%(count)s record is still held, because that choice cannot apply to it. Open it to decide.",
            "%(count)s records are still held, because that choice cannot apply to them. Open each one to decide.",
            left,
        )
        messages.warning(request, text % {"count": number_format(left, force_grouping=True)})
    elif left == 0:
        messages.success(request, _("Your decision was applied to all of them."))
    return redirect(batch)


# Unicode has a picture for each control character, MARC's delimiters among them.
_PICTURES = {code: 0x2400 + code for code in range(32) if code != 10}


def _item(batch_id: int, pk: int) -> Item:
    items = Item.objects.select_related("batch__change_set", "batch__job", "revision__base")
    return get_object_or_404(items, batch_id=batch_id, pk=pk)


def _decide(request: Request, item: Item) -> HttpResponse:
    """`choice` is `keep`, `add`, or the revision to replace."""
    choice = request.POST.get("choice", "")
    try:
        if choice in (held.Choice.KEEP, held.Choice.ADD):
            held.decide(item, held.Choice(choice), user=request.user)
        elif number := number_from(choice):
            base = get_object_or_404(Revision, pk=number, record__in=item.match_ids)
            held.decide(item, held.Choice.REPLACE, base, user=request.user)
        else:
            raise BadRequest
    except Refusal as refusal:
        messages.error(request, localised(refusal.message))
        return redirect(item)
    messages.success(request, _("Your decision on record %(number)s was noted.") % {"number": item.number})
    following = item.batch.items.filter(verdict=Verdict.HELD, number__gt=item.number).order_by("number").first()
    return redirect(following or item.batch)
