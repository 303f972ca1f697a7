"""A vocabulary in all its languages as one scheme, in which a term and its translations are one concept."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from catalog.db.rows import in_parts
from catalog.links.hierarchy import Hierarchy
from catalog.protocols.addresses import record_address
from catalog.protocols.skos.concepts import (
    LABELS,
    MOST_REMEMBERED,
    distinct_labels,
    labelled_scheme,
    nodes_of,
    with_top_concepts,
)
from catalog.protocols.skos.rdf import Address, Node, Statement
from catalog.protocols.skos.schemes import BATCH, Scheme
from catalog.records.index.models import Heading
from catalog.records.index.neighbours import Neighbours
from catalog.records.labels import vocabulary_label
from catalog.records.versions import published

_OF_A_RECORD = ("skos:inScheme", "skos:topConceptOf")


def multilingual_nodes(languages: Sequence[Scheme], held: Collection[Scheme], site: str) -> Iterator[Node]:
    """A concept has the address of its oldest record."""
    scheme, name = Address(f"{site}{languages[0].path}#all-languages"), languages[0].vocabulary._replace(language="")
    yield labelled_scheme(scheme, vocabulary_label(name))
    concepts, hierarchy = _concepts(languages), Hierarchy()
    addresses = {record_address(site, pk): Address(record_address(site, ids[0])) for ids in concepts for pk in ids}
    for start in range(0, len(concepts), BATCH):
        hierarchy = hierarchy if len(hierarchy) < MOST_REMEMBERED else Hierarchy()
        records = published([pk for ids in concepts[start : start + BATCH] for pk in ids])
        said: dict[Address, list[Statement]] = defaultdict(list)
        for node in nodes_of([each for _, each in sorted(records.items()) if each.is_live], site, hierarchy, held):
            said[addresses[node.iri]] += node.statements
        nodes = [_joined(concept, statements, addresses, scheme) for concept, statements in said.items()]
        yield from with_top_concepts(scheme, nodes)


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
    # S13 and S14 again, since each record may hold a label in a third language.
    statements: list[Statement] = [*distinct_labels(said), ("skos:inScheme", scheme)]
    for name, value in said:
        value = addresses.get(value.iri, value) if isinstance(value, Address) else value
        if name not in LABELS + _OF_A_RECORD and value != concept:
            statements.append((name, value))
    # S27, where the languages disagree.
    in_line = {value for name, value in statements if name in ("skos:broader", "skos:narrower")}
    statements = [(name, value) for name, value in statements if name != "skos:related" or value not in in_line]
    if not any(name == "skos:broader" and value[0] in addresses for name, value in statements):
        statements.append(("skos:topConceptOf", scheme))
    return Node(concept.iri, "skos:Concept", statements)
