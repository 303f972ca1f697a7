"""What of a record the public may see: all but what its definitions mark `public: false`, and what is local."""

from functools import lru_cache

from msgspec.structs import replace

from fieldspecs.record import Field, Record
from fieldspecs.spec.elements import FieldSpec
from fieldspecs.spec.formats import LOCAL, FormatSpec, is_local_tag


def public_record(record: Record, spec: FormatSpec) -> Record:
    return Record(record.leader, tuple(field for field in public_fields(record, spec) if field is not None))


def public_fields(record: Record, spec: FormatSpec) -> list[Field | None]:
    """For each field: itself when it is all public, else a copy without the other subfields, or None."""
    shown = [_public_part(field, spec) for field in record.fields]
    if hidden := {_pairing(field) for field, part in zip(record.fields, shown, strict=True) if part is None} - {None}:
        # A field and its 880 say the same, though only one may have the indicator that makes it private.
        return [None if part and _pairing(part) in hidden else part for part in shown]
    return shown


@lru_cache(maxsize=32)
def profile_marks(spec: FormatSpec) -> str:
    """A text that changes whenever the library's profile marks something else as public or not."""
    marks = [
        f"{tag}${code}={element['public']}"
        for tag, field in spec.overlay.fields.items()
        for code, element in [("", field), *field.get("subfields", {}).items()]
        if "public" in element
    ]
    return " ".join([spec.name, *sorted(marks)])


def _public_part(field: Field, spec: FormatSpec) -> Field | None:
    definition = spec.definition_of(field)
    if definition is None or (rules := _rules(definition)) is None:
        return None
    private_indicators, codes = rules
    if field.ind1 in private_indicators:
        return None
    for subfield in field.subfields:
        if subfield.code not in codes:
            kept = tuple([part for part in field.subfields if part.code in codes])
            return replace(field, subfields=kept) if kept else None
    return field


@lru_cache(maxsize=4096)
def _rules(definition: FieldSpec) -> tuple[frozenset[str], frozenset[str]] | None:
    """The values of the first indicator that make a field private, and its public subfields. None when it never is."""
    # A linked definition here is that of an 880 whose `$6` names no defined field.
    is_local = definition.extension == LOCAL or (definition.extension and is_local_tag(definition.tag))
    if definition.public is False or definition.linked or (is_local and not (definition.public or definition.role)):
        return None
    indicators = definition.indicator1.codes if definition.indicator1 and not definition.public else {}
    private = frozenset(value for value, meaning in indicators.items() if not meaning.public)
    return private, frozenset(code for code in map(chr, range(128)) if _is_public(code, definition))


def _is_public(code: str, field: FieldSpec) -> bool:
    subfield = field.subfields.get(code)
    if subfield and subfield.public is not None:
        return subfield.public
    if field.role and not (subfield.control if subfield else code.isdigit()):
        return True  # It is part of the text of a heading.
    if code.isdigit():
        return code != "9"
    return subfield.extension != LOCAL if subfield else field.open


def _pairing(field: Field) -> tuple[str, str] | None:
    """What a field and its 880 have in common: the field's tag, and the occurrence number in `$6`."""
    tag, _, number = (field.first("6") or "").partition("/")[0].partition("-")
    return (tag if field.tag == "880" else field.tag, number) if number.strip("0") else None
