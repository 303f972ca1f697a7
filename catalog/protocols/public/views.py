"""The stable addresses of records and vocabularies. A suffix, or else the Accept header, chooses the form."""

from collections.abc import Iterable

from django.conf import settings
from django.http import (
    Http404,
    HttpRequest,
    HttpResponse,
    HttpResponseBase,
    HttpResponsePermanentRedirect,
    JsonResponse,
    StreamingHttpResponse,
)
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from catalog.accounts.access import ReaderRequest, reader
from catalog.links.successors import survivor
from catalog.protocols.addresses import record_address, site_address
from catalog.protocols.markup import marcxml, xml_response
from catalog.protocols.public.pages import record_page
from catalog.protocols.skos import concepts, rdf
from catalog.protocols.skos.schemes import scheme_at, schemes
from catalog.protocols.visibility import marc_for
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from catalog.site.language import localised
from fieldspecs.files.writing import to_marc_json

_MEDIA_TYPES = {
    "text/turtle": "ttl",
    "application/ld+json": "jsonld",
    "application/json": "json",
    "application/marcxml+xml": "xml",
    "application/xml": "xml",
    "text/xml": "xml",
}
_PLAIN = "text/plain; charset=utf-8"


@reader
@require_safe
@vary_on_headers("Accept")
def record(request: ReaderRequest, pk: int, suffix: str = "") -> HttpResponseBase:
    if suffix and suffix not in _MEDIA_TYPES.values():
        raise Http404
    found = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    if successor := survivor(found):
        # Relative, so that a client's credentials go nowhere else. It is not cached: a merge can be undone.
        return HttpResponsePermanentRedirect(record_address("", successor.pk) + (suffix and f".{suffix}"))
    form = suffix or _negotiated(request, _MEDIA_TYPES)
    if form == "html":
        return record_page(request, found) if settings.PUBLIC else redirect(found)
    if not found.is_live:
        return HttpResponse(_("This record was deleted."), _PLAIN, 410)
    if form == "xml":
        return xml_response(marcxml(marc_for(request, found.current)), "application/marcxml+xml")
    if form == "json":
        return JsonResponse(to_marc_json(marc_for(request, found.current)), json_dumps_params={"ensure_ascii": False})
    if form in rdf.WRITERS:
        write, media_type = rdf.WRITERS[form]
        return HttpResponse(write(concepts.record_nodes(RecordVersion.of(found), site_address(request))), media_type)
    return _not_acceptable(_MEDIA_TYPES)


@reader
@require_safe
def vocabularies(request: HttpRequest) -> HttpResponse:
    site = site_address(request)
    listed = [
        {"address": site + scheme.path, "name": localised(scheme.label), "format": scheme.format, "records": count}
        for scheme, count in schemes().items()
    ]
    return JsonResponse({"results": listed}, json_dumps_params={"ensure_ascii": False})


@reader
@require_safe
@vary_on_headers("Accept")
def vocabulary(request: HttpRequest, format_name: str, name: str) -> HttpResponseBase:
    stem, _dot, suffix = name.rpartition(".") if name.endswith((".ttl", ".jsonld")) else (name, "", "")
    scheme = scheme_at(f"{format_name}/{stem}", schemes())
    if scheme is None:
        raise Http404
    offered = {media_type: form for media_type, form in _MEDIA_TYPES.items() if form in rdf.WRITERS}
    form = suffix or _negotiated(request, offered)
    if form == "html" and settings.PUBLIC:
        return redirect(reverse("protocols:catalogue", query={"in": scheme.key}))
    if form is None:
        return _not_acceptable(offered)
    write, media_type = rdf.WRITERS.get(form, rdf.WRITERS["ttl"])
    return StreamingHttpResponse(write(concepts.scheme_nodes(scheme, site_address(request))), media_type)


def _negotiated(request: HttpRequest, offered: dict[str, str]) -> str | None:
    """A client that takes anything gets the page where there is a public one, and otherwise Turtle."""
    forms = {"text/html": "html", **offered} if settings.PUBLIC else {**offered, "text/html": "html"}
    return forms.get(request.get_preferred_type(list(forms)) or "")


def _not_acceptable(offered: Iterable[str]) -> HttpResponse:
    return HttpResponse(_("This address answers as: %(types)s.") % {"types": ", ".join(offered)}, _PLAIN, 406)
