"""One record of a batch: read it, and decide what becomes of it."""

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.compare import keeping
from catalog.batches.imports import decisions
from catalog.batches.models import Item, Verdict
from catalog.batches.previews import line_of
from catalog.records.models import Revision
from catalog.site.language import localised
from catalog.site.parameters import number_from
from fieldspecs.compare.diff import difference
from fieldspecs.text import Refusal

_MOST_RAW = 5000


@requires(Role.ADMIN)
def detail(request: Request, batch_id: int, pk: int) -> HttpResponse:
    item = _item(batch_id, pk)
    if request.method == "POST":
        return _decide(request, item)
    compared = []
    if item.revision is None and item.marc is not None:
        keep = item.batch.import_options.keep
        for record in item.matched_records():
            current = record.current.marc
            compared.append((record, difference(current, keeping(item.marc, current, keep), record.spec)))
    context = {
        "batch": item.batch,
        "item": item,
        "line": line_of(item),
        "compared": compared,
        "can_decide": item.verdict == Verdict.HELD and item.batch.takes_decisions,
        "raw": bytes(item.raw or b"")[:_MOST_RAW].decode("utf-8", "backslashreplace").translate(_PICTURES),
    }
    return render(request, "batches/item.html", context)


# Unicode has a picture for each control character, MARC's delimiters among them.
_PICTURES = {code: 0x2400 + code for code in range(32) if code != 10}


def _item(batch_id: int, pk: int) -> Item:
    items = Item.objects.select_related("batch__change_set", "batch__job", "revision__base")
    return get_object_or_404(items, batch_id=batch_id, pk=pk)


def _decide(request: Request, item: Item) -> HttpResponse:
    """`choice` is `keep`, `add`, or the revision to replace."""
    choice = request.POST.get("choice", "")
    try:
        if choice == "keep":
            decisions.keep_catalogue(item, user=request.user)
        elif choice == "add":
            decisions.load_held(item, None, user=request.user)
        elif number := number_from(choice):
            base = get_object_or_404(Revision, pk=number, record__in=item.match_ids)
            decisions.load_held(item, base, user=request.user)
        else:
            raise BadRequest
    except Refusal as refusal:
        messages.error(request, localised(refusal.message))
        return redirect(item)
    messages.success(request, _("Your decision on record %(number)s was noted.") % {"number": item.number})
    following = item.batch.items.filter(verdict=Verdict.HELD, number__gt=item.number).order_by("number").first()
    return redirect(following or item.batch)
