"""A record's links: the diagram of its neighbours, what it points to and what points to it."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.links import resolving
from catalog.links.references import references
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from catalog.site.parameters import number_in
from fieldspecs.headings.conventions import is_authority

PAGE_SIZE = 50
_MOST_DRAWN = 30


@requires(Role.CATALOGUER)
def record_links(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    known, after = RecordVersion.of(record), number_in(request.GET, "after")
    (around,) = references([known], most=_MOST_DRAWN)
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
        "incoming": resolving.incoming(known, after=after, limit=PAGE_SIZE),
        "is_continued": bool(after),
    }
    return render(request, "links/links.html", context)
