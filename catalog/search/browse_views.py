"""The alphabetical list of headings, with their see and see-also references."""

from dataclasses import dataclass
from urllib.parse import urlencode

from django.http import HttpResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.vary import vary_on_headers

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.links.references import Reference, references
from catalog.links.resolving import TRACINGS
from catalog.records.index import lookups
from catalog.records.labels import kind_label, menus, vocabulary_label
from catalog.records.versions import RecordVersion, published
from catalog.search import browsing
from catalog.search.browsing import Filed
from catalog.search.forms import query_from
from catalog.site.parameters import number_in, text_in
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.keys import filing_key
from fieldspecs.links.relations import instruction_of, wording
from fieldspecs.text import Text

PAGE_SIZE = 25
_CONTEXT = 2
_MOST_DERIVED = 6
_SEE_ALSO = [relation for relation in TRACINGS if relation != "equivalent"]


@dataclass
class Line:
    row: Filed
    record: RecordVersion
    kind: Text
    vocabulary: Text | None
    is_sought: bool
    """The first at or after what was typed."""
    note: Text | None = None
    """What a variant is to its heading, such as an acronym."""
    instruction: str = ""
    """The cataloguer's phrase in place of "see"."""
    see_also: list[Reference] | None = None
    has_more: bool = False

    @property
    def leads_elsewhere(self) -> bool:
        return self.row.form.role in ("variant", "parallel")


@requires(Role.CATALOGUER)
@vary_on_headers("HX-Request")
def browse(request: Request) -> HttpResponse:
    """`?q=` opens the list at a heading. `?at=KEY` with `&after=ID` or `&before=ID` goes on from a row."""
    query, counts = query_from(request.GET), lookups.categories()
    categories = [
        category for category in counts if query.takes(category) and (query.format or is_authority(category.format))
    ]
    headings = browsing.filed(categories, counts)
    is_paging = "at" in request.GET
    key = text_in(request.GET, "at") if is_paging else filing_key(query.text)
    upto, past = number_in(request.GET, "before"), number_in(request.GET, "after")
    earlier = browsing.before(headings, key, upto or past + 1, PAGE_SIZE + 1)
    later = browsing.after(headings, key, upto - 1 if upto else past, PAGE_SIZE + 1)
    start = max(0, len(earlier) - (PAGE_SIZE if upto or not later else 0 if is_paging else _CONTEXT))
    around = earlier + later
    rows = around[start : start + PAGE_SIZE]
    context = {
        "query": query,
        "lines": _lines(rows, later[0] if later and key and not is_paging else None),
        "previous": _address(request.GET, rows[0], "before") if start else None,
        "next": _address(request.GET, rows[-1], "after") if len(around) > start + PAGE_SIZE else None,
    }
    if request.htmx:
        return render(request, "search/_headings.html", context)
    return render(request, "search/browse.html", {**context, "menus": menus(counts)})


def _lines(rows: list[Filed], sought: Filed | None) -> list[Line]:
    records = published({row.record_id for row in rows})
    established = [records[row.record_id] for row in rows if row.form.role == "heading"]
    traced = dict(zip(established, references(established, most=_MOST_DERIVED, relations=_SEE_ALSO), strict=True))
    lines = []
    for row in rows:
        form, record = row.form, records[row.record_id]
        vocabulary = vocabulary_label(form.parsed_vocabulary) if is_authority(form.format) else None
        line = Line(row, record, kind_label(form.format, form.kind), vocabulary, row is sought)
        if form.role == "heading":
            line.see_also = [reference for reference in traced[record].found if not reference.is_hidden]
            line.has_more = traced[record].has_more
        elif form.role == "variant":
            _word(line, record)
        lines.append(line)
    return lines


def _word(line: Line, record: RecordVersion) -> None:
    # The record may have changed since its row was read.
    for field in record.marc.fields[line.row.form.position :][:1]:
        line.instruction = instruction_of(field, conventions(record.spec.name).relations)
        line.note = wording(field, record.spec)


def _address(parameters: QueryDict, row: Filed, direction: str) -> str:
    kept = {name: parameters[name] for name in ("format", "kind", "vocabulary") if parameters.get(name)}
    return "?" + urlencode({**kept, "at": row.form.sort_key, direction: row.id})
