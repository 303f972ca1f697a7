from django.http import HttpResponse
from django.shortcuts import render

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.records.models import ChangeSet, Record
from catalog.review.queue import awaiting, lines, submitted

SHOWN = 8
_IN_BULK = (ChangeSet.Origin.IMPORT, ChangeSet.Origin.BATCH, ChangeSet.Origin.UNDO, ChangeSet.Origin.LINKS)


@requires(Role.CATALOGUER)
def home(request: Request) -> HttpResponse:
    mine = ChangeSet.objects.filter(author=request.user).select_related("author").order_by("-pk")
    opened = lines(mine.filter(status__in=ChangeSet.OPEN))
    to_review = submitted().filter(awaiting(request.user)).select_related("author")
    context = {
        "returned": [line for line in opened if line.change_set.status == ChangeSet.Status.RETURNED],
        "submitted": [line for line in opened if line.change_set.status == ChangeSet.Status.SUBMITTED],
        "awaiting": lines(to_review[:SHOWN]),
        "latest": lines(mine.exclude(status__in=ChangeSet.OPEN).exclude(origin__in=_IN_BULK)[:SHOWN]),
        "is_empty": not Record.objects.exists(),
    }
    return render(request, "review/home.html", context)
