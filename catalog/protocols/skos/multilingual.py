"""A vocabulary in all its languages as one scheme, in which a term and its translations are one concept."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from catalog.db.rows import in_parts
from catalog.links.hierarchy import Hierarchy
from catalog.protocols.addresses import record_address
from catalog.protocols.skos.concepts import MOST_REMEMBERED, Statement, nodes_of
from catalog.protocols.skos.rdf import Address, Literal, Node
from catalog.protocols.skos.schemes import BATCH, Scheme
from catalog.records.index.models import Heading
from catalog.records.index.neighbours import Neighbours
from catalog.records.labels import vocabulary_label
from catalog.records.versions import published
from fieldspecs.text import LANGUAGES

_RANKS = ("skos:prefLabel", "skos:altLabel", "skos:hiddenLabel")
_OF_A_RECORD = ("skos:inScheme", "skos:topConceptOf")


def multilingual_nodes(languages: Sequence[Scheme], held: Collection[Scheme], site: str) -> Iterator[Node]:
    """A concept has the address of its oldest record."""
    scheme, name = Address(f"{site}{languages[0].path}#all-languages"), languages[0].vocabulary._replace(language="")
    labels: list[Statement] = [
        ("skos:prefLabel", Literal(vocabulary_label(name).in_language(tag), tag)) for tag in LANGUAGES
    ]
    yield Node(scheme.iri, "skos:ConceptScheme", labels)
    concepts, hierarchy = _concepts(languages), Hierarchy()
    addresses = {record_address(site, pk): Address(record_address(site, ids[0])) for ids in concepts for pk in ids}
    for start in range(0, len(concepts), BATCH):
        hierarchy = hierarchy if len(hierarchy) < MOST_REMEMBERED else Hierarchy()
        records = published([pk for ids in concepts[start : start + BATCH] for pk in ids])
        said: dict[Address, list[Statement]] = defaultdict(list)
        for node in nodes_of([each for _, each in sorted(records.items()) if each.is_live], site, hierarchy, held):
            said[addresses[node.iri]] += node.statements
        nodes = [_joined(concept, statements, addresses, scheme) for concept, statements in said.items()]
        yield from nodes
        if tops := [node.iri for node in nodes if ("skos:topConceptOf", scheme) in node.statements]:
            yield Node(scheme.iri, "skos:ConceptScheme", [("skos:hasTopConcept", Address(top)) for top in tops])


def _concepts(languages: Sequence[Scheme]) -> list[list[int]]:
    """The ids of each concept's records. A term that translates two others is joined to neither."""
    parts = {part: scheme for scheme in languages for part in scheme.parts}
    headings = Heading.objects.filter(role="heading", format=languages[0].format, vocabulary__in=parts)
    homes = {pk: parts[part] for pk, part in headings.values_list("record", "vocabulary").iterator()}
    twins = {
        pk: {each.record_id for each in translations if each.record_id and each.record_id in homes}
        for ids in in_parts(homes.keys())
        for pk, translations in Neighbours(ids, ["equivalent"]).translations.items()
    }
    concepts, seen = [], set[int]()
    for pk in homes:
        group, waiting = set[int](), {pk} - seen
        while waiting:
            group.add(member := waiting.pop())
            waiting |= twins.get(member, set()) - group - seen
        seen |= group
        is_one_concept = len({homes[member] for member in group}) == len(group)
        concepts += [sorted(group)] if group and is_one_concept else [[member] for member in group]
    return sorted(concepts)


def _joined(concept: Address, said: list[Statement], addresses: Mapping[str, Address], scheme: Address) -> Node:
    statements: list[Statement] = [*_labels(said), ("skos:inScheme", scheme)]
    for name, value in said:
        value = addresses.get(value.iri, value) if isinstance(value, Address) else value
        if name not in _RANKS + _OF_A_RECORD and value != concept:
            statements.append((name, value))
    # S27, where the languages disagree.
    in_line = {value for name, value in statements if name in ("skos:broader", "skos:narrower")}
    statements = [(name, value) for name, value in statements if name != "skos:related" or value not in in_line]
    if not any(name == "skos:broader" and value[0] in addresses for name, value in statements):
        statements.append(("skos:topConceptOf", scheme))
    return Node(concept.iri, "skos:Concept", statements)


def _labels(said: list[Statement]) -> list[Statement]:
    """S13 and S14 again, since each record may hold a label in a third language."""
    ranks: dict[Literal, str] = {}
    preferred: dict[str, Literal] = {}
    for rank in _RANKS:
        for label in (value for name, value in said if name == rank and isinstance(value, Literal)):
            is_second = rank == _RANKS[0] and preferred.setdefault(label.language, label) != label
            ranks.setdefault(label, _RANKS[1] if is_second else rank)
    return [(rank, label) for label, rank in ranks.items()]
