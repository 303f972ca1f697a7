"""The list of vocabularies, and the tree of one with the chosen term beside it: for staff, and for the public."""

from collections import Counter
from typing import Any

from django.conf import settings
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from catalog.accounts.access import Request, reader, requires
from catalog.accounts.models import Role
from catalog.protocols.skos.schemes import schemes
from catalog.records.index.models import Term
from catalog.records.index.neighbours import is_name
from catalog.records.labels import kind_label
from catalog.records.models import ChangeSet, Revision
from catalog.records.versions import RecordVersion, published
from catalog.search import finding
from catalog.site.language import localised
from catalog.site.parameters import number_from, number_in, text_in
from catalog.vocabularies.entries import side_by_side
from catalog.vocabularies.levels import MOST_OPEN, Tree, path_to
from catalog.vocabularies.thesaurus import Thesaurus
from fieldspecs.headings.conventions import is_authority
from fieldspecs.keys import fold

MOST_FOUND = 10
_MOST_READ = 100


@requires(Role.CATALOGUER)
def index(request: Request) -> HttpResponse:
    counted = list(Term.objects.values_list("format", "vocabulary", "kind", "languages").annotate(Count("pk")))
    rows, held = [], schemes()
    for scheme, count in sorted(held.items(), key=lambda pair: fold(localised(pair[0].label))):
        thesaurus, kinds, translated = Thesaurus(scheme, held), Counter[str](), 0
        for name, vocabulary, kind, languages, terms in counted:
            if name == scheme.format and vocabulary in scheme.parts and not is_name(name, kind):
                kinds[kind] += terms
                translated += terms * thesaurus.is_translated(languages.split())
        labelled = [(kind, kind_label(scheme.format, kind), terms) for kind, terms in kinds.most_common()]
        share = 100 * translated // (kinds.total() or 1)
        rows.append((thesaurus, count, labelled, kinds.total(), translated, share))
    return render(request, "vocabularies/index.html", {"vocabularies": rows})


@requires(Role.CATALOGUER)
def tree(request: Request, format_name: str, name: str) -> HttpResponse:
    return _tree(request, Thesaurus.at(format_name, name), "vocabularies:tree")


@reader
@require_safe
def public_tree(request: HttpRequest, format_name: str, name: str) -> HttpResponse:
    if not settings.PUBLIC:
        raise Http404
    return _tree(request, Thesaurus.at(format_name, name), "vocabularies:public_tree")


@requires(Role.CATALOGUER)
def in_tree(request: Request, pk: int) -> HttpResponse:
    if (term := established(pk)) is None:
        return redirect("reading:record", pk)
    return redirect(Thesaurus.of(term).address(term=pk, open=request.GET.get("open")))


def established(pk: int) -> RecordVersion | None:
    term = published([pk]).get(pk) if 0 < pk < 2**63 else None
    if term is None or not (term.is_live and is_authority(term.spec.name)):
        return None
    return term if term.access_points[0].role == "heading" and term.heading else None


def found(text: str, among: list[Thesaurus]) -> list[tuple[RecordVersion, str | None, Thesaurus]]:
    """The best matches, by vocabulary. Each has the variant that was typed, if any, and its vocabulary."""
    if not (query := finding.Query(text)).text:
        return []
    ids = finding.ranked(query, [category for each in among for category in each.categories], most=5 * MOST_FOUND)
    terms = published(ids)
    kept = [terms[pk] for pk in ids if terms[pk].access_points[0].role == "heading"]
    homes = [(term, each) for each in among for term in kept if each.holds(term)][:MOST_FOUND]
    variants = finding.matched_variants({term.id: term.heading for term, _ in homes}, query)
    return [(term, variants.get(term.id), home) for term, home in homes]


def opened_in(parameters: QueryDict) -> list[int]:
    return list(filter(None, map(number_from, parameters.get("open", "").split("."))))[-MOST_OPEN:]


def _tree(request: HttpRequest, thesaurus: Thesaurus, view: str) -> HttpResponse:
    """The address holds the chosen term and the open branches. `part` asks for a fragment."""
    asked, part = request.GET, request.GET.get("part")
    shown = Tree(thesaurus, text_in(asked, "kind"))
    context: dict[str, Any] = {
        "thesaurus": thesaurus,
        "here": thesaurus.address(view),
        "kind": shown.kind,
        "is_public": view != "vocabularies:tree",
    }
    if part == "level":
        numbers = (number_in(asked, name) for name in ("parent", "depth", "after", "before"))
        return render(request, "vocabularies/_rows.html", context | {"rows": shown.level(*numbers)})
    query = text_in(asked, "q")
    matches = found(query, [thesaurus, *(each for each in thesaurus.siblings if each.scheme != thesaurus.scheme)])
    context |= {"query": query, "found": [(*match, match[2].address(view, term=match[0].id)) for match in matches]}
    if part == "found":
        return render(request, "vocabularies/_found.html", context)
    if matches:
        return redirect(matches[0][2].address(view, term=matches[0][0].id, open=asked.get("open")))
    term = established(number_in(asked, "term"))
    path = path_to(term.id, number_in(asked, "under"), opened_in(asked)) if term else []
    if term:
        context |= _panel(term, thesaurus) | {"under": path[-2] if path[1:] else 0}
    if part == "term":
        return render(request, "vocabularies/_term.html", context)
    kinds = sorted({each.kind for each in thesaurus.categories if each.kind})
    context |= {
        "rows": shown.unfolded(opened_in(asked), path),
        "kinds": [(kind, kind_label(thesaurus.scheme.format, kind)) for kind in kinds],
        "has_names": any(is_name(each.format, each.kind) for each in shown.categories),
        "languages": [
            (each, each.address(view, term=context.get("twins", {}).get(each.scheme))) for each in thesaurus.siblings
        ],
    }
    return render(request, "vocabularies/tree.html", context)


def _panel(term: RecordVersion, thesaurus: Thesaurus) -> dict[str, Any]:
    entries = side_by_side(term, thesaurus, most=_MOST_READ)
    own = term.access_points[0]
    pending = Revision.objects.under_review().filter(record__in=[entry.term.id for entry in entries])
    return {
        "pending": ChangeSet.objects.filter(pk__in=pending.values("change_set")).order_by("pk"),
        "entry": entries[0],
        "entries": entries,
        "labels": [each.text for each in entries[0].translations if each.other is None],
        "twins": {entry.thesaurus.scheme: entry.term.id for entry in entries},
        "can_be_translated": bool(entries[0].thesaurus.other_language) and not is_name(own.format, own.kind),
        "filled": {
            name: any(getattr(entry, name) for entry in entries)
            for name in ("variants", "broader", "narrower", "related", "other_equivalents", "addresses", "notes")
        },
    }
