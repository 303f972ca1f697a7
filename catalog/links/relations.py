"""A record's relations as a reader understands them, whichever of the two records states each."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from catalog.links import resolving
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.vocabularies import named_vocabulary
from fieldspecs.links.relations import REVERSE

_WEB_ADDRESS = re.compile(r"https?://\S+")
_PAGE = 100


class Reference(NamedTuple):
    relation: str
    """What the other is to the record: one of `resolving.STATED`."""
    text: str
    other: RecordVersion | None
    address: str = ""
    """For a heading that is not in the catalogue, the web address that the field gives."""
    language: str = ""
    """For such a heading, the language that the field gives."""

    @property
    def end(self) -> int | str:
        """Empty when the other is known by its text alone."""
        return self.other.id if self.other else self.address


def references_of(
    records: Sequence[RecordVersion], relations: Collection[str] = resolving.STATED, *, most: int | None = None
) -> dict[int, list[Reference]]:
    """By record id. `most` bounds the records read for the relations that others state, and so the queries."""
    references: dict[int, list[Reference]] = defaultdict(list)
    for link in resolving.resolve(records, (), relations):
        references[link.source.id].append(_stated(link))
    mirrored = [REVERSE.get(relation, relation) for relation in relations if relation in resolving.TRACINGS]
    for record, page in zip(records, resolving.incoming_each(records, mirrored, limit=most or _PAGE), strict=True):
        for link in page.links if most or page.next is None else resolving.all_incoming(record, mirrored):
            relation = link.pointer.relation
            references[record.id].append(Reference(REVERSE.get(relation, relation), link.source.heading, link.source))
    return {record.id: _distinct(references[record.id], record) for record in records}


class Hierarchy:
    """The broader terms of records at any distance. Each record's are read once."""

    def __init__(self) -> None:
        self._parents: dict[int | str, tuple[int | str, ...]] = {}

    def __len__(self) -> int:
        return len(self._parents)

    def note(self, references: dict[int, list[Reference]]) -> None:
        for record_id, own in references.items():
            self._parents[record_id] = tuple(each.end for each in own if each.relation == "broader" and each.end)

    def read_above(self, ends: Iterable[int | str]) -> None:
        """One level at a time, for all of them together."""
        seen, level = set(), set(ends)
        while level:
            if unread := {end for end in level if isinstance(end, int) and end not in self._parents}:
                self.note(references_of(list(published(unread).values()), ["broader"]))
            seen |= level
            level = {parent for end in level for parent in self._parents.get(end, ())} - seen

    def is_above(self, upper: int | str, lower: int | str) -> bool:
        """Call `read_above` on `lower` first. An import can bring a loop, which is walked once."""
        seen, level = set(), set(self._parents.get(lower, ()))
        while level and upper not in level:
            seen |= level
            level = {parent for end in level for parent in self._parents.get(end, ())} - seen
        return bool(level)


def _stated(link: resolving.Resolved) -> Reference:
    pointer = link.pointer
    if link.target:
        return Reference(pointer.relation, link.target.heading, link.target)
    numbers = (pointer.field.subfields[at].value.strip().removeprefix("(uri)").strip() for at in pointer.numbers)
    language = named_vocabulary(pointer.field, link.source.spec.name, by_indicator=False).language
    return Reference(pointer.relation, pointer.text, None, next(filter(_WEB_ADDRESS.fullmatch, numbers), ""), language)


def _distinct(references: list[Reference], record: RecordVersion) -> list[Reference]:
    return list({(each.relation, each.end or each.text): each for each in references if each.end != record.id}.values())
