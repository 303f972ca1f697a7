"""The definitions' templates, filled in with this library's agency and a language of cataloguing."""

from collections.abc import Collection

from catalog.site.profile import current_profile
from fieldspecs.record import Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.spec.templates import new_record


def blank_record(spec: FormatSpec, template: str, language: str = "") -> Record:
    """`language` is a person's own language of cataloguing. Without one, the library's is used."""
    return new_record(spec, template, **current_profile().template_values(language))


def blank_like(spec: FormatSpec, tags: Collection[str], language: str = "") -> Record:
    """The first template for the heading among `tags`, or else the first of all."""
    headings = set(filter(spec.is_heading, tags))
    blanks = [blank_record(spec, name, language) for name in spec.templates]
    return next((blank for blank in blanks if any(field.tag in headings for field in blank.fields)), blanks[0])


def completed(record: Record, spec: FormatSpec, language: str) -> Record:
    """With the coded and source fields that it lacks, as when only a record's variable fields were copied."""
    tags = {field.tag for field in record.fields}
    for field in blank_like(spec, tags, language).fields:
        if field.tag not in tags and field.tag in (*spec.required, *spec.outline.recommended):
            record = record.with_field(field)
    return record
