"""The Reconciliation Service API 0.2: manifest, queries, suggestions and previews."""

from functools import wraps
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.http import require_http_methods, require_safe

from catalog.accounts.access import ReaderRequest, View, previewer, reader
from catalog.accounts.tokens import preview_key
from catalog.protocols.addresses import record_address, record_id_in, site_address
from catalog.protocols.public.summaries import summary_of
from catalog.protocols.reconcile.matching import candidates, ranked_of_types
from catalog.protocols.reconcile.queries import MOST_QUERIES, BadBatch, Query, read_batch
from catalog.protocols.reconcile.types import of_types, type_names, type_of, types_in
from catalog.protocols.visibility import hides_heading
from catalog.records.index import lookups
from catalog.records.index.access_points import Category
from catalog.records.labels import vocabulary_label
from catalog.records.models import Record
from catalog.records.versions import RecordVersion, published
from catalog.search import finding
from catalog.site.language import localised
from catalog.site.middleware import POLICY
from catalog.site.parameters import number_in
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.keys import fold

SUGGESTED = ("entity", "type", "property")
_SUGGESTIONS = 10
_CORS = {
    "Access-Control-Allow-Origin": "*",
    "Access-Control-Allow-Methods": "GET, POST",
    "Access-Control-Allow-Headers": "Authorization, Content-Type",
}

Json = dict[str, Any]


def _for_any_origin(view: View) -> View:
    """The protocol asks for CORS everywhere. With `*`, a browser shows no site a reply that a cookie unlocked.

    JSONP would, so it is not offered.
    """

    @wraps(view)
    def opened(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        response = HttpResponse(status=204) if request.method == "OPTIONS" else view(request, **arguments)
        for name, value in _CORS.items():
            response[name] = value
        return response

    return opened


@_for_any_origin
@reader
@require_http_methods(["GET", "HEAD", "POST"])
def reconcile(request: ReaderRequest) -> HttpResponse:
    site, categories = site_address(request), _authority_categories()
    text = request.POST.get("queries", request.GET.get("queries"))
    if text is None:
        # The user's browser calls previews and suggestions, and can send no header. They get a key, never the token.
        key = f"?key={preview_key(request.token)}" if request.token and not settings.PUBLIC else ""
        return _json(_manifest(site, key, categories))
    try:
        batch = read_batch(text)
    except BadBatch as error:
        return _json({"status": "error", "message": str(error)}, error.status)
    return _json({key: {"result": _result(query, categories, site)} for key, query in batch.items()})


@_for_any_origin
@previewer
@require_safe
def suggest(request: HttpRequest, what: str) -> HttpResponse:
    prefix = request.GET.get("prefix", "").strip()
    skipped = min(number_in(request.GET, "cursor"), finding.MOST_RANKED)
    if what == "entity":
        found = _suggested_entities(prefix, request.GET.get("type", ""), skipped)
    else:
        names = (type_names() if what == "type" else _properties()).items()
        fitting = [
            {"id": key, "name": name} for key, name in names if f" {fold(prefix)}" in f" {fold(f'{key} {name}')}"
        ]
        found = fitting[skipped:]
    return _json({"result": found})


@_for_any_origin
@previewer
@require_safe
@xframe_options_exempt
def preview(request: ReaderRequest, pk: int) -> HttpResponse:
    """The one page that another site may frame. It has no form, and shows only what the feeds give."""
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    if not is_authority(record.format):
        raise Http404
    known = RecordVersion.of(record)
    context = {
        "record": record,
        "type": type_of(known)[1],
        "title": _("Deleted record") if hides_heading(request, record) else str(record),
        "summary": summary_of(known, most=8) if record.is_live else None,
    }
    response = render(request, "protocols/preview.html", context)
    response["Content-Security-Policy"] = POLICY.replace("frame-ancestors 'none'", "frame-ancestors *")
    return response


def _manifest(site: str, key: str, categories: set[Category]) -> Json:
    kinds, base = {one for category in categories for one in types_in(category)}, f"{site}/reconcile"
    return {
        "versions": ["0.2"],
        "name": _("Authority file of %(agency)s") % {"agency": current_profile().agency},
        "identifierSpace": record_address(site, ""),
        "schemaSpace": "http://www.w3.org/2004/02/skos/core#Concept",
        "defaultTypes": [
            {"id": kind, "name": name} for kind, name in type_names().items() if kind in kinds or not kinds
        ],
        "view": {"url": record_address(site, "{{id}}")},
        "preview": {"url": f"{base}/preview/{{{{id}}}}{key}", "width": 430, "height": 220},
        "suggest": {what: {"service_url": base, "service_path": f"/suggest/{what}{key}"} for what in SUGGESTED},
        "batchSize": MOST_QUERIES,
    }


def _result(query: Query, categories: set[Category], site: str) -> list[Json]:
    found = candidates(query.name, query.values("identifier"), set(filter(query.takes, categories)), query.types, site)
    return [
        {**_entity(one.record, "type", one.form), "score": one.score, "match": one.is_match}
        for one in found[: int(min(query.limit, len(found)))]
    ]


def _suggested_entities(prefix: str, kind: str, skipped: int) -> list[Json]:
    types = {kind} & type_names().keys()
    categories = {category for category in _authority_categories() if types <= types_in(category)}
    ids = ranked_of_types(prefix, categories, types, skipped + _SUGGESTIONS) if prefix else []
    if own := record_id_in(prefix):
        ids = list(dict.fromkeys([*of_types([own], types), *ids]))
    records = published(ids)
    offered = [
        records[pk]
        for pk in ids
        if pk in records and records[pk].is_live and records[pk].access_points[0][5:] in categories
    ]
    return [_entity(record, "notable") for record in offered[skipped : skipped + _SUGGESTIONS]]


def _entity(record: RecordVersion, types_key: str, form: str = "") -> Json:
    kind, label = type_of(record)
    facts = [label, localised(vocabulary_label(record.vocabulary))]
    if form and form != record.heading:
        facts.append(_("variant: %(form)s") % {"form": form})
    return {
        "id": str(record.id),
        "name": record.heading or _("(no heading)"),
        "description": " · ".join(filter(None, facts)),
        types_key: [{"id": kind, "name": label}] if label else [],
    }


def _authority_categories() -> set[Category]:
    return {category for category in lookups.categories() if is_authority(category.format)}


def _properties() -> dict[str, str]:
    return {
        "identifier": _("Number"),
        "vocabulary": _("Vocabulary code, such as rvm"),
        "language": _("Language of cataloguing, such as fre"),
    }


def _json(content: Json, status: int = 200) -> HttpResponse:
    return JsonResponse(content, status=status, json_dumps_params={"ensure_ascii": False})
