"""For the editor: headings to choose from while a link is typed, and the field that a choice gives."""

from dataclasses import dataclass

from catalog.records import lookups, search
from catalog.records.known import published
from catalog.records.labels import vocabulary_label
from fieldspecs import linking
from fieldspecs import record as marc
from fieldspecs.links import link_role, wanted_by
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text
from fieldspecs.vocabularies import Vocabulary, vocabulary_of

MOST_CHOICES = 10
_MOST_RANKED = 50


@dataclass(frozen=True)
class Choice:
    record_id: int
    heading: str
    variant: str | None
    """The variant that was typed, when the heading was not."""
    vocabulary: Text


def look_up(
    spec: FormatSpec, field: marc.Field, query: str, *, record: marc.Record | None = None, record_id: int | None = None
) -> list[Choice]:
    """The established headings that `field` can take, best first; none unless `link_role(field.tag, spec)`.

    `record` is the one being edited, as it stands: a tracing prefers its vocabulary, and an equivalent the others.
    `record_id` keeps it from being offered to itself.
    """
    role, asked = link_role(field.tag, spec), search.Query(query)
    if role is None or not asked.text:
        return []
    own = vocabulary_of(record, spec.name) if record else Vocabulary()
    wanted = wanted_by(field, spec, own)
    shelves = {
        shelf: Vocabulary.parse(shelf.vocabulary)
        for shelf in lookups.shelves()
        if shelf.format == wanted.format and (not wanted.kinds or shelf.kind in wanted.kinds)
    }
    if role == "equivalent":
        likely = {shelf for shelf, theirs in shelves.items() if theirs != own and wanted.vocabulary.may_be(theirs)}
    else:
        preferred = wanted.vocabulary if wanted.vocabulary.source else Vocabulary("", own.language)
        likely = {shelf for shelf, theirs in shelves.items() if preferred.may_be(theirs)}
    # Choosing from another vocabulary is allowed, since the choice rewrites the field's source.
    ids = [
        pk for some in (likely, shelves.keys() - likely) if some for pk in search.ranked(asked, some, most=_MOST_RANKED)
    ]
    ids = [pk for pk in ids if pk != record_id][: 2 * MOST_CHOICES]
    found = published(ids)
    targets = [found[pk] for pk in ids if found[pk].forms[0].role == "heading"][:MOST_CHOICES]
    variants = search.matched_variants({target.id: target.heading for target in targets}, asked)
    return [Choice(t.id, t.heading, variants.get(t.id), vocabulary_label(t.vocabulary)) for t in targets]


def linked_field(field: marc.Field, target: int, spec: FormatSpec, *, term: int | None = None) -> marc.Field:
    """`field` once a `Choice.record_id` is chosen: heading, indicators, `$0` or `$3`, and source.

    Subdivisions and control subfields are kept. In a field of several terms, such as 386, `term` is the index of the
    subfield that was typed in. Raises LookupError when there is no such live record.
    """
    chosen = published([target])[target]
    if not chosen.is_live or chosen.spec.name != wanted_by(field, spec, Vocabulary()).format:
        raise LookupError(chosen.id)
    return linking.linked_field(field, spec, chosen.marc, chosen.spec, term=term)
