"""A vocabulary as a tree: its top terms, each of which opens on its narrower terms."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import itemgetter
from urllib.parse import urlencode

from django.db.models import Exists, OuterRef
from django.http import Http404, HttpResponse
from django.shortcuts import render

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.links import resolving
from catalog.records.index import lookups
from catalog.records.index.access_points import Category
from catalog.records.index.models import Link
from catalog.records.labels import kind_label, vocabulary_label
from catalog.records.versions import RecordVersion, published
from catalog.search import browsing
from catalog.site.language import localised
from catalog.site.parameters import number_in, text_in
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.links.pointers import pointers

PAGE_SIZE = 100
_MOST_SCANNED = 3000
_MOST_CHILDREN = 200


@dataclass(frozen=True)
class Branch:
    term: RecordVersion
    may_open: bool
    """Worked out from the index: a term of the same name in another vocabulary may be the one with narrower terms."""


@requires(Role.CATALOGUER)
def vocabularies(request: Request) -> HttpResponse:
    kinds = defaultdict(list)
    for category, count in sorted(lookups.categories().items()):
        if is_authority(category.format) and category.kind:
            kinds[category.format, category.vocabulary].append(
                (category.kind, kind_label(category.format, category.kind), count)
            )
    rows = [
        {
            "label": localised(vocabulary_label(Vocabulary.parse(vocabulary))),
            "spec": current_profile().spec(name),
            "address": urlencode({"format": name, "vocabulary": vocabulary}),
            "kinds": held,
            "count": sum(count for _, _, count in held),
        }
        for (name, vocabulary), held in kinds.items()
    ]
    return render(request, "vocabularies/index.html", {"vocabularies": sorted(rows, key=itemgetter("label"))})


@requires(Role.CATALOGUER)
def tree(request: Request) -> HttpResponse:
    name, vocabulary, kind = (text_in(request.GET, key) for key in ("format", "vocabulary", "kind"))
    counts = lookups.categories()
    categories = [s for s in counts if (s.format, s.vocabulary) == (name, vocabulary) and kind in ("", s.kind)]
    if not categories:
        raise Http404
    tops, last = _top_terms(categories, counts, text_in(request.GET, "at"), number_in(request.GET, "after"))
    context = {
        "vocabulary": vocabulary_label(Vocabulary.parse(vocabulary)),
        "kind": kind_label(name, kind) if kind else None,
        "branches": _branches(tops),
        "last": last,
    }
    return render(request, "vocabularies/tree.html", context)


@requires(Role.CATALOGUER)
def branch(request: Request, pk: int) -> HttpResponse:
    """The fragment for the narrower terms of one term."""
    if (term := published([pk]).get(pk) if pk < 2**63 else None) is None:
        raise Http404
    after = number_in(request.GET, "after")
    page = resolving.incoming(term, ["broader"], after=after, limit=_MOST_CHILDREN)
    stated = [link.target for link in resolving.resolve([term], relations=["narrower"]) if link.target]
    below = {link.source.id: link.source for link in page.links} | {child.id: child for child in stated}
    if after:
        below = {child_id: child for child_id, child in below.items() if child not in stated}
    ordered = sorted(below.values(), key=lambda child: child.access_points[0].sort_key)
    return render(
        request, "vocabularies/_branches.html", {"branches": _branches(ordered), "parent": pk, "next": page.next}
    )


def _top_terms(
    categories: list[Category], counts: dict[Category, int], sort_key: str, past: int
) -> tuple[list[RecordVersion], tuple[str, int] | None]:
    """A page of the terms with no broader term in the catalogue, and the sort key and row to go on from, if any."""
    headings = browsing.onward(browsing.filed(categories, counts).filter(role="heading"), sort_key, past)
    broader = Link.objects.filter(record=OuterRef("record"))
    # Counted as a column, since a test in the WHERE clause would scan the whole of a deep vocabulary.
    marked = headings.annotate(names_broader=Exists(broader.filter(citation__relation="broader")))
    rows = list(marked.values_list("record_id", "names_broader", "sort_key", "pk")[: _MOST_SCANNED + 1])
    sure = accumulate(not names_broader for _, names_broader, _, _ in rows)
    scanned = [row for row, count in zip(rows[:_MOST_SCANNED], sure, strict=False) if count <= PAGE_SIZE]
    terms = published([row[0] for row in scanned])
    placed = {link.source.id for link in resolving.resolve(list(terms.values()), relations=["broader"]) if link.target}
    others = [term for term in terms.values() if term.id not in placed]
    named = resolving.incoming_each(others, ["narrower"], limit=3)
    placed |= {term.id for term, by in zip(others, named, strict=True) if by.links}
    tops = [row for row in scanned if row[0] not in placed]
    last = tops[PAGE_SIZE - 1] if len(tops) > PAGE_SIZE else scanned[-1] if len(rows) > len(scanned) else None
    return [terms[row[0]] for row in tops[:PAGE_SIZE]], last and (last[2], last[3])


def _branches(terms: Sequence[RecordVersion]) -> list[Branch]:
    below = lookups.citing([term.checksums for term in terms], ["broader"], 0, 1)
    return [
        Branch(term, bool(ids) or any(pointer.relation == "narrower" for pointer in pointers(term.marc, term.spec)))
        for term, ids in zip(terms, below, strict=True)
    ]
