"""Look up a heading while a link is typed, and fill the field in from the one chosen."""

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from catalog.accounts.access import Request
from catalog.editor.aids.lookup import linked_field, look_up
from catalog.editor.answers import answer
from catalog.editor.form.rows import FieldRow, field_row, new_key
from catalog.editor.forms import RecordForm
from catalog.editor.operations import redrawn, row_at
from catalog.site.parameters import number_in
from fieldspecs.links.elements import element_at, lifted


def choices(request: Request, form: RecordForm) -> HttpResponse:
    row, query, own = row_at(request, form), request.POST.get("q", ""), form.subject.record_id
    found = []
    if row is not None:
        field = row.as_field()
        field = lifted(field, form.spec, element_at(field, form.spec, _typed_in(request, row)))
        found = look_up(form.spec, field, query, record=form.record, record_id=own)
    return render(request, "editor/aids/_heading_choices.html", {"choices": found})


def link(request: Request, form: RecordForm) -> HttpResponse:
    """`what` is the record chosen, and `part` the key of the subfield that was typed in."""
    row, chosen = row_at(request, form), number_in(request.POST, "what")
    try:
        if row is None or not chosen:
            raise LookupError
        filled = field_row(linked_field(row.as_field(), chosen, form.spec, term=_typed_in(request, row)), new_key())
    except LookupError:
        return answer(request, form, remarks=[_("That record can no longer be linked. Look the heading up again.")])
    form.widget.highlighted = {filled.key}
    form.set_rows([filled if other is row else other for other in form.rows])
    form.remember_links()
    return redrawn(request, form)


def _typed_in(request: Request, row: FieldRow) -> int | None:
    """The index of the subfield that `part` names."""
    keys = [f"{row.key}-{subfield.key}" for subfield in row.kept_subfields]
    return keys.index(part) if (part := request.POST.get("part", "")) in keys else None
