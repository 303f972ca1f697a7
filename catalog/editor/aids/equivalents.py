"""For the editor's side panel: the same heading in another language or vocabulary, which may be an equivalent."""

from dataclasses import dataclass

from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint
from catalog.records.labels import vocabulary_label
from catalog.records.versions import RecordVersion, published
from catalog.site.language import bilingual
from fieldspecs.editing.proposals import Proposal
from fieldspecs.headings.conventions import conventions, is_authority
from fieldspecs.links.pointers import link_role, pointers, pointers_in
from fieldspecs.links.rewriting import linked_field
from fieldspecs.problem import AddField, Repair
from fieldspecs.record import Field
from fieldspecs.text import Text

_MOST_SHOWN = 5


@dataclass(frozen=True)
class SameHeading:
    record: RecordVersion
    vocabulary: Text
    proposal: Proposal | None
    """Adds the link to it. None when the record has that link already, or the format has no field for it."""


def same_headings(record: RecordVersion) -> list[SameHeading]:
    """One that may be of the record's own vocabulary is a conflict, and is not among them."""
    own = record.access_points[0]
    if not own.key or not is_authority(own.format):
        return []
    filed = lookups.access_points_filed_under([own.sort_key], [own.format])
    ids = sorted({pk for pk, other in filed if pk != record.id and _is_same(own, other)})[:_MOST_SHOWN]
    others = published(ids).values() if ids else ()
    return [SameHeading(other, vocabulary_label(other.vocabulary), _link(record, other)) for other in others]


def _is_same(own: AccessPoint, other: AccessPoint) -> bool:
    # One thesaurus may have as a topic what another has as a genre.
    is_alike = own.kind == other.kind or {own.kind, other.kind} <= set(conventions(own.format).subjects)
    is_apart = not own.parsed_vocabulary.may_be(other.parsed_vocabulary)
    return other.role == "heading" and other.key == own.key and is_alike and is_apart


def _link(record: RecordVersion, other: RecordVersion) -> Proposal | None:
    spec, heading = record.spec, other.marc.fields[other.access_points[0].position]
    tag = spec.outline.blocks["equivalent"][0] + heading.tag[1:]
    if link_role(tag, spec) != "equivalent":
        return None
    field = linked_field(Field(tag), spec, other.marc, other.spec)
    new = pointers_in(field, spec)[0]
    numbers = {field.subfields[index] for index in new.numbers}
    for old in pointers(record.marc, spec):
        old_numbers = {old.field.subfields[index] for index in old.numbers}
        if old.role == "equivalent" and (numbers & old_numbers if old_numbers else old.keys == new.keys):
            return None
    label = bilingual("Link it as an equivalent, in %(tag)s", tag=field.tag)
    return Proposal(f"equivalent/{other.id}", Repair(label, (AddField(field),)), False)
