"""What is shown of a term beside the tree, and in the lists. It holds nothing that the public may not see."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Count

from catalog.links.references import MAPPING_LABELS, RELATION_LABELS
from catalog.links.relations import Reference, references_of
from catalog.links.resolving import TRACINGS
from catalog.protocols.descriptions import notes
from catalog.records.index.models import Link
from catalog.records.index.neighbours import Neighbours
from catalog.records.versions import RecordVersion, published
from catalog.vocabularies.thesaurus import Thesaurus
from fieldspecs.keys import filing_key
from fieldspecs.text import Text


@dataclass
class Entry:
    term: RecordVersion
    thesaurus: Thesaurus
    references: list[Reference]
    translations: list[Reference]
    """Its equivalents in the other language. One without a record is a label that the term itself holds."""
    uses: int = 0

    @property
    def variants(self) -> list[str]:
        return [form.text for form in self.term.access_points if form.role == "variant"]

    @property
    def notes(self) -> list[str]:
        return [text for _, text, _ in notes(self.term.marc, self.term.spec)]

    @property
    def broader(self) -> list[Reference]:
        return self._of("broader")

    @property
    def narrower(self) -> list[Reference]:
        return self._of("narrower")

    @property
    def related(self) -> list[Reference]:
        return self._of("related", "earlier", "later")

    @property
    def other_equivalents(self) -> list[Reference]:
        shown = {(each.end, each.text) for each in self.translations}
        return [each for each in self._of("equivalent") if (each.end, each.text) not in shown]

    @property
    def addresses(self) -> list[tuple[Text, str]]:
        """The terms that it knows by their URI alone, each with what that term is to it."""
        bare = sorted(filter(_is_bare, self.references), key=lambda each: TRACINGS.index(each.relation))
        return [(MAPPING_LABELS.get(each.mapping) or RELATION_LABELS[each.relation], each.address) for each in bare]

    def _of(self, *relations: str) -> list[Reference]:
        found = (each for each in self.references if each.relation in relations and not _is_bare(each))
        return sorted(found, key=lambda each: filing_key(each.text))


def _is_bare(reference: Reference) -> bool:
    return reference.other is None and reference.text == reference.address


def entries_of(terms: Sequence[RecordVersion], thesaurus: Thesaurus, *, most: int | None = None) -> list[Entry]:
    """`most` bounds the relations that other records state."""
    references = references_of(terms, TRACINGS, most=most)
    translations = Neighbours([term.id for term in terms], ["equivalent"]).translations
    others = published({each.record_id for some in translations.values() for each in some if each.record_id})
    entries = []
    for term in terms:
        own = thesaurus if thesaurus.holds(term) else Thesaurus.of(term, thesaurus.held)
        ends = [(each, others.get(each.record_id or 0)) for each in own.wanted(translations[term.id])]
        shown = [Reference("equivalent", other.heading if other else each.text, other) for each, other in ends]
        entries.append(Entry(term, own, references[term.id], shown))
    return entries


def side_by_side(term: RecordVersion, thesaurus: Thesaurus, *, most: int) -> list[Entry]:
    """The term, then the records of its translations, each with how many records are indexed with it."""
    entries = entries_of([term], thesaurus, most=most)
    entries += entries_of([each.other for each in entries[0].translations if each.other][:2], thesaurus, most=most)
    links = Link.objects.filter(citation__target__in=[entry.term.id for entry in entries])
    uses = links.exclude(citation__relation__in=TRACINGS).values_list("citation__target")
    counts = dict(uses.annotate(Count("record", distinct=True)))
    for entry in entries:
        entry.uses = counts.get(entry.term.id, 0)
    return entries
