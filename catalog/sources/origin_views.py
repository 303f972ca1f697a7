"""Compare a record with its source."""

from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.compare import replacement
from catalog.records.models import Record
from catalog.sources.fetching import SourceFailure
from catalog.sources.origins import origin_of
from fieldspecs.compare.diff import difference
from fieldspecs.stamps import is_deleted


@requires(Role.CATALOGUER)
def compare(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    if (origin := origin_of(record)) is None:
        raise Http404
    context: dict[str, Any] = {"record": record, "origin": origin}
    try:
        now = origin.now()
    except SourceFailure as failure:
        now, context["failure"] = None, str(failure)
    if now is not None:
        context |= {"there": difference(origin.then, now, origin.spec), "is_deleted": is_deleted(now, origin.spec)}
        if origin.spec.name == record.format:
            ours = record.current.marc
            context["here"] = difference(ours, replacement(now, ours, record.spec, ()), record.spec)
    return render(request, "sources/compare.html", context)
