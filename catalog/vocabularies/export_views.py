"""A vocabulary as a file, or as a list to print."""

from collections.abc import Iterator, Sequence
from itertools import islice

from django.core.paginator import Paginator
from django.http import HttpResponse, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.protocols.addresses import site_address
from catalog.protocols.skos import rdf
from catalog.protocols.skos.multilingual import multilingual_nodes
from catalog.records.index.models import Heading
from catalog.records.labels import vocabulary_label
from catalog.records.versions import published
from catalog.vocabularies.entries import Entry, entries_of
from catalog.vocabularies.outline import Line, Outline
from catalog.vocabularies.thesaurus import Thesaurus
from fieldspecs.files.spreadsheets import xlsx
from fieldspecs.files.writing import OUTPUTS
from fieldspecs.headings.identifiers import link_number
from fieldspecs.headings.vocabularies import Vocabulary

PRINTED = 2000
"""The lines of a list that one page of the browser holds."""
DEEPEST = 20
"""Lower levels are not indented further."""
_AT_ONCE = 500


@requires(Role.CATALOGUER)
def export(request: Request, format_name: str, name: str) -> HttpResponseBase:
    thesaurus, form = Thesaurus.at(format_name, name), request.GET.get("as", "")
    if form == "spreadsheet":
        headers = {"Content-Disposition": content_disposition_header(True, f"{thesaurus.scheme.name}.xlsx") or ""}
        return StreamingHttpResponse(_workbook(thesaurus), OUTPUTS["xlsx"].media_type, headers=headers)
    if form in rdf.WRITERS:
        return _skos(request, thesaurus, form)
    if form == "alphabetical":
        return _alphabetical(request, thesaurus)
    if form == "hierarchical":
        return _hierarchical(request, thesaurus)
    parts = [(part, vocabulary_label(Vocabulary.parse(part))) for part in sorted(thesaurus.scheme.parts, reverse=True)]
    return render(request, "vocabularies/export.html", {"thesaurus": thesaurus, "parts": parts})


def _skos(request: Request, thesaurus: Thesaurus, suffix: str) -> StreamingHttpResponse:
    write, media_type = rdf.WRITERS[suffix]
    nodes = multilingual_nodes([each.scheme for each in thesaurus.siblings], thesaurus.held, site_address(request))
    name = f"{thesaurus.scheme.name.rpartition('-')[0]}.{suffix}"
    headers = {"Content-Disposition": content_disposition_header(True, name) or ""}
    return StreamingHttpResponse(write(nodes), media_type, headers=headers)


def _workbook(thesaurus: Thesaurus) -> Iterator[bytes]:
    """A column for each level, and a row for each place that a term has in the tree."""
    lines = list(Outline(thesaurus).lines())
    depth = min(DEEPEST, max((line.depth for line in lines), default=1))
    header = [_("Level %(number)s") % {"number": number} for number in range(1, depth + 1)]
    header += [_("Level"), _("Translation"), _("Variants"), _("Broader terms"), _("See also"), _("Notes"), _("Number")]
    rows = ([_cells(line, entry, depth)] for line, entry in _with_entries(lines, thesaurus))
    return xlsx.write(header, [*[12] * (depth - 1), 40, 8, 36, 36, 36, 36, 60, 24], rows)


def _cells(line: Line, entry: Entry, depth: int) -> list[str]:
    levels = [entry.term.heading * (number == min(line.depth, depth)) for number in range(1, depth + 1)]
    translations, broader, related = (
        [each.text for each in some] for some in (entry.translations, entry.broader, entry.related)
    )
    texts = [
        " | ".join(some)[: xlsx.MAX_CELL] for some in (translations, entry.variants, broader, related, entry.notes)
    ]
    return [*levels, str(line.depth), *texts, link_number(entry.term.marc, entry.term.spec.name)]


def _with_entries(lines: Sequence[Line], thesaurus: Thesaurus) -> Iterator[tuple[Line, Entry]]:
    rest = iter(lines)
    while some := list(islice(rest, _AT_ONCE)):
        entries = _entries({line.id for line in some}, thesaurus)
        yield from ((line, entries[line.id]) for line in some)


def _entries(ids: set[int], thesaurus: Thesaurus) -> dict[int, Entry]:
    return {entry.term.id: entry for entry in entries_of(list(published(ids).values()), thesaurus)}


def _hierarchical(request: Request, thesaurus: Thesaurus) -> HttpResponse:
    page = Paginator(list(Outline(thesaurus).lines()), PRINTED).get_page(request.GET.get("page"))
    lines = [(line, min(line.depth, DEEPEST), entry) for line, entry in _with_entries(list(page), thesaurus)]
    return render(request, "vocabularies/hierarchical.html", {"thesaurus": thesaurus, "page": page, "lines": lines})


def _alphabetical(request: Request, thesaurus: Thesaurus) -> HttpResponse:
    forms = Heading.objects.filter(record__in=thesaurus.terms.values("pk"), role__in=["heading", "variant"])
    ordered = forms.order_by("sort_key", "role", "pk").values_list("record", "role", "text", "record__heading")
    page = Paginator(ordered, PRINTED).get_page(request.GET.get("page"))
    entries = _entries({pk for pk, role, *_rest in page if role == "heading"}, thesaurus)
    lines = [(entries[pk] if role == "heading" else None, text, heading) for pk, role, text, heading in page]
    return render(request, "vocabularies/alphabetical.html", {"thesaurus": thesaurus, "page": page, "lines": lines})
