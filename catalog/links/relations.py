"""A record's relations as a reader understands them, whichever of the two records states each."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import chain
from typing import NamedTuple

from catalog.links import resolving
from catalog.records.versions import RecordVersion
from fieldspecs.headings.addresses import national_address, uri_in
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.languages import UNCODED, language_code, stated_tag
from fieldspecs.headings.mappings import REVERSE_MAPPING, mapping_of
from fieldspecs.links.relations import REVERSE
from fieldspecs.spec.codelists import codelist
from fieldspecs.text import Text

_PAGE = 100


class Reference(NamedTuple):
    relation: str
    """What the other is to the record: one of `resolving.STATED`."""
    text: str
    other: RecordVersion | None
    address: str = ""
    """For a heading that is not in the catalogue, the address that the field gives, or that its number has."""
    language: str = ""
    """For such a heading, the tag of the language that the field gives."""
    mapping: str = ""
    """For an equivalent that says how closely it matches, the SKOS property."""

    @property
    def end(self) -> int | str:
        """Empty when the other is known by its text alone."""
        return self.other.id if self.other else self.address

    @property
    def language_label(self) -> Text:
        """The name of `language`, with the tag if that also gives a region or a script. Failing a name, the tag."""
        if (code := language_code(self.language)) == UNCODED:
            return Text(self.language, self.language)
        name, detail = codelist("languages").codes[code], f" ({self.language})" if "-" in self.language else ""
        return Text(name.en + detail, name.fr + detail)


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
            references[record.id].append(_mirrored(link))
    return {record.id: _distinct(references[record.id], record) for record in records}


def _stated(link: resolving.Resolved) -> Reference:
    pointer, name = link.pointer, link.source.spec.name
    if link.target:
        return Reference(pointer.relation, link.target.heading, link.target, mapping=_mapping(link))
    numbers = [pointer.field.subfields[at].value for at in pointer.numbers]
    things = pointer.field.values(conventions(name).mappings.thing) if pointer.role == "equivalent" else []
    addresses = chain(map(uri_in, numbers + things), (national_address(number, name) for number in numbers))
    address = next(filter(None, addresses), "")
    language = stated_tag(pointer.field, name)
    return Reference(pointer.relation, pointer.text or address, None, address, language, _mapping(link))


def _mirrored(link: resolving.Resolved) -> Reference:
    relation, mapping = link.pointer.relation, _mapping(link)
    mapping = REVERSE_MAPPING.get(mapping, mapping)
    return Reference(REVERSE.get(relation, relation), link.source.heading, link.source, mapping=mapping)


def _mapping(link: resolving.Resolved) -> str:
    return mapping_of(link.pointer.field, link.source.spec.name) if link.pointer.relation == "equivalent" else ""


def _distinct(references: list[Reference], record: RecordVersion) -> list[Reference]:
    """Of two that say the same, the first that says how closely it matches."""
    found: dict[object, Reference] = {}
    for each in references:
        key = each.relation, each.end or (each.text, each.language)
        if each.end != record.id and not (key in found and found[key].mapping):
            found[key] = each
    return list(found.values())
