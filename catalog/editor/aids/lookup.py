"""For the editor: headings to choose from while a link is typed, and the field that a choice gives."""

from dataclasses import dataclass

from catalog.links.uses import use_counts
from catalog.records.index import lookups
from catalog.records.labels import vocabulary_label
from catalog.records.versions import RecordVersion, published
from catalog.search import finding
from fieldspecs import record as marc
from fieldspecs.headings.vocabularies import Vocabulary, vocabulary_of
from fieldspecs.links import rewriting
from fieldspecs.links.pointers import link_role, wanted_by
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.text import Text

MOST_CHOICES = 10
_MOST_RANKED = 50


@dataclass(frozen=True)
class Choice:
    record_id: int
    heading: str
    variant: str | None
    """The variant that was typed, when the heading was not."""
    vocabulary: Text
    uses: int
    """How many records point to it."""
    version: RecordVersion


def look_up(
    spec: FormatSpec,
    field: marc.Field,
    query: str,
    *,
    record: marc.Record | None = None,
    record_id: int | None = None,
    kinds: tuple[str, ...] | None = None,
) -> list[Choice]:
    """The established headings that `field` can take, best first; none unless `link_role(field.tag, spec)`.

    `record` is the one being edited, as it stands: a tracing prefers its vocabulary, and an equivalent the others.
    `record_id` keeps it from being offered to itself. `kinds` are those that a field takes which is no link.
    """
    role, asked = link_role(field.tag, spec), finding.Query(query)
    if (role is None and kinds is None) or not asked.text:
        return []
    own = vocabulary_of(record, spec.name) if record else Vocabulary()
    wanted = wanted_by(field, spec, own)
    wanted = wanted._replace(kinds=kinds or wanted.kinds)
    categories = {
        category: Vocabulary.parse(category.vocabulary)
        for category in lookups.categories()
        if category.format == wanted.format and (not wanted.kinds or category.kind in wanted.kinds)
    }
    if role == "equivalent":
        likely = {
            category for category, theirs in categories.items() if theirs != own and wanted.vocabulary.may_be(theirs)
        }
    else:
        preferred = wanted.vocabulary if wanted.vocabulary.source else Vocabulary("", own.language)
        likely = {category for category, theirs in categories.items() if preferred.may_be(theirs)}
    # Choosing from another vocabulary is allowed, since the choice rewrites the field's source.
    ids = [
        pk
        for some in (likely, categories.keys() - likely)
        if some
        for pk in finding.ranked(asked, some, most=_MOST_RANKED)
    ]
    ids = [pk for pk in ids if pk != record_id][: 2 * MOST_CHOICES]
    found = published(ids)
    targets = [found[pk] for pk in ids if found[pk].access_points[0].role == "heading"][:MOST_CHOICES]
    variants = finding.matched_variants({target.id: target.heading for target in targets}, asked)
    uses = use_counts([target.id for target in targets])
    return [
        Choice(t.id, t.heading, variants.get(t.id), vocabulary_label(t.vocabulary), uses.get(t.id, 0), t)
        for t in targets
    ]


def linked_field(field: marc.Field, target: int, spec: FormatSpec, *, term: int | None = None) -> marc.Field:
    """`field` once a `Choice.record_id` is chosen: heading, indicators, `$0` or `$3`, and source.

    Subdivisions and control subfields are kept. In a field of several terms, such as 386, `term` is the index of the
    subfield that was typed in. Raises LookupError when there is no such live record.
    """
    chosen = chosen_for(field, target, spec)
    return rewriting.linked_field(field, spec, chosen.marc, chosen.spec, term=term)


def chosen_for(field: marc.Field, target: int, spec: FormatSpec) -> RecordVersion:
    """Raises LookupError when there is no such live record."""
    chosen = published([target])[target]
    if not chosen.is_live or chosen.spec.name != wanted_by(field, spec, Vocabulary()).format:
        raise LookupError(chosen.id)
    return chosen
