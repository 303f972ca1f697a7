"""Whether records that have one heading say the same of it."""

from collections.abc import Sequence

from fieldspecs.editing.copying import derived
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import main_heading, shape_of
from fieldspecs.links.retirement import rules_of
from fieldspecs.normal_forms import normalize
from fieldspecs.notation import field_line
from fieldspecs.record import LEADER, Field, Record
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import unstamped

_NAMESAKE_KINDS = ("person", "family")
# The name itself, and its numeration in MARC 21 or its forename in UNIMARC.
_NAME_CODES = {"a", "b"}


def differences(records: Sequence[Record], spec: FormatSpec) -> list[list[Field]]:
    """For each record, the fields that some other lacks. Stamps and record numbers do not count."""
    said = [
        [
            (field, text)
            for field in (Field(LEADER, value=record.leader), *record.fields)
            if (text := _text(field, spec))
        ]
        for record in records
    ]
    shared = set.intersection(*({text for _, text in fields} for fields in said))
    return [[field for field, text in fields if text not in shared] for fields in said]


def is_bare_name(records: Sequence[Record], spec: FormatSpec) -> bool:
    """Whether namesakes would have the same heading: it has no date or qualifier, and no identifier is shared."""
    found = main_heading(records[0], spec)
    if found is None or found[1].kind not in _NAMESAKE_KINDS:
        return False
    coded = conventions(spec.name).undifferentiated
    if coded and any(coded.place.read(record) in tuple(coded.codes) for record in records):
        return True
    tags = rules_of(spec).entity_numbers
    identifiers = ({field.first("a") for field in record.fields if field.tag in tags} for record in records)
    codes = {part.code for part in found[0].subfields} - shape_of(found[1]).control
    return codes <= _NAME_CODES and not any(set.intersection(*identifiers))


def _text(field: Field, spec: FormatSpec) -> str:
    """What is compared of a field; empty for one that is only a stamp or a record number."""
    if field.tag == LEADER:
        # The type of record and its level.
        return f"{LEADER} {(field.value or '')[6:7]}{(field.value or '')[17:18]}"
    rules = rules_of(spec)
    if field.tag in rules.entity_numbers:
        return field_line(field)
    if field.tag in rules.cancelled or (plain := unstamped(field, spec)) is None:
        return ""
    # A record that is derived from another has none of its numbers, nor its date of entry or its agency.
    kept = derived(Record("", (plain,)), spec, agency="", country="").fields
    return normalize("NFC", field_line(kept[0])) if kept else ""
