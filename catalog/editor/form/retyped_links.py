"""A link's number goes with the heading that it was given for. Typing another heading over it takes the number away."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from catalog.links import resolving
from catalog.records.index.models import Identifier
from catalog.records.versions import RecordVersion
from fieldspecs.links.pointers import Pointer, pointers_in
from fieldspecs.record import Field
from fieldspecs.spec.formats import FormatSpec

# MARC 21 gives the address of the thing itself in $1, beside the record's number in $0.
_BESIDE = {"0": "1"}


@dataclass(frozen=True)
class Retyped:
    pointer: Pointer
    stale: tuple[int, ...]
    """Indexes of the subfields that identify the earlier heading."""

    @property
    def numbers(self) -> list[str]:
        return [self.pointer.field.subfields[index].value for index in self.stale]


def pairings(fields: Iterable[Field], spec: FormatSpec) -> list[str]:
    """Each number with its heading, as two digests, which is short enough for a page to carry."""
    return [
        f"{_digest(pointer.field.subfields[index].value)}:{_digest(pointer.keys[0])}"
        for field in fields
        for pointer in pointers_in(field, spec)
        if pointer.keys
        for index in _identifiers(pointer)
    ]


def retyped_links(record: RecordVersion, changed: Collection[int], known: Iterable[str]) -> list[Retyped]:
    """Among the fields at the `changed` indexes, the links whose numbers the `known` pairings give to other headings.

    Case, accents and punctuation do not make another heading. Nor does the present heading of the numbered record.
    """
    headings: dict[str, set[str]] = defaultdict(set)
    for pairing in known:
        number, _, heading = pairing.partition(":")
        headings[number].add(heading)
    found = []
    for index in changed:
        for pointer in pointers_in(record.marc.fields[index], record.spec, index):
            if stale := tuple(_stale(pointer, headings)):
                found.append(Retyped(pointer, stale))
    if not found:
        return []
    links = {(link.pointer.index, link.pointer.term): link for link in resolving.outgoing(record)}
    return [each for each in found if not _is_still_right(each, links[each.pointer.index, each.pointer.term])]


def _stale(pointer: Pointer, headings: dict[str, set[str]]) -> Iterator[int]:
    typed = set(map(_digest, pointer.keys))
    for index in _identifiers(pointer):
        earlier = headings.get(_digest(pointer.field.subfields[index].value))
        if typed and earlier and not typed & earlier:
            yield index


def _is_still_right(retyped: Retyped, link: resolving.Resolved) -> bool:
    if link.status != "linked" or link.target is None:
        return False
    own = {value.removeprefix(Identifier.ALIAS) for _, value in link.target.numbers}
    is_number_stale = not set(retyped.pointer.numbers).isdisjoint(retyped.stale)
    return is_number_stale and not own.isdisjoint(retyped.pointer.number_keys(link.target.spec.name))


def _identifiers(pointer: Pointer) -> list[int]:
    subfields = pointer.field.subfields
    if pointer.term is not None or not pointer.numbers:
        return list(pointer.numbers)
    beside = _BESIDE.get(subfields[pointer.numbers[0]].code)
    return [*pointer.numbers, *(index for index, part in enumerate(subfields) if part.code == beside)]


def _digest(text: str) -> str:
    return hashlib.sha256(text.strip().encode()).hexdigest()[:8]
