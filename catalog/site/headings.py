"""Headings in pages. Every template has these tags."""

from functools import lru_cache
from typing import Protocol

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext as _

from catalog.site.language import localised
from catalog.site.profile import current_profile
from fieldspecs.headings.display import SUBDIVISION_DASH, main_heading, shape_of, subdivided, subdivided_by_key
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
    return _marked(subdivided(field, definition), definition)


@register.simple_tag
def indexed_heading(text: str, key: str, format_name: str) -> str:
    """A heading of which the index holds only the text and the comparison key."""
    definition = _most_subdivided(current_profile().spec(format_name))
    return _marked(subdivided_by_key(text, key, shape_of(definition).subdivisions), definition)


@lru_cache(maxsize=32)
def _most_subdivided(spec: FormatSpec) -> FieldSpec | None:
    """Within a format, a subdivision has the same code in every kind of heading."""
    headings = (definition for definition in spec.fields.values() if definition.role == "heading")
    return max(headings, key=lambda definition: len(shape_of(definition).subdivisions), default=None)


def _marked(parts: list[tuple[str, str]], definition: FieldSpec | None) -> str:
    def dash(code: str, is_first: bool) -> str:
        if not code or definition is None:
            return ""
        label, text = localised(definition.subfields[code].label), "" if is_first else SUBDIVISION_DASH
        return format_html('<wbr><span data-subdivision="{}" title="{}">{}</span>', code, label, text)

    return format_html_join("", "{}{}", ((dash(code, not index), text) for index, (code, text) in enumerate(parts)))
