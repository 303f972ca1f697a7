"""OAI-PMH 2.0: the six verbs."""

from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from io import BytesIO
from typing import NamedTuple
from urllib.parse import urlsplit

from django.conf import settings
from django.db import OperationalError
from django.http import HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods
from lxml import etree

from catalog.accounts.access import ReaderRequest, reader
from catalog.protocols.addresses import record_address, record_id_in, site_address
from catalog.protocols.descriptions import DC, dublin_core
from catalog.protocols.markup import SCHEMA_LOCATION, Namespace, Xml, marcxchange, marcxml, xml_response
from catalog.protocols.oai import harvest
from catalog.protocols.oai.arguments import OaiError, checked_arguments, period
from catalog.protocols.visibility import hides_heading, marc_for
from catalog.records.index.models import Identifier
from catalog.records.models import Record, Revision, State
from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs.files.marcxchange import NAMESPACE as MARCXCHANGE_NAMESPACE
from fieldspecs.files.marcxml import NAMESPACE as MARCXML_NAMESPACE
from fieldspecs.spec.formats import FORMATS

_OAI = "http://www.openarchives.org/OAI/2.0/"
_OAI_DC = Namespace(f"{_OAI}oai_dc/", "oai_dc", dc=DC.uri)
element = Namespace(_OAI)

Arguments = dict[str, str]


class _Metadata(NamedTuple):
    schema: str
    namespace: str


_METADATA = {
    "marcxml": _Metadata("http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd", MARCXML_NAMESPACE),
    "marcxchange": _Metadata("http://www.loc.gov/standards/iso25577/marcxchange-2-0.xsd", MARCXCHANGE_NAMESPACE),
    "oai_dc": _Metadata(f"{_OAI}oai_dc.xsd", _OAI_DC.uri),
}


@reader
@require_http_methods(["GET", "HEAD", "POST"])
@gzip_page
def oai(request: ReaderRequest) -> HttpResponseBase:
    now = harvest.response_time()
    arguments: Arguments = {}
    try:
        arguments = checked_arguments(request.POST if request.method == "POST" else request.GET)
        answer = element(arguments["verb"], _VERBS[arguments["verb"]](request, arguments))
    except OaiError as error:
        arguments = {} if error.code == "badArgument" else arguments
        answer = element("error", str(error), {"code": error.code})
    except OperationalError:
        busy = _("The catalogue is busy. Send the same request again in a moment.")
        return HttpResponse(busy, "text/plain; charset=utf-8", 503, headers={"Retry-After": "10"})
    parts = [
        element("responseDate", _datestamp(now)),
        element("request", f"{site_address(request)}/oai", arguments),
        answer,
    ]
    root = element("OAI-PMH", parts, {SCHEMA_LOCATION: f"{_OAI} {_OAI}OAI-PMH.xsd"})
    # Perl's HTTP::OAI, called as Koha calls it, follows resumption tokens but keeps only the last page.
    if request.headers.get("User-Agent", "").startswith("OAI-PERL/") and answer.findtext("{*}resumptionToken"):
        return StreamingHttpResponse(_in_one_reply(root, _every_page(request, answer)), "text/xml; charset=utf-8")
    return xml_response(root)


def _every_page(request: ReaderRequest, first: Xml) -> Iterator[list[Xml]]:
    """The items of each page of a list, without their resumption token."""
    items, verb = list(first), etree.QName(first).localname
    while True:
        token = items.pop().text
        yield items
        if not token:
            return
        try:
            items = _list(request, {"verb": verb, "resumptionToken": token})
        except OaiError:
            return  # The records that were left have since changed, and no longer match.


def _in_one_reply(root: Xml, pages: Iterator[list[Xml]]) -> Iterator[bytes]:
    """`root` with all these items in its list. A fault leaves it unclosed, so no harvester takes a part for all."""
    *heading, answer = root
    buffer = BytesIO()
    with etree.xmlfile(buffer, encoding="UTF-8", buffered=False) as file:
        file.write_declaration()
        with file.element(root.tag, dict(root.attrib), root.nsmap):
            file.write(*heading)
            with file.element(answer.tag):
                for items in pages:
                    file.write(*items)
                    yield buffer.getvalue()
                    buffer.seek(0)
                    buffer.truncate()
    yield buffer.getvalue()


def _identify(request: ReaderRequest, arguments: Arguments) -> list[Xml]:
    times = Revision.objects.filter(published_at__isnull=False).order_by("published_at")
    earliest = times.values_list("published_at", flat=True).first()
    address = settings.DEFAULT_FROM_EMAIL.rpartition("<")[2].rstrip(">")
    return [
        element("repositoryName", current_profile().agency),
        element("baseURL", f"{site_address(request)}/oai"),
        element("protocolVersion", "2.0"),
        # The protocol's schema wants a dot in the domain.
        element("adminEmail", address if "." in address.partition("@")[2] else f"{address}.invalid"),
        element("earliestDatestamp", _datestamp(earliest or datetime.fromtimestamp(0, UTC))),
        element("deletedRecord", "persistent"),
        element("granularity", "YYYY-MM-DDThh:mm:ssZ"),
        element("compression", "gzip"),
    ]


def _list_metadata_formats(request: ReaderRequest, arguments: Arguments) -> list[Xml]:
    if "identifier" in arguments:
        _find(arguments["identifier"])
    names = ("metadataPrefix", "schema", "metadataNamespace")
    return [element("metadataFormat", map(element, names, (prefix, *rest))) for prefix, rest in _METADATA.items()]


def _list_sets(request: ReaderRequest, arguments: Arguments) -> list[Xml]:
    if "resumptionToken" in arguments:
        raise _bad_token()
    return [element("set", [element("setSpec", spec), element("setName", name)]) for spec, name in _sets().items()]


def _get_record(request: ReaderRequest, arguments: Arguments) -> list[Xml]:
    record = _find(arguments["identifier"])
    return [_record(request, record, record.current, _known_prefix(arguments))]


def _list(request: ReaderRequest, arguments: Arguments) -> list[Xml]:
    selection = _selection(arguments)
    revisions, following = harvest.page(selection)
    if not revisions:
        raise _no_match()
    pairs = [(revision.record, revision) for revision in revisions if revision.record]
    if arguments["verb"] == "ListIdentifiers":
        items = [_header(record) for record, _ in pairs]
    else:
        items = [_record(request, record, revision, selection.prefix) for record, revision in pairs]
        # The protocol gives a deletion no content, so only another Vedette is told which record it was.
        if request.headers.get("User-Agent", "").startswith("Vedette "):
            for item, (record, revision) in zip(items, pairs, strict=True):
                if _is_deletion_to_name(request, record, revision, selection):
                    item.append(element("about", [marcxchange(marc_for(request, revision), record.format)]))
    if following or "resumptionToken" in arguments:
        items.append(element("resumptionToken", following.token if following else ""))
    return items


def _is_deletion_to_name(
    request: ReaderRequest, record: Record, revision: Revision, selection: harvest.Selection
) -> bool:
    """A follower that loaded an export has never seen the identifier, and needs the record to find its own copy."""
    if record.is_live or hides_heading(request, record):
        return False
    # A list from the beginning has old deletions, of other agencies' records that the follower may have from them.
    if selection.start is None and revision.marc.control("003") != current_profile().agency:
        return False
    number = record.identifiers.filter(tag="001").values("value")
    return not Identifier.objects.filter(tag="001", value__in=number, record__state=State.LIVE).exists()


_VERBS: dict[str, Callable[[ReaderRequest, Arguments], list[Xml]]] = {
    "Identify": _identify,
    "ListMetadataFormats": _list_metadata_formats,
    "ListSets": _list_sets,
    "GetRecord": _get_record,
    "ListIdentifiers": _list,
    "ListRecords": _list,
}


def _selection(arguments: Arguments) -> harvest.Selection:
    if "resumptionToken" in arguments:
        resumed = harvest.Selection.from_token(arguments["resumptionToken"])
        if resumed is None or resumed.prefix not in _METADATA:
            raise _bad_token()
        return resumed
    start, end = period(arguments)
    selection = harvest.Selection(_known_prefix(arguments), arguments.get("set", ""), start, end, 0)
    if selection.set_spec and selection.set_spec not in _sets():
        raise _no_match()
    return selection


def _sets() -> dict[str, str]:
    sets = {}
    for name in FORMATS:
        outline = current_profile().spec(name).outline
        sets[name] = label = localised(outline.short_label)
        sets.update({f"{name}:{kind}": f"{label} – {localised(text)}" for kind, text in outline.kinds.items()})
    return sets


def _header(record: Record) -> Xml:
    parts = [
        element("identifier", f"{_identifier_prefix()}{record.pk}"),
        element("datestamp", _datestamp(record.updated_at)),
        element("setSpec", f"{record.format}:{record.kind}" if record.kind else record.format),
    ]
    return element("header", parts, None if record.is_live else {"status": "deleted"})


def _record(request: ReaderRequest, record: Record, revision: Revision, prefix: str) -> Xml:
    if not record.is_live:
        return element("record", [_header(record)])
    if prefix == "marcxml":
        metadata = marcxml(marc_for(request, revision))
    elif prefix == "marcxchange":
        metadata = marcxchange(marc_for(request, revision), record.format)
    else:
        address = record_address(site_address(request), record.pk)
        metadata = _OAI_DC("dc", dublin_core(revision.marc, record.spec, record.kind, address))
    metadata.set(SCHEMA_LOCATION, f"{_METADATA[prefix].namespace} {_METADATA[prefix].schema}")
    return element("record", [_header(record), element("metadata", [metadata])])


def _identifier_prefix() -> str:
    """Never from the request: a record keeps its identifier under whichever name the server is reached."""
    return f"oai:{(urlsplit(settings.SITE_URL).hostname if settings.SITE_URL else None) or 'localhost'}:"


def _find(identifier: str) -> Record:
    prefix = _identifier_prefix()
    record_id = record_id_in(identifier.removeprefix(prefix)) if identifier.startswith(prefix) else None
    record = Record.objects.select_related("current").filter(pk=record_id).first() if record_id else None
    if record is None:
        raise OaiError(
            "idDoesNotExist", _("No record has this identifier. One looks like %(id)s.") % {"id": f"{prefix}1"}
        )
    return record


def _known_prefix(arguments: Arguments) -> str:
    if arguments["metadataPrefix"] not in _METADATA:
        raise OaiError("cannotDisseminateFormat", _("The metadata formats are marcxml, marcxchange and oai_dc."))
    return arguments["metadataPrefix"]


def _bad_token() -> OaiError:
    return OaiError("badResumptionToken", _("This resumption token was not issued here."))


def _no_match() -> OaiError:
    return OaiError("noRecordsMatch", _("No record matches this search."))


def _datestamp(time: datetime) -> str:
    return f"{time.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"
