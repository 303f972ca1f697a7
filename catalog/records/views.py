from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.vary import vary_on_headers

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.records import links, lookups, search
from catalog.records.display import readable_sections
from catalog.records.forms import query_from
from catalog.records.known import Known
from catalog.records.labels import menus, vocabulary_label
from catalog.records.models import Record
from catalog.records.references import references
from catalog.records.spelling import near_spelling
from catalog.records.successors import successors, survivor
from fieldspecs.conventions import is_authority

PAGE_SIZE = 50
_MOST_NARROWER = 12


@requires(Role.CATALOGUER)
@vary_on_headers("HX-Request")
def record_list(request: Request) -> HttpResponse:
    query, counts = query_from(request.GET), lookups.shelves()
    shelves = {shelf for shelf in counts if query.takes(shelf)} if query.is_filtered else None
    is_ranked = bool(query.text or query.since or query.until)
    found = search.ranked(query, shelves) if is_ranked else search.Listing(query, counts)
    page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))  # type: ignore[arg-type]
    by_id = Record.objects.in_bulk(ids := list(page))
    variants = search.matched_variants({pk: by_id[pk].heading for pk in ids}, query) if query.text else {}
    context = {
        "query": query,
        "page": page,
        "results": [(by_id[pk], variants.get(pk)) for pk in ids],
        "is_cut": is_ranked and page.paginator.count > search.MOST_RANKED,
        "most_ranked": search.MOST_RANKED,
        "spelling": near_spelling(query, shelves) if query.text and not ids else None,
    }
    if request.htmx:
        return render(request, "records/_results.html", context)
    return render(request, "records/list.html", context | {"menus": menus(counts)})


@requires(Role.CATALOGUER)
def detail(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.select_related("current__change_set__author"), pk=pk)
    if "view" not in request.GET and (heir := survivor(record)):
        messages.info(request, _("“%(heading)s” was merged into this record.") % {"heading": record})
        # Not permanent, since a merge can be undone.
        return redirect(heir)
    view = "marc" if request.GET.get("view") == "marc" else "readable"
    known, establishes = Known.of(record), is_authority(record.format)
    context = {
        "record": record,
        "view": view,
        "is_authority": establishes,
        "successors": successors(record),
        "vocabulary": vocabulary_label(known.vocabulary) if establishes else None,
    }
    if view == "readable":
        context["sections"] = readable_sections(known.marc, known.spec, links.outgoing(known))
        if record.is_live:
            (context["narrower"],) = references([known], most=_MOST_NARROWER, relations=["narrower"])
    return render(request, "records/detail.html", context)
