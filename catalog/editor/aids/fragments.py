"""What the editor's page fetches through htmx: one row, a list of choices, or help."""

import re

from django.core.exceptions import BadRequest
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.access import Request, requires
from catalog.accounts.models import Role
from catalog.editor.aids.field_choices import fields_like, matching_fields, matching_subfields
from catalog.editor.form.blanks import blank_like
from catalog.editor.form.rows import FieldRow, SubfieldRow, leader_of, new_key, record_of, row_to_fill, rows_from
from catalog.editor.form.widgets import RecordWidget
from catalog.editor.subject import spec_or_404
from catalog.site.language import interface_language
from fieldspecs.files.text.pasted import split_subfields
from fieldspecs.notation import record_lines
from fieldspecs.record import LEADER, is_control_tag
from fieldspecs.spec.codelists import CODELISTS, codelist
from fieldspecs.spec.elements import IndicatorSpec
from fieldspecs.spec.formats import FormatSpec, is_local_tag
from fieldspecs.spec.parts import parts_of
from fieldspecs.spec.templates import new_field

_MOST_FIELDS = 30


@requires(Role.CATALOGUER)
def subfield(request: Request, format_name: str) -> HttpResponse:
    """An empty subfield for the field with this `key` and `tag`, which already has the codes in `present`."""
    spec, asked = spec_or_404(format_name), request.GET
    key, code, owner = asked.get("key", ""), asked.get("code", ""), spec.field(asked.get("tag", ""))
    if not re.fullmatch("[0-9a-z]+", key) or not re.fullmatch("[0-9A-Za-z]", code):
        raise BadRequest
    definition = owner.subfields.get(code) if owner else None
    if definition and not definition.repeatable and code in asked.get("present", ""):
        return _refusal(_("$%(code)s is not repeatable, and this field already has it.") % {"code": code})
    widget = RecordWidget(spec, request.user.label_languages)
    return HttpResponse(widget.subfield(key, SubfieldRow(new_key(), code, ""), owner, asked.get("leader", "")))


@requires(Role.CATALOGUER)
def field(request: Request, format_name: str) -> HttpResponse:
    """An empty field for a record that already has the tags in `present`, with the subfield `code` if one is named."""
    spec, tag = spec_or_404(format_name), request.GET.get("tag", "")
    definition = spec.field(tag)
    present = request.GET.get("present", "").split()
    if definition is None and not is_local_tag(tag):
        if tag not in present:
            raise BadRequest
        return _refusal(_("Field %(tag)s cannot be added: the format does not define it.") % {"tag": tag})
    if not any(choice.is_available for choice in matching_fields(spec, tag, present)):
        return _refusal(_("Field %(tag)s cannot be added: the record may have only one such field.") % {"tag": tag})
    # A missing 008 comes already coded for this kind of heading.
    is_basic = tag not in present and tag in (*spec.required, *spec.outline.recommended)
    start = blank_like(spec, present, request.user.cataloguing_language).first(tag) if is_basic else None
    row = row_to_fill(start or new_field(tag, definition), new_key())
    code = request.GET.get("code", "")
    if definition and code in definition.subfields and all(part.code != code for part in row.subfields):
        row.subfields.append(SubfieldRow(new_key(), code, ""))
    return HttpResponse(RecordWidget(spec, request.user.label_languages).field(row, request.GET.get("leader", "")))


@requires(Role.CATALOGUER)
@require_POST
def redraw(request: Request, format_name: str) -> HttpResponse:
    """The last field sent, drawn again: its labels or grid depend on something that has changed, or on a new `tag`."""
    rows = rows_from(request.POST)
    if not rows:
        raise BadRequest
    spec = spec_or_404(format_name)
    if "tag" in request.POST:
        _change_tag(rows[-1], request.POST["tag"], spec)
    return HttpResponse(RecordWidget(spec, request.user.label_languages).field(rows[-1], leader_of(rows)))


def _change_tag(row: FieldRow, tag: str, spec: FormatSpec) -> None:
    """Subfields stay as they are. An indicator stays if it means the same in the new field; else it starts afresh."""
    old, new = spec.field(row.tag), spec.field(tag)
    if row.value is not None or tag == LEADER or is_control_tag(tag) or not (new or is_local_tag(tag)):
        raise BadRequest
    row.tag = tag
    if new is None or new.linked:
        return
    start = new_field(tag, new)
    if not _still_holds(row.ind1, old.indicator1 if old else new.indicator1, new.indicator1):
        row.ind1 = start.ind1
    if not _still_holds(row.ind2, old.indicator2 if old else new.indicator2, new.indicator2):
        row.ind2 = start.ind2


def _still_holds(code: str, old: IndicatorSpec | None, new: IndicatorSpec | None) -> bool:
    return bool(old and new and code in old.codes and code in new.codes and old.codes[code].en == new.codes[code].en)


@requires(Role.CATALOGUER)
@require_POST
def split(request: Request, format_name: str) -> HttpResponse:
    """An offer to split a subfield's `value` at its delimiters, with the rows that would result; or nothing."""
    spec, asked = spec_or_404(format_name), request.POST
    key, code, value = asked.get("key", ""), asked.get("code", ""), asked.get("value", "")
    if not re.fullmatch("[0-9a-z]+", key):
        raise BadRequest
    parts = split_subfields(value, code)
    if len(parts) == 1 and (parts[0].code, parts[0].value.strip()) == (code, value.strip()):
        return HttpResponse()
    widget, owner = RecordWidget(spec, request.user.label_languages), spec.field(asked.get("tag", ""))
    rows = [SubfieldRow(new_key(), part.code, part.value) for part in parts]
    drawn = [widget.subfield(key, row, owner, asked.get("leader", "")) for row in rows]
    return render(request, "editor/_split.html", {"parts": parts, "rows": drawn})


@requires(Role.CATALOGUER)
@require_POST
def text(request: Request, format_name: str) -> HttpResponse:
    """The form's record as text, to copy out."""
    lines = record_lines(record_of(rows_from(request.POST)))
    return HttpResponse(format_html("<textarea>{}</textarea>", lines))


@requires(Role.CATALOGUER)
def field_choices(request: Request, format_name: str) -> HttpResponse:
    """Fields to add or, for the field with this `tag` and these `codes`, to change it into."""
    spec, asked = spec_or_404(format_name), request.GET
    query, present = asked.get("q", ""), asked.get("present", "").split()
    if "tag" in asked:
        choices = fields_like(spec, query, present, tag=asked["tag"], codes=asked.get("codes", ""))
    else:
        choices = matching_fields(spec, query, present)
    return render(request, "editor/aids/_field_choices.html", {"choices": choices[:_MOST_FIELDS]})


@requires(Role.CATALOGUER)
def subfield_choices(request: Request, format_name: str) -> HttpResponse:
    """The codes that a subfield may take in a field with this `tag`, whose other subfields are `present`."""
    spec, asked = spec_or_404(format_name), request.GET
    choices = matching_subfields(spec, asked.get("tag", ""), asked.get("q", ""), asked.get("present", ""))
    return render(request, "editor/aids/_subfield_choices.html", {"choices": choices})


@requires(Role.CATALOGUER)
def code_choices(request: Request, name: str) -> HttpResponse:
    if name not in CODELISTS:
        raise Http404
    choices = codelist(name).search(request.GET.get("q", ""), interface_language())
    return render(request, "editor/aids/_code_choices.html", {"choices": choices})


@requires(Role.CATALOGUER)
def field_help(request: Request, format_name: str) -> HttpResponse:
    spec = spec_or_404(format_name)
    definition = spec.field(request.GET.get("tag", ""))
    code = request.GET.get("code", "")
    parts = parts_of(definition) if definition else []
    part = next((part for part in parts if part.anchor in (code, f"subfield-{code}")), None)
    return render(request, "editor/aids/_help.html", {"spec": spec, "definition": definition, "part": part})


def _refusal(reason: str) -> HttpResponse:
    return HttpResponse(format_html("<p data-refusal>{}</p>", reason), status=409)
