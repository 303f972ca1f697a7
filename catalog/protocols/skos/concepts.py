"""Records as SKOS. The integrity conditions of the SKOS Reference are named where they are kept."""

from collections.abc import Collection, Iterator, Sequence

from catalog.links.hierarchy import Hierarchy
from catalog.links.relations import Reference
from catalog.protocols.addresses import record_address
from catalog.protocols.descriptions import notes
from catalog.protocols.skos.rdf import Address, Literal, Node, Statement
from catalog.protocols.skos.schemes import Scheme, scheme_of, schemes
from catalog.protocols.visibility import public_references
from catalog.records.versions import RecordVersion
from fieldspecs.files.skos.fields import EQUIVALENT
from fieldspecs.headings.addresses import uri_in
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.display import display_text, subdivided
from fieldspecs.headings.identifiers import link_number
from fieldspecs.headings.languages import language_tag, stated_tag
from fieldspecs.headings.mappings import noted_mappings
from fieldspecs.normal_forms import normalize
from fieldspecs.record import Field
from fieldspecs.spec.public import public_record
from fieldspecs.text import LANGUAGES, Text

MOST_REMEMBERED = 100_000
_PREF, _ALT, _HIDDEN = "skos:prefLabel", "skos:altLabel", "skos:hiddenLabel"
LABELS = (_PREF, _ALT, _HIDDEN)
_RELATED = ("skos:related", "skos:relatedMatch")


def record_nodes(record: RecordVersion, site: str) -> list[Node]:
    return nodes_of([record], site, Hierarchy(), schemes())


def scheme_nodes(scheme: Scheme, site: str) -> Iterator[Node]:
    address, hierarchy, held = Address(site + scheme.path), Hierarchy(), schemes()
    yield labelled_scheme(address, scheme.label)
    for records in scheme.batches():
        hierarchy = hierarchy if len(hierarchy) < MOST_REMEMBERED else Hierarchy()
        yield from with_top_concepts(address, nodes_of(records, site, hierarchy, held))


def labelled_scheme(scheme: Address, label: Text) -> Node:
    labels: list[Statement] = [(_PREF, Literal(label.in_language(tag), tag)) for tag in LANGUAGES]
    return Node(scheme.iri, "skos:ConceptScheme", labels)


def with_top_concepts(scheme: Address, batch: list[Node]) -> Iterator[Node]:
    """The scheme comes again with the top concepts of each batch, so that memory does not follow its size."""
    yield from batch
    if tops := [node.iri for node in batch if ("skos:topConceptOf", scheme) in node.statements]:
        yield Node(scheme.iri, "skos:ConceptScheme", [("skos:hasTopConcept", Address(top)) for top in tops])


def _is_concept(record: RecordVersion) -> bool:
    """Neither a bibliographic record, nor a reference record, whose heading is not to be used."""
    return is_authority(record.spec.name) and record.access_points[0].role == "heading"


def nodes_of(records: Sequence[RecordVersion], site: str, hierarchy: Hierarchy, held: Collection[Scheme]) -> list[Node]:
    references = public_references(records)
    hierarchy.note(references)
    # S27: two concepts cannot be both related and in one line of the hierarchy. The hierarchy wins.
    in_line = hierarchy.in_line(
        [(pk, each.end) for pk, own in references.items() for each in own if each.end and _property(each) in _RELATED]
    )
    nodes = []
    for record in records:
        own = [t for t in references[record.id] if _property(t) not in _RELATED or (record.id, t.end) not in in_line]
        nodes.append(_concept(record, own, site, held) if _is_concept(record) else _document(record, own, site))
    return nodes


def _property(reference: Reference, own: RecordVersion | None = None) -> str:
    if reference.relation in ("term", "access_point") or (reference.other and not _is_concept(reference.other)):
        return "dct:relation"
    if reference.mapping:
        return f"skos:{reference.mapping}"
    if reference.relation == "equivalent":
        is_translation = own and reference.other and own.vocabulary.source == reference.other.vocabulary.source != ""
        return "skos:exactMatch" if is_translation else "skos:closeMatch"
    return f"skos:{reference.relation}" if reference.relation in ("broader", "narrower") else "skos:related"


def _concept(record: RecordVersion, references: list[Reference], site: str, held: Collection[Scheme]) -> Node:
    scheme = scheme_of(record, held)
    language = _language(scheme, held) if not record.vocabulary.language else language_tag(record.vocabulary.language)
    statements = [*_labels(record, references, language), ("skos:inScheme", Address(site + scheme.path))]
    parents = (each.other for each in references if _property(each) == "skos:broader")
    if not any(parent and scheme_of(parent, held) == scheme for parent in parents):
        statements.append(("skos:topConceptOf", Address(site + scheme.path)))
    links = [(_property(each, record), _address(each, site)) for each in references if each.end]
    noted = noted_mappings(public_record(record.marc, record.spec), record.spec.name)
    links += [(f"skos:{name}", Address(uri)) for name, uri in noted]
    for place in record.spec.outline.identifiers:
        values = (value for field in record.marc.tagged(place.tag) for value in field.values(place.subfield))
        links += [("skos:exactMatch", Address(uri)) for uri in map(uri_in, values) if uri]
    # S46: an exact match is not also a broader, narrower or related one. The weaker claim wins.
    inexact = {end for name, end in links if name in ("skos:broadMatch", "skos:narrowMatch", "skos:relatedMatch")}
    statements += [(name, end) for name, end in links if name != "skos:exactMatch" or end not in inexact]
    return Node(record_address(site, record.id), "skos:Concept", statements + _particulars(record, language))


def _language(scheme: Scheme, held: Collection[Scheme]) -> str:
    """For a record that states none: that of its vocabulary, unless the vocabulary is kept in several."""
    alike = [
        other for other in held if (other.format, other.vocabulary.source) == (scheme.format, scheme.vocabulary.source)
    ]
    languages = {other.vocabulary.language for other in alike} - {""}
    return language_tag(scheme.vocabulary.language) if len(languages) == 1 else ""


def _document(record: RecordVersion, references: list[Reference], site: str) -> Node:
    statements: list[Statement] = [("dct:title", _literal(record.heading, ""))]
    statements += [("dct:relation", _address(each, site)) for each in references if each.end]
    statements += _particulars(record, language_tag(record.vocabulary.language))
    return Node(record_address(site, record.id), "dct:BibliographicResource", statements)


def _particulars(record: RecordVersion, language: str) -> list[Statement]:
    said: list[Statement] = [
        (f"skos:{name}", _literal(text, tag or language)) for name, text, tag in notes(record.marc, record.spec)
    ]
    number = link_number(record.marc, record.spec.name)
    return [*said, ("dct:identifier", Literal(number))] if number else said


def _labels(record: RecordVersion, references: list[Reference], language: str) -> list[Statement]:
    offered = []
    for form in record.access_points:
        stated = stated_tag(record.marc.fields[form.position], record.spec.name) if form.text else ""
        # A parallel form is in another script or language than the record, so it has no tag unless it gives one.
        tag = stated or ("" if form.role == "parallel" else language)
        is_preferred = form.role == "heading" or (form.role == "parallel" and tag)
        label = _label(form.text, tag, record, [record.marc.fields[form.position]] if form.text else [])
        offered.append((_HIDDEN if form.role == "hidden" else _PREF if is_preferred else _ALT, label))
    # One that has an address is a term of another vocabulary.
    translations = (each for each in references if each.relation == "equivalent" and not (each.end or each.mapping))
    linking = [field for field in record.marc.fields if field.tag[0] == EQUIVALENT]
    offered += [(_PREF, _label(each.text, each.language, record, linking)) for each in translations if each.language]
    return distinct_labels(offered)


def distinct_labels(statements: Sequence[Statement]) -> list[Statement]:
    """The labels among the statements. S13: a label has one property. S14: a language has one preferred label."""
    ranks: dict[Literal, str] = {}
    preferred: dict[str, Literal] = {}
    for rank in LABELS:
        for name, label in statements:
            if name == rank and isinstance(label, Literal) and label.text:
                is_second = rank == _PREF and preferred.setdefault(label.language, label) != label
                ranks.setdefault(label, _ALT if is_second else rank)
    return [(rank, label) for label, rank in ranks.items()]


def _label(text: str, language: str, record: RecordVersion, fields: list[Field]) -> Literal:
    """`text` is how one of `fields` is displayed, with a single hyphen that does not tell where a subdivision starts.

    Two hyphens do: between spaces in French, as RAMEAU has them, and otherwise without, as LCSH does.
    """
    for field in fields:
        definition = record.spec.field(field.tag)
        if (parts := subdivided(field, definition))[1:] and display_text(field, definition) == text:
            dash = " -- " if language.partition("-")[0] == "fr" else "--"
            return _literal(dash.join(part for _, part in parts), language)
    return _literal(text, language)


def _literal(text: str, language: str) -> Literal:
    """RDF compares strings as they are, and asks for them in NFC."""
    return Literal(normalize("NFC", text), language)


def _address(reference: Reference, site: str) -> Address:
    return Address(record_address(site, reference.other.id) if reference.other else reference.address)
