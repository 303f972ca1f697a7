"""Write a value where a format's conventions read it."""

from msgspec.structs import replace

from fieldspecs.headings.conventions import Place
from fieldspecs.record import Field, Record, Subfield


def with_value(record: Record, place: Place, value: str) -> Record:
    """A missing field or subfield is added. Positions are written only where the record has them."""
    field, is_whole = record.first(place.tag), place.span.start is None
    if not is_whole and not len(place.read(record)) == len(value) > 0:
        return record
    if field is None:
        return record.with_field(Field(place.tag, subfields=(Subfield(place.code, value),)))
    if not is_whole:
        text = (field.first(place.code) if place.code else field.value) or ""
        value = text[: place.span.start] + value + text[place.span.stop :]
    index, parts = record.fields.index(field), list(field.subfields)
    if not place.code:
        return record.replacing(index, replace(field, value=value))
    at = next((at for at, part in enumerate(parts) if part.code == place.code), len(parts))
    parts[at : at + 1] = [Subfield(place.code, value)]
    return record.replacing(index, field.with_subfields(parts))
