"""The read-only pages of a public catalogue. They show nothing of history, so they name no member of staff."""

from dataclasses import replace
from typing import Any

from django.conf import settings
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from catalog.accounts.access import ReaderRequest, reader
from catalog.links.successors import successors
from catalog.protocols.addresses import record_address, site_address
from catalog.protocols.public.summaries import summary_of
from catalog.protocols.skos.schemes import scheme_at, scheme_of, schemes
from catalog.protocols.visibility import hides_heading, marc_for
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from catalog.search import finding
from fieldspecs.headings.conventions import is_authority

PAGE_SIZE = 50


@reader
@require_safe
@vary_on_headers("HX-Request")
def catalogue(request: HttpRequest) -> HttpResponse:
    if not settings.PUBLIC:
        raise Http404
    held = schemes()
    chosen = scheme_at(request.GET.get("in", ""), held)
    query = finding.Query(request.GET.get("q", ""))
    if chosen:
        query = replace(query, format=chosen.format, vocabulary=str(chosen.vocabulary), with_vocabularies=chosen.parts)
    found: Any = finding.ranked(query) if query.text else finding.Listing(query)
    page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))
    by_id = Record.objects.select_related("current").in_bulk(ids := list(page.object_list))
    records = [by_id[record_id] for record_id in ids]
    variants = finding.matched_variants({record.pk: record.heading for record in records}, query) if query.text else {}
    context = {
        "query": query,
        "page": page,
        "results": [(record, variants.get(record.pk)) for record in records],
        "most_ranked": finding.MOST_RANKED if query.text and page.paginator.count > finding.MOST_RANKED else None,
        "schemes": held,
        "chosen": chosen,
    }
    return render(
        request, "protocols/_listed.html" if "HX-Request" in request.headers else "protocols/catalogue.html", context
    )


def record_page(request: ReaderRequest, record: Record) -> HttpResponse:
    if not record.is_live:
        if hides_heading(request, record):
            return render(request, "protocols/deleted.html", status=410)
        replaced = {"record": record, "successors": successors(record)}
        return render(request, "protocols/record.html", replaced, status=410)
    known = RecordVersion.of(record)
    context = {
        "record": record,
        "marc": marc_for(request, record.current),
        "summary": summary_of(known, most=100),
        "address": record_address(site_address(request), record.pk),
        "scheme": scheme_of(known, schemes()) if is_authority(record.format) else None,
    }
    return render(request, "protocols/record.html", context)
