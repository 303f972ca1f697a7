"""Headings in pages. Every template has these tags."""

from typing import Protocol

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext as _

from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs.headings.display import SUBDIVISION_DASH, main_heading, subdivided
from fieldspecs.record import Field, Record
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import FormatSpec

register = template.Library()


class _Version(Protocol):
    @property
    def marc(self) -> Record: ...

    @property
    def spec(self) -> FormatSpec: ...


@register.simple_tag
def heading(version: _Version, position: int | None = None) -> str:
    """The heading of a revision or a version, or the form that is at `position` among its fields."""
    record, spec = version.marc, version.spec
    # The record may have changed since `position` was read from the index.
    if position is not None and position < len(record.fields):
        return field_heading(record.fields[position], spec.definition_of(record.fields[position]))
    return record_heading(record, spec.name)


@register.simple_tag
def record_heading(record: Record, format_name: str) -> str:
    """The heading of a record that may be stored nowhere, such as one in a file."""
    main = main_heading(record, current_profile().spec(format_name))
    return (main and field_heading(*main)) or _("(no heading)")


@register.simple_tag
def field_heading(field: Field, definition: FieldSpec | None) -> str:
    """The same text as everywhere else, with the dash of each subdivision marked for the stylesheet."""

    def dash(code: str, is_first: bool) -> str:
        if not code or definition is None:
            return ""
        label, text = localised(definition.subfields[code].label), "" if is_first else SUBDIVISION_DASH
        return format_html('<wbr><span data-subdivision="{}" title="{}">{}</span>', code, label, text)

    parts = enumerate(subdivided(field, definition))
    return format_html_join("", "{}{}", ((dash(code, not index), text) for index, (code, text) in parts))
