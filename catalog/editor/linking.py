"""Look up a heading while a link or a term is typed, and fill the field in from the one chosen."""

from urllib.parse import urlencode

import msgspec
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request
from catalog.editor.aids.lookup import chosen_for, linked_field, look_up
from catalog.editor.answers import answer
from catalog.editor.form.retyped_links import pairings, without_stale_addresses
from catalog.editor.form.rows import FieldRow, field_row, new_key
from catalog.editor.forms import RecordForm
from catalog.editor.operations import redrawn, row_at
from catalog.site.parameters import number_in
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.vocabularies import named_vocabulary, vocabulary_of
from fieldspecs.links import terms
from fieldspecs.links.elements import element_at, lifted
from fieldspecs.record import Field

# In bytes, so that one Chinese character is enough.
_SHORTEST_OUTSIDE_QUERY = 3


def choices(request: Request, form: RecordForm) -> HttpResponse:
    """The catalogue's own headings. The page then asks each outside source for its terms."""
    row, query, spec = row_at(request, form), request.POST.get("q", ""), form.spec
    found, outside = [], ""
    if row is not None:
        field, at = row.as_field(), _typed_in(request, row)
        code = "" if at is None else field.subfields[at].code
        alone, kinds = lifted(field, spec, element_at(field, spec, at)), terms.attribute_kinds(field.tag, code, spec)
        found = look_up(spec, alone, query, record=form.record, record_id=form.subject.record_id, kinds=kinds)
        kinds = terms.kinds_taken(field, code, spec)
        if kinds is not None and len(query.strip().encode()) >= _SHORTEST_OUTSIDE_QUERY:
            named, own = named_vocabulary(field, spec.name, by_indicator=False), vocabulary_of(form.record, spec.name)
            language = named.language or own.language
            outside = urlencode({"q": query[:200], "tag": field.tag, "kinds": " ".join(kinds), "language": language})
    context = {"choices": found, "outside": outside, "format": spec.name}
    return render(request, "editor/aids/_heading_choices.html", context)


def link(request: Request, form: RecordForm) -> HttpResponse:
    """`what` is the record chosen, or `term` an outside source's. `part` is the key of the subfield typed in."""
    row = row_at(request, form)
    try:
        if row is None:
            raise LookupError
        filled = [field_row(field, new_key()) for field in _filled(request, form, row)]
    except LookupError:
        return answer(request, form, remarks=[_("That record can no longer be linked. Look the heading up again.")])
    # The last is the one with the chosen term, and takes the focus.
    form.widget.highlighted = {filled[-1].key}
    form.set_rows([new for other in form.rows for new in (filled if other is row else [other])])
    form.remember_links()
    return redrawn(request, form)


def _filled(request: Request, form: RecordForm, row: FieldRow) -> list[Field]:
    field, at, spec = row.as_field(), _typed_in(request, row), form.spec
    chosen, code = number_in(request.POST, "what") or 0, "" if at is None else field.subfields[at].code
    if "term" in request.POST:
        try:
            term = msgspec.json.decode(request.POST["term"], type=terms.Term)
        except msgspec.DecodeError:
            raise BadRequest from None
    elif terms.attribute_kinds(field.tag, code, spec):
        target = chosen_for(field, chosen, spec)
        term = terms.term_of(target.marc, target.spec)
    else:
        known = [*form.pairings, *pairings(form.original.fields, spec)]
        return [without_stale_addresses(linked_field(field, chosen, spec, term=at), spec, known)]
    if at is None or terms.kinds_taken(field, code, spec) is None:
        raise LookupError
    return terms.with_chosen(field, at, term, spec, current_profile().spec(conventions(spec.name).links_to))


def _typed_in(request: Request, row: FieldRow) -> int | None:
    """The index of the subfield that `part` names."""
    keys = [f"{row.key}-{subfield.key}" for subfield in row.kept_subfields]
    return keys.index(part) if (part := request.POST.get("part", "")) in keys else None
