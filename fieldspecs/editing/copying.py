"""Start a record from another: the same entity from another system, or another entity like it."""

from datetime import date

from msgspec.structs import replace

from fieldspecs.editing.conventions import DateEntered, Origin, conventions
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import maintained_tags, with_status

# Standard numbers (ISNI, ORCID and the like) name the entity, so a derived record cannot share them either.
_NUMBER_SYNTAXES = ("isni",)
_NUMBER_RULES = ("standard_identifier",)


def copied(record: Record, spec: FormatSpec) -> Record:
    """Another system's record, about to get a number of ours. Its own number is kept as a source number."""
    maintained = maintained_tags(spec)
    copy = Record(record.leader, tuple(field for field in record.fields if field.tag not in maintained))
    number = (record.control("001") or "").rstrip()
    if not number:
        return copy
    agency = record.control("003") if "003" in maintained else None
    place = conventions(spec.name).source_number
    kept = Field(place.tag, subfields=(Subfield(place.subfield, f"({agency.strip()}){number}" if agency else number),))
    # A converted record already has its number there, after the issuer's code.
    held = (field.first(place.subfield) or "" for field in copy.tagged(place.tag))
    is_held = kept in copy.fields or (not agency and any(each.endswith(f"){number}") for each in held))
    return copy if is_held else copy.with_field(kept)


def derived(record: Record, spec: FormatSpec, *, agency: str, country: str) -> Record:
    """A new record of our own, made today, with none of the numbers that identify the model."""
    rules, today = conventions(spec.name), date.today()
    numbers = {"001", "003", "005", *(identifier.tag for identifier in spec.outline.identifiers)}
    origin = record.first(rules.origin.tag)
    fields = []
    for field in record.fields:
        if field is origin:
            fields.append(_ours(field, rules.origin, agency, country, today))
        elif field.tag == rules.date_entered.tag:
            fields.append(_dated(field, rules.date_entered, today))
        elif field.tag not in (*numbers, rules.origin.tag) and not _is_standard_number(field, spec):
            fields.append(field)
    return with_status(Record(record.leader, tuple(fields)), "n")


def _is_standard_number(field: Field, spec: FormatSpec) -> bool:
    definition = spec.field(field.tag)
    if definition is None:
        return False
    syntaxes = (part.syntax for part in definition.subfields.values())
    return any(rule in _NUMBER_RULES for rule in definition.rules) or any(s in _NUMBER_SYNTAXES for s in syntaxes)


def _ours(field: Field, origin: Origin, agency: str, country: str, today: date) -> Field:
    values = {**dict.fromkeys(origin.agency, agency), origin.country: country, origin.date: f"{today:%Y%m%d}"}
    kept = (part for part in field.subfields if part.code not in origin.drop)
    return field.with_subfields(Subfield(part.code, values.get(part.code, part.value)) for part in kept)


def _dated(field: Field, entered: DateEntered, today: date) -> Field:
    def dated(value: str) -> str:
        day = today.strftime(entered.format)
        return day + value[len(day) :]

    if field.value is not None:
        return replace(field, value=dated(field.value))
    return field.with_subfields(
        replace(part, value=dated(part.value)) if part.code == entered.subfield else part for part in field.subfields
    )
