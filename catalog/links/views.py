"""A record's links: the diagram of its neighbours, what it points to and what points to it."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.links import resolving
from catalog.links.references import references
from catalog.links.successors import successors
from catalog.links.uses import links_to
from catalog.records.index.models import Link
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from catalog.site.parameters import number_in
from fieldspecs.headings.conventions import is_authority
from fieldspecs.record import Field
from fieldspecs.spec.elements import FieldSpec

PAGE_SIZE = 50
_MOST_DRAWN = 30


@requires(Role.CATALOGUER)
def record_links(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    known, after = RecordVersion.of(record), number_in(request.GET, "after")
    (around,) = references([known], most=_MOST_DRAWN)
    heirs = successors(record)
    links = links_to(pk, [heir.pk for heir in heirs]).filter(record__gt=after)
    ids = list(links.order_by("record_id").values_list("record", flat=True).distinct()[: PAGE_SIZE + 1])
    shown = links.filter(record__in=ids[:PAGE_SIZE]).select_related("record__current", "citation")
    context = {
        "record": record,
        "view": "links",
        "is_authority": is_authority(record.format),
        "around": around,
        "broader": around.of("broader"),
        "narrower": around.of("narrower"),
        "related": around.of("earlier", "later", "related"),
        "equivalent": around.of("equivalent"),
        "outgoing": resolving.outgoing(known),
        "incoming": [_line(link) for link in shown],
        "next": ids[PAGE_SIZE - 1] if ids[PAGE_SIZE:] else None,
        "successors": heirs,
        "is_continued": bool(after),
    }
    return render(request, "links/links.html", context)


def _line(link: Link) -> tuple[Link, RecordVersion, Field | None, FieldSpec | None]:
    """One term of a field is shown alone, without that field."""
    source = RecordVersion.of(link.record)
    field = None if link.citation.relation == "term" else source.marc.fields[link.position]
    return link, source, field, source.spec.field(link.tag)
