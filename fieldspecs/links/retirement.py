"""How a record says that others replace it: a format's `merging.yaml`. See docs/developers/definitions.md."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import cache
from typing import NamedTuple

from fieldspecs.headings.conventions import Place, Section, decoded
from fieldspecs.headings.display import heading_text
from fieldspecs.headings.identifiers import identifier_key, link_number
from fieldspecs.headings.vocabularies import vocabulary_of
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import DEFINITIONS, FormatSpec
from fieldspecs.stamps import status, with_status
from fieldspecs.text import Text, read_yaml

# UNIMARC has no other status, and LC uses it with a 682 too. Only the note tells whether the record was replaced.
_DELETED = "d"
_MERGED = Text("This heading has been replaced by", "Cette vedette a été remplacée par")
_SPLIT = Text("This heading has been split into", "Cette vedette a été scindée en")


class Statuses(Section, frozen=True):
    merged: str
    split: str


class Note(Section, frozen=True):
    tag: str
    text: str
    heading: str
    number: str = ""
    date: str = ""


class Linkage(Section, frozen=True):
    subfield: str
    number: str
    alternate: str = ""


class MergingRules(Section, frozen=True):
    statuses: Statuses
    note: Note
    own_number: Place
    cancelled: dict[str, str]
    entity_numbers: frozenset[str]
    kept_apart: frozenset[str]
    linkage: Linkage
    own_address: dict[str, Place] = {}


class Succession(NamedTuple):
    """What a retired record says of those that replace it."""

    is_split: bool
    headings: list[str]
    numbers: list[str]


@cache
def merging_rules(format_name: str) -> MergingRules | None:
    """None for a format whose records are not merged."""
    path = DEFINITIONS / format_name / "merging.yaml"
    return decoded(read_yaml(path), MergingRules) if path.is_file() else None


def succession(record: Record, format_name: str) -> Succession | None:
    """None for a record that is in use, or that was deleted and not replaced."""
    rules = merging_rules(format_name)
    if rules is None or status(record) not in (rules.statuses.merged, rules.statuses.split, _DELETED):
        return None
    headings, numbers = (
        [value for note in record.tagged(rules.note.tag) for value in note.values(code) if value.strip()]
        for code in (rules.note.heading, rules.note.number)
    )
    if status(record) != _DELETED:
        return Succession(status(record) == rules.statuses.split, headings, numbers)
    return Succession(len(headings) > 1, headings, numbers) if headings or numbers else None


def rules_of(spec: FormatSpec) -> MergingRules:
    """For a format that is known to have some."""
    if (rules := merging_rules(spec.name)) is None:
        raise ValueError(f"{spec.name} records are not merged")
    return rules


def retired(record: Record, spec: FormatSpec, successors: Sequence[Record], today: date) -> Record:
    """`record` as replaced by one record or split among several. The note is in its language of cataloguing."""
    rules, is_split = rules_of(spec), len(successors) > 1
    note, language = rules.note, "fr" if vocabulary_of(record, spec.name).language == "fre" else "en"
    parts = [(note.text, (_SPLIT if is_split else _MERGED).in_language(language))]
    for successor in successors:
        parts += [
            (note.heading, heading_text(successor, spec).strip()),
            (note.number, link_number(successor, spec.name)),
        ]
    parts.append((note.date, f"{today:%Y%m%d}"))
    field = Field(note.tag, subfields=tuple(Subfield(code, value) for code, value in parts if code and value))
    record = Record(record.leader, tuple(other for other in record.fields if other.tag != note.tag))
    return with_status(record.with_field(field), rules.statuses.split if is_split else rules.statuses.merged)


def with_cancelled(heir: Record, former: Record, spec: FormatSpec, more: Iterable[Field] = ()) -> Record:
    """`heir` with the record numbers of `former`, and the numbers in `more`, as cancelled ones. None is given twice."""
    rules = rules_of(spec)
    own = [(rules.own_number, link_number(former, spec.name))]
    own += [(place, former.control(tag) or "") for tag, place in rules.own_address.items()]
    fields = [Field(place.tag, subfields=(Subfield(place.code, value),)) for place, value in own if value]
    fields += [field for field in former.fields if field.tag in rules.cancelled.keys() - rules.entity_numbers]
    for field in (*fields, *more):
        heir = _with_cancelled(heir, field, spec, rules.cancelled[field.tag])
    return heir


def _with_cancelled(heir: Record, field: Field, spec: FormatSpec, code: str) -> Record:
    valid = next((number.subfield for number in spec.outline.identifiers if number.tag == field.tag), "a")
    held = {identifier_key(part.value) for other in heir.tagged(field.tag) for part in other.subfields}
    parts = [
        Subfield(code, part.value) if part.code == valid else part
        for part in field.subfields
        if part.code not in (valid, code) or identifier_key(part.value) not in held
    ]
    if not (numbers := [part for part in parts if part.code == code]):
        return heir
    definition, first = spec.field(field.tag), heir.first(field.tag)
    if first and definition and not definition.repeatable:
        return heir.replacing(heir.fields.index(first), first.with_subfields([*first.subfields, *numbers]))
    return heir.with_field(field.with_subfields(parts))
