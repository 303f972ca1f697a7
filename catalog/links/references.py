"""The see-also references of a heading: those that its record traces, and those that others imply."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.records.versions import RecordVersion
from catalog.site.headings import field_heading
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.mappings import REVERSE_MAPPING, mapping_of
from fieldspecs.keys import filing_key
from fieldspecs.links.pointers import Pointer
from fieldspecs.links.relations import REVERSE, is_hidden, wording
from fieldspecs.text import Text

RELATION_LABELS = {
    "broader": Text("Broader term", "Terme générique"),
    "narrower": Text("Narrower term", "Terme spécifique"),
    "earlier": Text("Earlier heading", "Vedette antérieure"),
    "later": Text("Later heading", "Vedette postérieure"),
    "related": Text("See also", "Voir aussi"),
    "equivalent": Text("Equivalent", "Équivalent"),
}
MAPPING_LABELS = {
    "exactMatch": Text("Exact match", "Correspondance exacte"),
    "closeMatch": Text("Close match", "Correspondance approchée"),
    "broadMatch": Text("Broader match", "Correspondance générique"),
    "narrowMatch": Text("Narrower match", "Correspondance spécifique"),
    "relatedMatch": Text("Related match", "Correspondance associative"),
}


@dataclass(frozen=True)
class Reference:
    relation: str
    """What the other heading is to this one."""
    label: Text
    text: str
    other: RecordVersion | None
    """None for a link to nothing."""
    is_hidden: bool
    pointer: Pointer

    @property
    def unlinked_form(self) -> str:
        """`text` for a page, when there is no `other`."""
        return field_heading(self.pointer.field, self.pointer.definition) or self.text

    @property
    def is_worded(self) -> bool:
        """Whether the label says more than the relation."""
        return self.label.en != RELATION_LABELS[self.relation].en


@dataclass(frozen=True)
class References:
    found: list[Reference]
    """By relation, then alphabetically."""
    has_more: bool

    def of(self, *relations: str) -> list[Reference]:
        return [reference for reference in self.found if reference.relation in relations]


def references(
    records: Sequence[RecordVersion], *, most: int, relations: Sequence[str] = resolving.TRACINGS
) -> list[References]:
    """For each record, all that it traces and at most `most` records that trace it, in ten queries."""
    own = defaultdict(list)
    for link in resolving.resolve(records, relations=relations):
        own[link.source.id].append(_reference(link, link.target, is_derived=False))
    reverse = [REVERSE.get(relation, relation) for relation in relations]
    result = []
    for record, page in zip(records, resolving.incoming_each(records, reverse, limit=most), strict=True):
        found = own[record.id]
        seen = {record.id, *(reference.other.id for reference in found if reference.other)}
        derived = {link.source.id: link for link in page.links if link.source.id not in seen}
        found += [_reference(link, link.source, is_derived=True) for link in derived.values()]
        found.sort(key=lambda r: (resolving.TRACINGS.index(r.relation), r.label.en, filing_key(r.text)))
        result.append(References(found, page.next is not None))
    return result


def _reference(link: Resolved, other: RecordVersion | None, *, is_derived: bool) -> Reference:
    """`is_derived`: only the other record states it."""
    pointer, spec = link.pointer, link.source.spec
    relation = REVERSE.get(pointer.relation, pointer.relation) if is_derived else pointer.relation
    is_tracing = pointer.role == "related"
    label = (wording(pointer.field, spec, reverse=is_derived) if is_tracing else None) or RELATION_LABELS[relation]
    if relation == "equivalent":
        mapping = mapping_of(pointer.field, spec.name)
        label = MAPPING_LABELS.get(REVERSE_MAPPING.get(mapping, mapping) if is_derived else mapping, label)
    numbers = (pointer.field.subfields[at].value for at in pointer.numbers)
    text = other.heading if other else pointer.text or " ".join(numbers)
    hidden = is_tracing and is_hidden(pointer.field, conventions(spec.name).relations)
    return Reference(relation, label, text, other, hidden, pointer)
