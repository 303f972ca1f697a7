"""A link's number goes with the heading that it was given for. Typing another heading over it takes the number away."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from msgspec.structs import replace

from catalog.links import resolving
from catalog.records.index.models import Identifier
from catalog.records.versions import RecordVersion
from fieldspecs.headings.conventions import conventions
from fieldspecs.links.pointers import Pointer, link_role, numbers_in, pointers_in
from fieldspecs.links.terms import attribute_pointers, identifiers_of
from fieldspecs.record import Field
from fieldspecs.spec.formats import FormatSpec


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
        for pointer in _pointers(field, spec)
        if pointer.keys
        for index in _identifiers(pointer, spec)
    ]


def retyped_links(record: RecordVersion, changed: Collection[int], known: Iterable[str]) -> list[Retyped]:
    """Among the fields at the `changed` indexes, the links whose numbers the `known` pairings give to other headings.

    Case, accents and punctuation do not make another heading. Nor does the present heading of the numbered record.
    """
    headings, spec, found = _headings(known), record.spec, []
    for index in changed:
        for pointer in _pointers(record.marc.fields[index], spec, index):
            # A name that has only an address came as a label, which is there to be inverted and completed.
            is_label = pointer.definition.kind in conventions(spec.name).names and not pointer.numbers
            if not is_label and (stale := tuple(_stale(pointer, headings, spec))):
                found.append(Retyped(pointer, stale))
    if not found:
        return []
    links = {(link.pointer.index, link.pointer.term): link for link in resolving.outgoing(record)}
    return [each for each in found if not _is_still_right(each, links.get((each.pointer.index, each.pointer.term)))]


def without_stale_addresses(field: Field, spec: FormatSpec, known: Iterable[str]) -> Field:
    """For a field in which a record of the catalogue was just chosen, which replaces its numbers only."""
    headings = _headings(known)
    stale = {at for each in _pointers(field, spec) for at in _stale(each, headings, spec) if at not in each.numbers}
    return replace(field, subfields=tuple(part for at, part in enumerate(field.subfields) if at not in stale))


def _pointers(field: Field, spec: FormatSpec, index: int = 0) -> list[Pointer]:
    return pointers_in(field, spec, index) or attribute_pointers(field, spec, index)


def _headings(known: Iterable[str]) -> dict[str, set[str]]:
    headings: dict[str, set[str]] = defaultdict(set)
    for pairing in known:
        number, _, heading = pairing.partition(":")
        headings[number].add(heading)
    return headings


def _stale(pointer: Pointer, headings: dict[str, set[str]], spec: FormatSpec) -> Iterator[int]:
    typed = set(map(_digest, pointer.keys))
    for index in _identifiers(pointer, spec):
        earlier = headings.get(_digest(pointer.field.subfields[index].value))
        if typed and earlier and not typed & earlier:
            yield index


def _is_still_right(retyped: Retyped, link: resolving.Resolved | None) -> bool:
    if link is None or link.status != "linked" or link.target is None:
        return False
    own = {value.removeprefix(Identifier.ALIAS) for _, value in link.target.numbers}
    is_number_stale = not set(retyped.pointer.numbers).isdisjoint(retyped.stale)
    return is_number_stale and not own.isdisjoint(retyped.pointer.number_keys(link.target.spec.name))


def _identifiers(pointer: Pointer, spec: FormatSpec) -> list[int]:
    """Its numbers, and addresses such as MARC 21's `$1`."""
    if pointer.element is not None:
        return list(pointer.numbers)
    field = pointer.field
    # Which numbers are a link's own is for the link to say.
    settled = numbers_in(field, conventions(spec.name)) if link_role(field.tag, spec) else ()
    others = (at for at in identifiers_of(field, pointer.term, spec) if at not in settled)
    return [*pointer.numbers, *(at for at in others if field.subfields[at].value.strip())]


def _digest(text: str) -> str:
    return hashlib.sha256(text.strip().encode()).hexdigest()[:8]
