"""Records as SKOS. The integrity conditions of the SKOS Reference are named where they are kept."""

from collections.abc import Iterator, Sequence

from catalog.links.relations import Hierarchy, Reference
from catalog.protocols.addresses import record_address
from catalog.protocols.descriptions import language_tag, notes
from catalog.protocols.skos.rdf import Address, Literal, Node
from catalog.protocols.skos.schemes import Scheme
from catalog.protocols.visibility import public_references
from catalog.records.versions import RecordVersion
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.identifiers import link_number
from fieldspecs.headings.vocabularies import named_vocabulary
from fieldspecs.normal_forms import normalize
from fieldspecs.text import LANGUAGES

_MOST_REMEMBERED = 100_000

Statement = tuple[str, Address | Literal]


def record_nodes(record: RecordVersion, site: str) -> list[Node]:
    return _nodes([record], site, Hierarchy())


def scheme_nodes(scheme: Scheme, site: str) -> Iterator[Node]:
    """The scheme comes again with the top concepts of each batch, so that memory does not follow its size."""
    address, hierarchy = site + scheme.path, Hierarchy()
    labels: list[Statement] = [("skos:prefLabel", Literal(scheme.label.in_language(tag), tag)) for tag in LANGUAGES]
    yield Node(address, "skos:ConceptScheme", labels)
    for records in scheme.batches():
        hierarchy = hierarchy if len(hierarchy) < _MOST_REMEMBERED else Hierarchy()
        yield from (nodes := _nodes(records, site, hierarchy))
        if tops := [node.iri for node in nodes if ("skos:topConceptOf", Address(address)) in node.statements]:
            yield Node(address, "skos:ConceptScheme", [("skos:hasTopConcept", Address(top)) for top in tops])


def _is_concept(record: RecordVersion) -> bool:
    """Neither a bibliographic record, nor a reference record, whose heading is not to be used."""
    return is_authority(record.spec.name) and record.access_points[0].role == "heading"


def _nodes(records: Sequence[RecordVersion], site: str, hierarchy: Hierarchy) -> list[Node]:
    references = public_references(records)
    hierarchy.note(references)
    pairs = [(pk, each.end) for pk, own in references.items() for each in own if _property(each) == "skos:related"]
    hierarchy.read_above(end for pair in pairs for end in pair)
    # S27: two concepts cannot be both related and in one line of the hierarchy. The hierarchy wins.
    in_line = {(one, other) for one, other in pairs if hierarchy.is_above(one, other) or hierarchy.is_above(other, one)}
    nodes = []
    for record in records:
        own = [t for t in references[record.id] if _property(t) != "skos:related" or (record.id, t.end) not in in_line]
        nodes.append(_concept(record, own, site) if _is_concept(record) else _document(record, own, site))
    return nodes


def _property(reference: Reference, own: RecordVersion | None = None) -> str:
    """S46 holds because `skos:broadMatch` and `skos:relatedMatch` are never used."""
    if reference.relation in ("term", "access_point") or (reference.other and not _is_concept(reference.other)):
        return "dct:relation"
    if reference.relation == "equivalent":
        is_translation = own and reference.other and own.vocabulary.source == reference.other.vocabulary.source != ""
        return "skos:exactMatch" if is_translation else "skos:closeMatch"
    return f"skos:{reference.relation}" if reference.relation in ("broader", "narrower") else "skos:related"


def _concept(record: RecordVersion, references: list[Reference], site: str) -> Node:
    scheme = Scheme(record.spec.name, record.vocabulary)
    statements: list[Statement] = [*_labels(record, references), ("skos:inScheme", Address(site + scheme.path))]
    parents = (each.other for each in references if _property(each) == "skos:broader")
    if not any(parent and parent.vocabulary == record.vocabulary for parent in parents):
        statements.append(("skos:topConceptOf", Address(site + scheme.path)))
    statements += [(_property(each, record), _address(each, site)) for each in references if each.end]
    for place in record.spec.outline.identifiers:
        values = (value.strip() for field in record.marc.tagged(place.tag) for value in field.values(place.subfield))
        statements += [("skos:exactMatch", Address(v)) for v in values if v.startswith(("http://", "https://"))]
    return Node(record_address(site, record.id), "skos:Concept", statements + _particulars(record))


def _document(record: RecordVersion, references: list[Reference], site: str) -> Node:
    statements: list[Statement] = [("dct:title", _literal(record.heading, ""))]
    statements += [("dct:relation", _address(each, site)) for each in references if each.end]
    return Node(record_address(site, record.id), "dct:BibliographicResource", statements + _particulars(record))


def _particulars(record: RecordVersion) -> list[Statement]:
    language = language_tag(record.vocabulary.language)
    said: list[Statement] = [(f"skos:{name}", _literal(t, language)) for name, t in notes(record.marc, record.spec)]
    number = link_number(record.marc, record.spec.name)
    return [*said, ("dct:identifier", Literal(number))] if number else said


def _labels(record: RecordVersion, references: list[Reference]) -> list[Statement]:
    language = language_tag(record.vocabulary.language)
    offered = [("pref", _literal(record.heading, language))]
    for form in record.access_points[1:]:
        stated = named_vocabulary(record.marc.fields[form.position], record.spec.name, by_indicator=False).language
        # A parallel form is in another script or language than the record, so it has no tag unless it gives one.
        tag = language_tag(stated) or ("" if form.role == "parallel" else language)
        rank = "hidden" if form.role == "hidden" else "pref" if form.role == "parallel" and tag else "alt"
        offered.append((rank, _literal(form.text, tag)))
    translations = (each for each in references if each.relation == "equivalent" and language_tag(each.language))
    offered += [("pref", _literal(each.text, language_tag(each.language))) for each in translations]
    # S13: a label has one property. S14: a language has one preferred label.
    labels: dict[Literal, str] = {}
    preferred: set[str] = set()
    for rank, label in sorted(offered, key=lambda pair: ("pref", "alt", "hidden").index(pair[0])):
        if label.text and label not in labels:
            labels[label] = "alt" if rank == "pref" and label.language in preferred else rank
            preferred.add(label.language)
    return [(f"skos:{rank}Label", label) for label, rank in labels.items()]


def _literal(text: str, language: str) -> Literal:
    """RDF compares strings as they are, and asks for them in NFC."""
    return Literal(normalize("NFC", text), language)


def _address(reference: Reference, site: str) -> Address:
    return Address(record_address(site, reference.other.id) if reference.other else reference.address)
