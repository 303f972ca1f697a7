"""The links that give a translation the place that its original has in its own tree."""

from collections.abc import Collection

from catalog.links import resolving
from catalog.records.index.neighbours import Neighbours
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import conventions
from fieldspecs.links.rewriting import linked_field
from fieldspecs.record import Field, Subfield

_RELATIONS = ("broader", "related", "narrower")


def missing_links(new: RecordVersion) -> list[tuple[str, RecordVersion]]:
    """The translations of its original's neighbours that it does not name, each after what that is to it."""
    own = [(link.pointer.relation, link.target.id) for link in resolving.outgoing(new) if link.target]
    neighbours = Neighbours([pk for relation, pk in own if relation == "equivalent"], _RELATIONS)
    linked = {pk for _, pk in own}
    missing: dict[int, tuple[str, RecordVersion]] = {}
    for relation in _RELATIONS:
        for twin in translations_of({pk for ends in neighbours.ends(relation).values() for pk in ends}):
            if twin.vocabulary == new.vocabulary and twin.id not in linked:
                missing.setdefault(twin.id, (relation, twin))
    return list(missing.values())


def translations_of(record_ids: Collection[int]) -> list[RecordVersion]:
    """Those that are records of their own."""
    translations = Neighbours(record_ids, ["equivalent"]).translations.values()
    return list(published({each.record_id for some in translations for each in some if each.record_id}).values())


def link_to(other: RecordVersion, relation: str) -> Field:
    """The field that makes it a `broader`, `narrower`, `related` or `equivalent` term."""
    spec, rules = other.spec, conventions(other.spec.name).relations
    block = spec.outline.blocks["equivalent" if relation == "equivalent" else "related"]
    control = [Subfield(rules.subfield, code[1:]) for code, name in rules.names.items() if name == relation]
    tag = block[0] + other.marc.fields[other.access_points[0].position].tag[1:]
    return linked_field(Field(tag, subfields=tuple(control)), spec, other.marc, spec)
