from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.models import Batch
from catalog.batches.undo import can_undo, undo
from catalog.changes.actions import Invalid, ReachesFurther, Stale, must_submit
from catalog.changes.confirmations import conclude, seen_in
from catalog.changes.planner import Plan
from catalog.changes.reversal import reversals
from catalog.records.models import ChangeSet
from catalog.site.language import localised
from catalog.site.parameters import text_in
from fieldspecs.text import Refusal

SHOWN = 10


@requires(Role.CATALOGUER)
def undo_page(request: Request, pk: int) -> HttpResponse:
    change_set = get_object_or_404(ChangeSet, pk=pk)
    if Batch.objects.filter(pk=pk).exists():
        return redirect("batches:undo", pk)
    if not can_undo(change_set):
        return redirect(change_set)
    reason, refusal = text_in(request.POST, "reason"), ""
    reaches_further = False
    if request.method == "POST":
        try:
            reversal = undo(change_set, user=request.user, reason=reason, seen=seen_in(request.POST))
        except ReachesFurther:
            reaches_further = True
        except Stale:
            refusal = _(
                "Nothing was undone, because a record has been edited since. Restore a version from its history."
            )
        except Invalid as invalid:
            first = next(problem for problem in invalid.problems if problem.is_error)
            refusal = _("Nothing was published, because of an error. %(error)s") % {"error": localised(first.message)}
        except Refusal as refused:
            refusal = localised(refused.message)
        else:
            return conclude(request, reversal, reversal, _("The change set was undone."))
    revisions = change_set.contents().published()
    changes = reversals(change_set)
    context = {
        "plan": Plan(changes) if changes else None,
        "reaches_further": reaches_further,
        "change_set": change_set,
        "revisions": revisions.select_related("base", "record")[:SHOWN],
        "more": max(0, revisions.count() - SHOWN),
        "must_submit": must_submit(request.user, changes or ()),
        "reason": reason,
        "refusal": refusal,
    }
    return render(request, "history/undo.html", context, status=409 if refusal or reaches_further else 200)
