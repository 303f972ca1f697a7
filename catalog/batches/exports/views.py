"""Export from a page. A download cannot carry a message, so its outcome is stored and the page shows that."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode

from django.db.models import QuerySet
from django.http import HttpResponse, HttpResponseBase, QueryDict, StreamingHttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.utils.http import content_disposition_header

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.exports.forms import ExportForm
from catalog.batches.exports.writing import authorities_used_by, changed_by, changed_since, everything, export
from catalog.batches.models import Batch, Download
from catalog.records.models import Record, State
from catalog.search.forms import selection
from catalog.site.language import localised
from catalog.site.parameters import number_in
from fieldspecs.files.writing import OUTPUTS
from fieldspecs.headings.conventions import is_authority
from fieldspecs.text import Text

_KEPT = 5
_MOST_NAMED = 200


@requires(Role.CATALOGUER)
def page(request: Request) -> HttpResponseBase:
    """With `to` in the query string, the file itself."""
    form = ExportForm(request.GET if "to" in request.GET else None)
    record, batch = _record(request.GET), batch_in(request.GET)
    # A search always has `q`, even empty. Its `since` is one more filter, and brings no deleted record.
    given = [(name, value) for name, value in request.GET.items() if value or name == "q"]
    is_search = not (record or batch) and any(name not in ("format", *form.fields) for name, _ in given)
    if record or batch or is_search:
        del form.fields["since"]
    if record and is_authority(record.format):
        del form.fields["authorities"]
    scope = [(name, value) for name, value in given if name not in form.fields]
    if record:
        records = Record.objects.filter(pk=record.pk)
    elif batch:
        records = changed_by(batch.change_set)
    else:
        records = selection(urlencode(scope)) if is_search else everything(request.GET.get("format"))
    context: dict[str, Any] = {"form": form, "scope": scope, "record": record, "batch": batch, "is_search": is_search}
    if form.is_valid():
        to, form_wanted = form.cleaned_data["to"], form.cleaned_data["normalisation"] or None
        if since := form.cleaned_data.get("since"):
            records = changed_since(since, request.GET.get("format"))
        if form.cleaned_data.get("authorities"):
            records = authorities_used_by(records)
        name = f"vedette-{record.pk if record else timezone.localdate()}.{OUTPUTS[to].extension}"
        headers = {"Content-Disposition": content_disposition_header(True, name) or ""}
        if record is None:
            blocks = _watched(_start(request, name), records, to, form_wanted)
            return StreamingHttpResponse(blocks, OUTPUTS[to].media_type, headers=headers)
        file = export(
            records, to, refused=lambda _, why: form.add_error("to", localised(why)), normalisation=form_wanted
        )
        content = b"".join(file)
        if not form.errors:
            return HttpResponse(content, OUTPUTS[to].media_type, headers=headers)
    context |= {"count": records.count(), "query": urlencode(scope), **_downloads(request)}
    context["deleted"] = records.exclude(state=State.LIVE).count()
    return render(request, "batches/exports/export.html", context, status=422 if form.is_bound else 200)


@requires(Role.CATALOGUER)
def downloads(request: Request) -> HttpResponse:
    return render(request, "batches/exports/_downloads.html", _downloads(request))


def batch_in(parameters: QueryDict) -> Batch | None:
    if "batch" not in parameters:
        return None
    return get_object_or_404(Batch, change_set__pk=number_in(parameters, "batch"))


def _record(parameters: QueryDict) -> Record | None:
    return get_object_or_404(Record, pk=number_in(parameters, "record")) if "record" in parameters else None


def _downloads(request: Request) -> dict[str, Any]:
    recent = list(Download.objects.filter(user=request.user).order_by("-pk")[:_KEPT])
    return {"downloads": recent, "is_running": any(download.is_running for download in recent)}


def _start(request: Request, name: str) -> Download:
    own = Download.objects.filter(user=request.user).order_by("-pk")
    own.filter(pk__in=list(own.values_list("pk", flat=True)[_KEPT - 1 :])).delete()
    return Download.objects.create(user=request.user, name=name)


def _watched(download: Download, records: QuerySet[Record], to: str, normalisation: Any) -> Iterator[bytes]:
    def refused(record: Record, reason: Text) -> None:
        download.refused += 1
        if len(download.refusals) < _MOST_NAMED:
            download.refusals.append({"id": record.pk, "heading": str(record), "en": reason.en, "fr": reason.fr})

    def counted(written: int) -> None:
        download.written = written

    try:
        yield from export(records, to, refused=refused, normalisation=normalisation, counted=counted)
    finally:
        outcome = {name: getattr(download, name) for name in ("written", "refused", "refusals")}
        Download.objects.filter(pk=download.pk).update(is_complete=download.written is not None, **outcome)
