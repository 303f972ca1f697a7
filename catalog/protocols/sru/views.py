"""SRU 1.1, 1.2 and 2.0, by GET or POST: explain, searchRetrieve and scan."""

from django.http import HttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods
from lxml import etree

from catalog.accounts.access import ReaderRequest, reader
from catalog.protocols.addresses import record_address, site_address
from catalog.protocols.descriptions import DC, dublin_core
from catalog.protocols.markup import Namespace, Xml, marcxchange, marcxml, xml_response
from catalog.protocols.sru import cql, explain
from catalog.protocols.sru.diagnostics import Diagnostic
from catalog.protocols.sru.indexes import found_by, index_of
from catalog.protocols.sru.parameters import Parameters
from catalog.protocols.sru.scan import Term, terms_around
from catalog.protocols.visibility import marc_for
from catalog.records.models import Record

_SRW_DC = Namespace("info:srw/schema/1/dc-schema", "srw_dc", dc=DC.uri)


@reader
@require_http_methods(["GET", "HEAD", "POST"])
@gzip_page
def sru(request: ReaderRequest) -> HttpResponse:
    if request.method == "POST" and "xml" in (request.content_type or ""):
        advice = _("SOAP is not offered. Send the parameters by GET, or by POST as a form.")
        return HttpResponse(advice, "text/plain; charset=utf-8", 415)
    asked, site = Parameters(request.POST if request.method == "POST" else request.GET), site_address(request)
    operation = asked.operation
    parts = [_record(asked, explain.ZEEREX, explain.explanation(site, asked.version))] if operation == "explain" else []
    try:
        asked.check()
        if operation != "explain":
            parts = _scan(asked) if operation == "scan" else _search(request, asked)
    except Diagnostic as diagnostic:
        parts += [asked.element("numberOfRecords", 0)] if operation == "searchRetrieve" else []
        parts.append(_diagnostics(asked, diagnostic))
    root = asked.element(f"{operation}Response", [asked.element("version", asked.version), *parts])
    wanted = asked.given.get("httpAccept") or request.get_preferred_type(["text/xml", "application/sru+xml"])
    return xml_response(root, "application/sru+xml" if wanted == "application/sru+xml" else "text/xml")


def _search(request: ReaderRequest, asked: Parameters) -> list[Xml]:
    query = asked.required("query")
    start = asked.number("startRecord", 1, least=1)
    size = min(asked.number("maximumRecords", explain.USUAL_RECORDS, least=0), explain.MOST_RECORDS)
    named = asked.given.get("recordSchema") or "marcxml"
    schema = explain.SCHEMAS.get(named.lower(), named)
    if schema not in explain.SCHEMAS.values():
        raise Diagnostic(66, named)
    is_plain = asked.given.get("queryType") == "searchTerms"
    node = cql.Clause("serverchoice", "cql", "=", ("unmasked",), query) if is_plain else cql.parse(query)
    found = found_by(node, request)
    total = found.count()
    parts = [asked.element("numberOfRecords", total)]
    if size and start > max(total, 1):
        return [*parts, _diagnostics(asked, Diagnostic(61, start))]
    # The ids alone are sorted, without the weight of their records.
    ids = list(found.values_list("pk", flat=True)[start - 1 : start - 1 + size])
    by_id = Record.objects.select_related("current").in_bulk(ids)
    if records := [_hit(request, asked, schema, by_id[pk], position) for position, pk in enumerate(ids, start)]:
        parts.append(asked.element("records", records))
        parts += [asked.element("nextRecordPosition", start + len(ids))] if start + len(ids) <= total else []
    return parts


def _scan(asked: Parameters) -> list[Xml]:
    clause = cql.parse(asked.required("scanClause"))
    if not isinstance(clause, cql.Clause):
        raise Diagnostic(10, clause.operator)
    if not index_of(clause).scans:
        raise Diagnostic(16, clause.index)
    size = asked.number("maximumTerms", explain.USUAL_TERMS, least=1)
    if size > explain.MOST_TERMS:
        raise Diagnostic(121, explain.MOST_TERMS)
    position = asked.number("responsePosition", 1, least=-(10**15))
    if not 0 <= position <= size + 1:
        raise Diagnostic(120, position)
    terms = terms_around(clause.term, position, size)
    return [asked.element("terms", [_term(asked, term) for term in terms])] if terms else []


def _term(asked: Parameters, term: Term) -> Xml:
    names = ("value", "numberOfRecords", "displayTerm", "whereInList")
    return asked.element("term", map(asked.element, names, (term.value, str(term.records), term.display, term.place)))


def _hit(request: ReaderRequest, asked: Parameters, schema: str, record: Record, position: int) -> Xml:
    address = record_address(site_address(request), record.pk)
    if schema == explain.SCHEMAS["dc"]:
        data = _SRW_DC("dc", dublin_core(record.current.marc, record.spec, record.kind, address))
    elif schema == explain.SCHEMAS["marcxchange"]:
        data = marcxchange(marc_for(request, record.current), record.format)
    else:
        data = marcxml(marc_for(request, record.current))
    identity = [] if asked.version == "1.1" else [asked.element("recordIdentifier", address)]
    return _record(asked, schema, data, *identity, asked.element("recordPosition", position))


def _record(asked: Parameters, schema: str, data: Xml, *after: Xml) -> Xml:
    content = [data] if asked.escaping == "xml" else etree.tostring(data, encoding=str)
    parts = [asked.element("recordSchema", schema), asked.element(asked.dialect.escaping, asked.escaping)]
    return asked.element("record", [*parts, asked.element("recordData", content), *after])


def _diagnostics(asked: Parameters, diagnostic: Diagnostic) -> Xml:
    element = Namespace(asked.dialect.diagnostic_namespace)
    values = (f"info:srw/diagnostic/1/{diagnostic.number}", diagnostic.details, diagnostic.message)
    return asked.element("diagnostics", [element("diagnostic", map(element, ("uri", "details", "message"), values))])
