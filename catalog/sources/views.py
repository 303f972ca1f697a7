"""A cataloguer searches a source, opens one of its records in the editor, and later compares the copy with it."""

from dataclasses import dataclass, field
from typing import Any

from django.contrib import messages
from django.core import signing
from django.core.exceptions import BadRequest
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django.views.decorators.vary import vary_on_headers

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.batches.compare import replacement
from catalog.editor.copies import keep_converted
from catalog.editor.starting import open_copy
from catalog.records.models import Record, decode, encode
from catalog.site.headings import record_heading
from catalog.site.language import localised
from catalog.site.parameters import number_in
from catalog.site.profile import current_profile
from catalog.sources import idref, sru
from catalog.sources.duplicates import Duplicate, local_duplicates
from catalog.sources.fetching import SourceFailure
from catalog.sources.models import Source
from catalog.sources.origins import origin_of, remember
from catalog.sources.replies import Reply
from fieldspecs import record as marc
from fieldspecs.compare.diff import difference
from fieldspecs.crosswalk.conversion import OTHER_FORMAT
from fieldspecs.files.detection import UNSUPPORTED
from fieldspecs.files.source import Reading
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import main_heading
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import is_deleted
from fieldspecs.text import Refusal

_SALT = "feeds.copy"


@dataclass
class _Hit:
    record: marc.Record | None = None
    spec: FormatSpec | None = None
    heading: str = ""
    facts: list[str] = field(default_factory=list)
    packed: str = ""
    """The record as the page carries it, so that what is opened is what was read, with no second call."""
    fault: str = ""
    duplicates: list[Duplicate] = field(default_factory=list)

    @property
    def is_foreign(self) -> bool:
        """Whether it can be converted to the library's own authority format."""
        own = conventions(current_profile().default_format).links_to
        return self.spec is not None and OTHER_FORMAT.get(self.spec.name) == own


@requires(Role.CATALOGUER)
@vary_on_headers("HX-Request")
def copy(request: Request) -> HttpResponse:
    """With `?q=` alone the page comes at once, and then asks for the first source's records itself."""
    sources = list(Source.objects.offering_records())
    chosen = next((source for source in sources if str(source.pk) == request.GET.get("source")), None)
    text, by_number = request.GET.get("q", "").strip()[:300], request.GET.get("by") == "number"
    context: dict[str, Any] = {"sources": sources, "chosen": chosen, "text": text, "by_number": by_number}
    if "source" in request.GET:
        try:
            reply = _search(chosen, text, by_number, number_in(request.GET, "start") or 1)
            context |= {"reply": reply, "hits": _hits(reply.entries)}
        except SourceFailure as failure:
            context["failure"] = str(failure)
    return render(request, "sources/_found.html" if request.htmx else "sources/copy.html", context)


@requires(Role.CATALOGUER)
@require_POST
def open_found(request: Request) -> HttpResponse:
    try:
        format_name, content = signing.loads(request.POST.get("record", ""), salt=_SALT)
    except signing.BadSignature:
        raise BadRequest from None
    record = decode(content)
    remember(number_in(request.POST, "source") or 0, record, format_name)
    if "convert" in request.GET:
        try:
            return redirect(keep_converted(record, format_name, user=request.user))
        except Refusal as refusal:
            messages.error(request, localised(refusal.message))
    return open_copy(request, record, format_name)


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


def _search(source: Source | None, text: str, by_number: bool, start: int) -> Reply:
    if source is None:
        raise SourceFailure(_("This source is no longer offered. Choose another."))
    if by_number and not source.finds_numbers:
        raise SourceFailure(_("This source is not set up for searches by number. Search by words."))
    client = idref if source.protocol == "idref" else sru
    if not (query := client.query_for(source, text, by_number=by_number)):
        raise SourceFailure(_("Type a word or a number to search for."))
    reply: Reply = client.search(source, query, start)
    return reply


def _hits(entries: list[Reading | str]) -> list[_Hit]:
    hits = [_Hit(fault=entry) if isinstance(entry, str) else _hit(entry) for entry in entries]
    usable = [(hit, (hit.record, hit.spec)) for hit in hits if hit.record and hit.spec]
    for (hit, _pair), duplicates in zip(usable, local_duplicates([pair for _hit, pair in usable]), strict=True):
        hit.duplicates = duplicates
    return hits


def _hit(reading: Reading) -> _Hit:
    record = reading.record
    if record is None:
        return _Hit(fault=" ".join(localised(problem.message) for problem in reading.problems))
    number = (record.control("001") or "").strip()
    if reading.format in UNSUPPORTED:
        sentence = _("This record is in %(format)s, which cannot be edited here.")
        return _Hit(record, facts=[number], fault=sentence % {"format": localised(UNSUPPORTED[reading.format])})
    spec = current_profile().spec(reading.format)
    heading = main_heading(record, spec)
    kind = spec.outline.kinds.get(heading[1].kind or "") if heading else None
    facts = [localised(kind) if kind else "", localised(spec.outline.short_label), number]
    packed = signing.dumps([spec.name, encode(record)], salt=_SALT, compress=True)
    return _Hit(record, spec, record_heading(record, spec.name), list(filter(None, facts)), packed)
