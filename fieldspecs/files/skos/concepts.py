"""The concepts that the statements of a SKOS file describe, with each relation on both of its ends."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from fieldspecs.files.skos.rdf import BASE, BLANK, Literal, Statements, Value
from fieldspecs.files.skos.remarks import Remarks
from fieldspecs.headings.mappings import CODES, REVERSE_MAPPING
from fieldspecs.normal_forms import normalize

SKOS = "http://www.w3.org/2004/02/skos/core#"
RANKS = ("prefLabel", "altLabel", "hiddenLabel")
RELATIONS = ("broader", "narrower", "related")

_XL = "http://www.w3.org/2008/05/skos-xl#"
_ISO = "http://purl.org/iso25964/skos-thes#"
_OWL = "http://www.w3.org/2002/07/owl#"
_DCT = "http://purl.org/dc/terms/"
_RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
_TYPE = _RDF + "type"
_PREFIXES = {
    SKOS: "skos:",
    _XL: "skosxl:",
    _OWL: "owl:",
    _DCT: "dct:",
    "http://www.w3.org/2000/01/rdf-schema#": "rdfs:",
}
_NOT_CONCEPTS = {SKOS + "ConceptScheme", SKOS + "Collection", SKOS + "OrderedCollection", _ISO + "ConceptGroup"}
_LABELS = {space + rank: rank for space in (SKOS, _XL) for rank in RANKS}
_NOTES = {
    _DCT + "source": "source",
    **{
        SKOS + name: name
        for name in ("scopeNote", "definition", "note", "historyNote", "example", "editorialNote", "changeNote")
    },
}
_LINKS = {
    _OWL + "sameAs": "exactMatch",
    **{SKOS + name: name for name in (*RELATIONS, *CODES)},
    **{_ISO + name + how: name for name in RELATIONS[:2] for how in ("Generic", "Partitive", "Instantial")},
}
_REVERSE = {"broader": "narrower", "narrower": "broader", **REVERSE_MAPPING}
# The vocabulary and the hierarchy say the same.
_IMPLIED = {_TYPE, SKOS + "inScheme", SKOS + "topConceptOf", SKOS + "hasTopConcept", _XL + "literalForm"}
_ABSOLUTE = re.compile(r"[a-zA-Z][\w+.-]*:[^\s\x00-\x1f\ud800-\udfff]+")


@dataclass
class Concept:
    name: str
    """Its URI, or what stands for one."""
    labels: list[tuple[str, Literal]] = field(default_factory=list)
    """Each after its rank, in the order of `RANKS`. A concept that the file only links to has none."""
    notes: list[tuple[str, Literal]] = field(default_factory=list)
    links: set[tuple[str, str]] = field(default_factory=set)
    """A relation or a mapping, and the name of the other concept."""
    is_deprecated: bool = False

    def __str__(self) -> str:
        return self.labels[0][1].text if self.labels else _shown(self.name)


def is_uri(name: str) -> bool:
    return bool(_ABSOLUTE.fullmatch(name)) and not name.startswith(BASE)


def concepts_in(statements: Statements, remarks: Remarks) -> dict[str, Concept]:
    """By name, in the order of their names. Whatever else the file says goes into `remarks`."""
    concepts: dict[str, Concept] = {}
    stated: set[tuple[str, str, str]] = set()
    for subject, said in statements.items():
        concept = concepts[subject] = Concept(subject)
        if _NOT_CONCEPTS.isdisjoint(said.get(_TYPE, ())):
            _read_labels(concept, statements, remarks)
            if SKOS + "Concept" in said.get(_TYPE, ()) and not concept.labels:
                remarks.add("conceptWithoutLabel", str(concept))
        for name, values in said.items():
            for value in values:
                if name in _LINKS and (other := _resource(value)):
                    stated.add((subject, _LINKS[name], other))
                elif name in _IMPLIED:
                    continue
                elif not concept.labels:
                    remarks.add("notAConcept", str(concept))
                elif not _take(concept, name, value, statements):
                    remarks.add("propertyLeftOut", str(concept), _short(name))
    _link(concepts, stated, remarks)
    return {name: concept for name, concept in sorted(concepts.items()) if concept.labels or concept.links}


def _read_labels(concept: Concept, statements: Statements, remarks: Remarks) -> None:
    ranked: dict[str, set[Literal]] = defaultdict(set)
    for name, rank in _LABELS.items():
        for value in statements[concept.name].get(name, ()):
            ranked[rank].update(_texts(value, _XL + "literalForm", statements))
    seen: set[Literal] = set()
    for rank in RANKS:
        concept.labels += [(rank, label) for label in sorted(ranked[rank] - seen)]
        for label in ranked[rank] & seen:
            remarks.add("labelInTwoRoles", label.text)
        seen |= ranked[rank]
    if concept.labels and not ranked["prefLabel"]:
        concept.labels[0] = "prefLabel", concept.labels[0][1]
        remarks.add("noPreferredLabel", str(concept))


def _take(concept: Concept, name: str, value: Value, statements: Statements) -> bool:
    """False for a statement that a record has no place for."""
    if name in _LABELS:
        return bool(_texts(value, _XL + "literalForm", statements))
    if name in _NOTES:
        # VocBench makes a resource of each note, and a source may be just an address.
        texts = _texts(value, _RDF + "value", statements)
        texts = texts or ([Literal(value)] if isinstance(value, str) and is_uri(value) else [])
        concept.notes += [(_NOTES[name], text) for text in texts]
        return bool(texts)
    if name == _OWL + "deprecated" and isinstance(value, Literal):
        concept.is_deprecated |= value.text.lower() in ("true", "1")
        return True
    return False


def _texts(value: Value, inner: str, statements: Statements) -> list[Literal]:
    """The value itself or, for a resource, its `inner` property. A subfield has no line breaks."""
    values = [value] if isinstance(value, Literal) else statements.get(value, {}).get(inner, [])
    literals = (each for each in values if isinstance(each, Literal) and each.text.strip())
    return [each._replace(text=normalize("NFC", re.sub(r"[ \t\r\n]+", " ", each.text).strip())) for each in literals]


def _resource(value: Value) -> str:
    """Some files write an address as text."""
    if isinstance(value, str):
        return value
    return value.text.strip() if value.text.startswith(("http://", "https://")) else ""


def _link(concepts: dict[str, Concept], stated: set[tuple[str, str, str]], remarks: Remarks) -> None:
    """Many files give `broader` alone. One that also gives `narrower` is expected to give both each time."""
    has_both = {"broader", "narrower"} <= {relation for _, relation, _ in stated}
    for name, relation, other_name in stated:
        one, other = concepts[name], concepts.setdefault(other_name, Concept(other_name))
        reverse, case = _REVERSE.get(relation, relation), f"{one} → {other}"
        if one is other:
            remarks.add("linkToItself", str(one))
        elif relation in RELATIONS and not (one.labels or other.labels):
            remarks.add("linkWithoutConcept", case)
        elif relation == "narrower" and (name, "broader", other_name) in stated:
            remarks.add("contradictoryHierarchy", case)
        else:
            one.links.add((relation, other_name))
            other.links.add((reverse, name))
            is_one_way = has_both and relation in RELATIONS[:2] and (other_name, reverse, name) not in stated
            if is_one_way and one.labels and other.labels:
                remarks.add("oneWayHierarchy", case)


def _short(name: str) -> str:
    return next((prefix + name.removeprefix(uri) for uri, prefix in _PREFIXES.items() if name.startswith(uri)), name)


def _shown(name: str) -> str:
    return "[]" if name.startswith(BLANK) else name.removeprefix(BASE).encode(errors="replace").decode()
