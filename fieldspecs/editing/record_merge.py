"""What the survivor of a merge, or a successor of a split, takes from the record that it replaces."""

import re
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from itertools import zip_longest
from typing import Literal

from fieldspecs.compare.alignment import comparable
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import comparison_key, main_heading
from fieldspecs.links.pointers import roles_of
from fieldspecs.links.retirement import Linkage, rules_of, with_cancelled
from fieldspecs.links.rewriting import variant_field
from fieldspecs.notation import field_line
from fieldspecs.record import Field, Record, Subfield
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.validation.repairs import repair_all

Fate = Literal["chosen", "stays", "left", "cancelled", "twin", "mutual"]
"""`chosen`: up to the cataloguer. `left` with the retired record. `twin`: the survivor says the same already.
`mutual`: a link between the two records, which would point to itself."""

_CODED_BY_HEADING = ("tracingEvaluation", "nameDifferentiation", "entityType")


@dataclass(frozen=True)
class Entry:
    """A field of one of the records."""

    key: str
    """Follows from what the field says, so that a choice outlasts an edit of the other fields."""
    field: Field
    fate: Fate
    is_default: bool = False


@dataclass(frozen=True)
class Row:
    """Fields side by side: the survivor's, then the other record's."""

    own: Entry | None
    other: Entry | None
    slot: str = ""
    """Set when only one of the two can be kept: `heading`, or a tag that does not repeat."""

    @property
    def entries(self) -> list[Entry]:
        return [entry for entry in (self.own, self.other) if entry]


def entries_of(record: Record, spec: FormatSpec, prefix: str = "") -> list[Entry]:
    """Each field, with what becomes of it when its record is replaced."""
    rules, entries = rules_of(spec), list[Entry]()
    seen: set[str] = set()
    for field in record.fields:
        key = prefix + sha256(field_line(field).encode(errors="replace")).hexdigest()[:10]
        while key in seen:
            key += "x"
        seen.add(key)
        is_number = field.tag in ("001", *rules.own_address, *rules.cancelled) and field.tag not in rules.entity_numbers
        fate: Fate = "cancelled" if is_number else "left" if field.tag in rules.kept_apart else "chosen"
        entries.append(Entry(key, field, fate, fate == "chosen"))
    return entries


def compare(
    survivor: Record, other: Record, spec: FormatSpec, links: Mapping[Field, Hashable], mutual: Collection[Field]
) -> list[Row]:
    """Both records in tag order, their headings together. `links` is equal for two fields that make the same link."""

    def meaning(field: Field) -> Hashable:
        definition = spec.field(field.tag)
        if definition and definition.role in ("heading", "variant"):
            return definition.role, comparison_key(field, definition)
        plain = comparable(field, spec) or field
        return links.get(field) or plain.without(rules_of(spec).linkage.subfield)

    own, theirs = (
        [Entry(entry.key, entry.field, "mutual") if entry.field in mutual else entry for entry in entries]
        for entries in (entries_of(survivor, spec, "s"), entries_of(other, spec, "o"))
    )
    own = [Entry(e.key, e.field, "stays") if e.fate in ("left", "cancelled") else e for e in own]
    first, second = _take_heading(own, survivor, spec), _take_heading(theirs, other, spec)
    rows = [_either(first, second, "heading")] if first or second else []
    for tag in sorted({entry.field.tag for entry in (*own, *theirs)}):
        left, right = ([entry for entry in entries if entry.field.tag == tag] for entries in (own, theirs))
        if any(entry.fate in ("stays", "left", "cancelled") for entry in (*left, *right)):
            rows += [Row(*pair) for pair in zip_longest(left, right)]
            continue
        definition = spec.field(tag)
        waiting = {meaning(entry.field): entry for entry in reversed(right) if entry.fate == "chosen"}
        for entry in left:
            if entry.fate == "chosen" and (twin := waiting.pop(meaning(entry.field), None)):
                right.remove(twin)
                rows.append(Row(entry, Entry(twin.key, twin.field, "twin")))
            elif definition and not definition.repeatable and right:
                rows.append(_either(entry, right.pop(0), tag))
            else:
                rows.append(Row(entry, None))
        rows += [Row(None, _unless_paralleled(entry, survivor, spec)) for entry in right]
    return sorted(rows, key=lambda row: row.entries[0].field.tag)


def absorbed(survivor: Record, other: Record, spec: FormatSpec, rows: Sequence[Row], kept: Collection[str]) -> Record:
    """The survivor with the fields whose keys are `kept`, each lost heading as a variant, and the cancelled numbers."""
    rules = rules_of(spec)
    shift = max((number for field in survivor.fields for number in _linkage_numbers(field, rules.linkage)), default=0)
    fields: list[Field | None] = [*survivor.fields]
    added, lost = list[Field](), list[Field]()
    for row in rows:
        own, theirs = (
            e and (e.fate == "stays" or (e.fate == "chosen" and e.key in kept)) for e in (row.own, row.other)
        )
        if row.slot and (own or not theirs):
            own, theirs = True, False
        incoming = _shifted(row.other.field, rules.linkage, shift) if row.other else None
        if row.own and not own:
            fields[fields.index(row.own.field)] = incoming if row.slot else None
            lost.append(row.own.field)
        if incoming and theirs and not (row.slot and row.own):
            added.append(incoming)
        elif incoming and not theirs and row.other and row.other.fate == "chosen":
            lost.append(incoming)
    result = Record(survivor.leader, tuple(filter(None, fields)))
    for field in added:
        result = result.with_field(field)
    result = with_cancelled(result, other, spec, (field for field in lost if field.tag in rules.entity_numbers))
    return _settled(result, lost, spec, survivor)


def inherited(
    heir: Record, former: Record, spec: FormatSpec, fields: Iterable[Field], taken: Collection[str]
) -> Record:
    """A successor with some `fields` of the split record, its heading as a variant, and its numbers as cancelled.

    `taken` are the comparison keys of the successors' headings, with which a variant would conflict.
    """
    linkage, before = rules_of(spec).linkage, heir
    shift = max((number for field in heir.fields for number in _linkage_numbers(field, linkage)), default=0)
    for field in fields:
        definition = spec.field(field.tag)
        if field not in heir.fields and not (definition and not definition.repeatable and heir.first(field.tag)):
            heir = heir.with_field(_shifted(field, linkage, shift))
    headings = [field for field in former.fields if spec.is_heading(field.tag) and _key(field, spec) not in taken]
    lost = [_shifted(field, linkage, shift) for field in headings]
    return _settled(with_cancelled(heir, former, spec), lost, spec, before)


def _key(field: Field, spec: FormatSpec) -> str:
    definition = spec.field(field.tag)
    return comparison_key(field, definition) if definition else ""


def _take_heading(entries: list[Entry], record: Record, spec: FormatSpec) -> Entry | None:
    found = main_heading(record, spec)
    return entries.pop(next(at for at, entry in enumerate(entries) if entry.field is found[0])) if found else None


def _either(own: Entry | None, other: Entry | None, slot: str) -> Row:
    if own is None or other is None:
        return Row(own, other)
    return Row(own, Entry(other.key, other.field, "chosen"), slot)


def _unless_paralleled(entry: Entry, survivor: Record, spec: FormatSpec) -> Entry:
    """A parallel heading is taken only in a language or script that the survivor's headings lack."""
    places = conventions(spec.name).preferred_form
    if spec.is_heading(entry.field.tag) and any(
        all(place.within(field) == place.within(entry.field) for place in places)
        for field in survivor.fields
        if spec.is_heading(field.tag)
    ):
        return Entry(entry.key, entry.field, entry.fate)
    return entry


def _settled(record: Record, lost: Sequence[Field], spec: FormatSpec, before: Record) -> Record:
    """Lost headings become variants, and no variant normalises to a heading or to another that was there first."""
    linkage = rules_of(spec).linkage
    for heading in (field for field in lost if spec.is_heading(field.tag)):
        if variant := variant_field(Record(record.leader, (heading,)), spec):
            definition = spec.field(variant.tag)
            codes = {linkage.subfield, *(place.code for place in conventions(spec.name).preferred_form)}
            marks = [p for p in heading.subfields if p.code in codes and definition and p.code in definition.subfields]
            record = record.with_field(variant.with_subfields([*marks, *variant.subfields]))
    seen = {_key(field, spec) for field in record.fields if spec.is_heading(field.tag)}
    dropped = set()
    variants = [(at, field) for at, field in enumerate(record.fields) if roles_of(spec)[field.tag] == "variant"]
    own = {_key(field, spec) for _, field in variants if field in before.fields} - seen
    # Counted, since a lost heading may become the very variant that an earlier merge left.
    earlier = Counter(before.fields)
    for at, field in variants:
        key = _key(field, spec)
        earlier[field] -= 1
        if key in seen or (key in own and earlier[field] < 0):
            dropped.add(at)
        elif key not in own:
            seen.add(key)
    record = Record(record.leader, tuple(field for at, field in enumerate(record.fields) if at not in dropped))
    return repair_all(_paired(record, spec, linkage), spec, _CODED_BY_HEADING)[0]


def _linkage_numbers(field: Field, linkage: Linkage) -> list[int]:
    found = (re.search(linkage.number, value) for value in field.values(linkage.subfield))
    return [int(match[0]) for match in found if match and int(match[0])]


def _relinked(field: Field, linkage: Linkage, start: str, number: int) -> Field:
    def value(old: str) -> str:
        return start + re.sub(linkage.number, f"{number:02}", old, count=1)[len(start) :]

    parts = (Subfield(p.code, value(p.value)) if p.code == linkage.subfield else p for p in field.subfields)
    return field.with_subfields(parts)


def _shifted(field: Field, linkage: Linkage, shift: int) -> Field:
    """Both records number their pairs of fields from 1."""
    numbers = _linkage_numbers(field, linkage)
    return _relinked(field, linkage, "", numbers[0] + shift) if numbers and shift else field


def _paired(record: Record, spec: FormatSpec, linkage: Linkage) -> Record:
    """An 880 follows its partner's new tag. Without a partner it stands alone, as a variant if it was a heading."""
    if not linkage.alternate:
        return record
    numbered = [(field, number) for field in record.fields for number in _linkage_numbers(field, linkage)[:1]]
    partners = {number: field.tag for field, number in numbered if field.tag != linkage.alternate}
    answered = {number for field, number in numbered if field.tag == linkage.alternate}
    for field, number in numbered:
        if field.tag == linkage.alternate:
            tag = (field.first(linkage.subfield) or "")[:3]
            if spec.is_heading(tag):
                tag = spec.outline.blocks["variant"][0] + tag[1:]
            new = _relinked(field, linkage, partners.get(number, tag), number if number in partners else 0)
        elif number not in answered:
            new = field.without(linkage.subfield)
        else:
            continue
        record = record.replacing(record.fields.index(field), new)
    return record
