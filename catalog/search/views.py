"""The search page."""

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.vary import vary_on_headers

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.links.uses import use_counts
from catalog.records.index import lookups
from catalog.records.labels import menus, vocabulary_label
from catalog.records.models import Record
from catalog.records.versions import RecordVersion
from catalog.search import finding
from catalog.search.forms import query_from
from catalog.search.spelling import near_spelling
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import vocabulary_of
from fieldspecs.text import Text

PAGE_SIZE = 50


@requires(Role.CATALOGUER)
@vary_on_headers("HX-Request")
def record_list(request: Request) -> HttpResponse:
    query, counts = query_from(request.GET), lookups.categories()
    categories = {category for category in counts if query.takes(category)} if query.is_filtered else None
    is_ranked = bool(query.text or query.since or query.until)
    found = finding.ranked(query, categories) if is_ranked else finding.Listing(query, counts)
    page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))  # type: ignore[arg-type]
    by_id = Record.objects.select_related("current").in_bulk(ids := list(page))
    variants = finding.matched_variants({pk: by_id[pk].heading for pk in ids}, query) if query.text else {}
    uses = {pk: 0 for pk in ids if is_authority(by_id[pk].format)} | use_counts(ids)
    context = {
        "query": query,
        "page": page,
        "results": [(*_result(by_id[pk], variants.get(pk)), uses.get(pk)) for pk in ids],
        "is_cut": is_ranked and page.paginator.count > finding.MOST_RANKED,
        "most_ranked": finding.MOST_RANKED,
        "spelling": near_spelling(query, categories) if query.text and not ids else None,
    }
    if request.htmx:
        return render(request, "search/_results.html", context)
    return render(request, "search/results.html", context | {"menus": menus(counts)})


def _result(record: Record, variant: str | None) -> tuple[Record, int | None, Text | None]:
    """With the position of the variant that it was found by, and the vocabulary that tells it from a namesake."""
    forms = RecordVersion.of(record).access_points[1:] if variant else []
    position = next((form.position for form in forms if form.text == variant), None)
    vocabulary = vocabulary_of(record.current.marc, record.format)
    return record, position, vocabulary_label(vocabulary) if is_authority(record.format) else None
