from datetime import timedelta

from django.core.paginator import Paginator
from django.http import Http404, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.history.activity import (
    PEOPLE,
    ActivityFilter,
    former_heading,
    headings_workbook,
    tallies,
    tallies_workbook,
)
from catalog.records.models import Effect
from fieldspecs.files.writing import OUTPUTS

PAGE_SIZE = 50
DEFAULT_PERIOD = timedelta(days=30)
_EXPORTS = {"headings": headings_workbook, "counts": tallies_workbook}


@requires(Role.CATALOGUER)
def activity(request: Request) -> HttpResponseBase:
    form = ActivityFilter({"since": str(timezone.localdate() - DEFAULT_PERIOD), **request.GET.dict()})
    revisions = form.revisions()
    if (name := request.GET.get("export")) and form.is_valid():
        if name not in _EXPORTS:
            raise Http404
        disposition = content_disposition_header(True, f"vedette-{name}-{timezone.localdate()}.xlsx")
        headers = {"Content-Type": OUTPUTS["xlsx"].media_type, "Content-Disposition": disposition}
        return StreamingHttpResponse(_EXPORTS[name](revisions), headers=headers)
    counts = tallies(revisions)
    # The ids alone are paged, so that sorting and skipping never carry whole records.
    paginator = Paginator(revisions.values_list("pk", flat=True), PAGE_SIZE)
    paginator.count = sum(tally.total for tally in counts)
    page = paginator.get_page(request.GET.get("page"))
    listed = revisions.filter(pk__in=list(page)).select_related("base", *PEOPLE)
    context = {
        "form": form,
        "page": page,
        "rows": [(revision, former_heading(revision)) for revision in listed],
        "tallies": counts,
        "effects": Effect.labels,
    }
    return render(request, "history/activity.html", context)
