"""A record's links: the diagram of its neighbours, what it points to and what points to it."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.parameters import number_in
from catalog.records import links
from catalog.records.known import Known
from catalog.records.models import Record
from catalog.records.references import references
from fieldspecs.conventions import is_authority

PAGE_SIZE = 50
_MOST_DRAWN = 30


@requires(Role.CATALOGUER)
def record_links(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current"), pk=pk)
    known, after = Known.of(record), number_in(request.GET, "after")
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
        "outgoing": links.outgoing(known),
        "incoming": links.incoming(known, after=after, limit=PAGE_SIZE),
        "is_continued": bool(after),
    }
    return render(request, "control/links.html", context)
