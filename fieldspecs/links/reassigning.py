"""Point some of a record's links to other records, without making one link twice."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import shape_of
from fieldspecs.keys import naco_key
from fieldspecs.links.numbers import KOHA
from fieldspecs.links.pointers import Pointer, pointers, pointers_in
from fieldspecs.links.relations import wording
from fieldspecs.links.rewriting import linked_field
from fieldspecs.links.updating import updated_field, updated_record
from fieldspecs.record import Field, Record
from fieldspecs.spec.formats import FormatSpec


class Move(NamedTuple):
    pointer: Pointer
    former: Record
    targets: Sequence[Record]
    """With several, the link is repeated for each."""


def reassigned(record: Record, spec: FormatSpec, moves: Sequence[Move], target_spec: FormatSpec) -> Record:
    """Subdivisions and control subfields are kept. Of links that end up the same, the first stays."""
    moves = _one_a_heading(moves)
    copies: dict[int, list[Field]] = {move.pointer.index: [] for move in moves}
    # From the end, since a number added after one term of a field shifts the next.
    for pointer, former, targets in sorted(moves, key=lambda move: move.pointer.term or 0, reverse=True):
        field = record.fields[pointer.index]
        record = updated_record(record, pointer, spec, targets[0], target_spec, former)
        copies[pointer.index] += [
            updated_field(pointer, field, spec, target, target_spec, former)
            if pointer.role != "term"
            else linked_field(Field(field.tag, field.ind1, field.ind2), spec, target, target_spec)
            for target in targets[1:]
        ]
    fields = {index: [record.fields[index], *more] for index, more in copies.items()}
    result = record
    for index in sorted(fields, reverse=True):
        result = result.replacing(index, *fields[index])
    written = [field for some in fields.values() for field in some]
    return _without_doubles(result, spec, {_end(found) for field in written for found in pointers_in(field, spec)})


def bearing(pointer: Pointer, spec: FormatSpec) -> tuple[Hashable, ...]:
    """What a link says of its target, such as a relation or a relator. Empty for a bare link."""
    rules = conventions(spec.name)
    neutral = {rules.number.subfield, rules.source.subfield, rules.source.language, rules.relations.subfield}
    neutral |= {*rules.copies, *rules.relations.phrase, "1", "6", KOHA}
    if pointer.role != "term":
        codes = shape_of(pointer.definition).control - neutral
    else:
        codes = frozenset(pointer.definition.subfields) - {rules.terms[pointer.field.tag].term, *"0126"}
    said: list[Hashable] = [(part.code, naco_key(part.value)) for part in pointer.field.subfields if part.code in codes]
    if pointer.role == "related" and (words := wording(pointer.field, spec)):
        said.append(naco_key(words.en))
    return tuple(said)


def _one_a_heading(moves: Sequence[Move]) -> list[Move]:
    """Of the links of one heading the first, which is the longest. A 1XX or a 240 cannot go to several records."""
    first: dict[tuple[int, int | None], Move] = {}
    for move in moves:
        pointer = move.pointer
        if len(move.targets) == 1 or (pointer.definition.role != "heading" and pointer.name_index is None):
            first.setdefault((pointer.index, pointer.term), move)
    return list(first.values())


def _end(pointer: Pointer) -> Hashable:
    if pointer.element is not None:
        # Two subject strings that share an element are still two.
        return pointer.field.tag, pointer.field.subfields
    numbers = frozenset(pointer.field.subfields[at].value for at in pointer.numbers)
    return pointer.field.tag, pointer.keys[:1], numbers


def _without_doubles(record: Record, spec: FormatSpec, ends: set[Hashable]) -> Record:
    """A bare link also gives way to one that names its relation."""
    whole = [pointer for pointer in pointers(record, spec) if pointer.role != "base" and not _is_subdivision(pointer)]
    found = [(pointer, bearing(pointer, spec)) for pointer in whole if _end(pointer) in ends]
    telling = {_end(pointer) for pointer, said in found if said}
    seen, doubles = set(), []
    for pointer, said in found:
        if (_end(pointer), said) in seen or (not said and _end(pointer) in telling):
            doubles.append(pointer)
        seen.add((_end(pointer), said))
    for index in sorted({pointer.index for pointer in doubles}, reverse=True):
        field, own = record.fields[index], [pointer for pointer in doubles if pointer.index == index]
        gone = {at for pointer in own for at in (pointer.term, *pointer.numbers)}
        rest = field.with_subfields(part for at, part in enumerate(field.subfields) if at not in gone)
        has_other_terms = own[0].role == "term" and len(own) < len(pointers_in(field, spec))
        record = record.replacing(index, *([rest] if has_other_terms else []))
    return record


def _is_subdivision(pointer: Pointer) -> bool:
    return pointer.element is not None and pointer.element.start > 0
