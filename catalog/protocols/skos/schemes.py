"""Each vocabulary of each authority format is a concept scheme."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple
from urllib.parse import quote

from catalog.protocols.addresses import record_address
from catalog.records.index import lookups
from catalog.records.index.models import Heading
from catalog.records.labels import vocabulary_label
from catalog.records.versions import RecordVersion, published
from catalog.records.vocabularies import whole_vocabularies
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.text import Text

BATCH = 200


class Scheme(NamedTuple):
    format: str
    vocabulary: Vocabulary
    parts: frozenset[str]
    """As `Heading.vocabulary` has them: the vocabulary, and perhaps the same with no language."""

    @property
    def key(self) -> str:
        """As in `marc21-authority/rvm-fre`."""
        return _key(self.format, self.vocabulary)

    @property
    def name(self) -> str:
        """What follows the format in its `key`."""
        return self.key.partition("/")[2]

    @property
    def label(self) -> Text:
        return vocabulary_label(self.vocabulary)

    @property
    def format_label(self) -> Text:
        return current_profile().spec(self.format).outline.short_label

    @property
    def path(self) -> str:
        return record_address("", f"vocabularies/{quote(self.key)}")

    def batches(self) -> Iterator[list[RecordVersion]]:
        """Its live records by id, a few at a time and with no transaction, so that an export holds nothing up."""
        headings = Heading.objects.filter(role="heading", format=self.format, vocabulary__in=self.parts)
        last = 0
        while ids := list(
            headings.filter(record__gt=last).order_by("record_id").values_list("record_id", flat=True)[:BATCH]
        ):
            yield [record for _, record in sorted(published(ids).items()) if record.is_live]
            last = ids[-1]


def schemes() -> dict[Scheme, int]:
    """Those that have live records, and how many."""
    held = lookups.categories()
    counts: Counter[tuple[str, Vocabulary]] = Counter()
    parts = defaultdict(set)
    for category, vocabulary in whole_vocabularies(held).items():
        if is_authority(category.format):
            counts[category.format, vocabulary] += held[category]
            parts[category.format, vocabulary].add(category.vocabulary)
    return {Scheme(*key, frozenset(parts[key])): count for key, count in sorted(counts.items())}


def scheme_of(record: RecordVersion, held: Collection[Scheme]) -> Scheme:
    name, part = record.spec.name, str(record.vocabulary)
    found = (scheme for scheme in held if scheme.format == name and part in scheme.parts)
    return next(found, Scheme(name, record.vocabulary, frozenset([part])))


def scheme_at(key: str, held: Collection[Scheme]) -> Scheme | None:
    """A scheme keeps its address when it joins another, as when a first record states its language."""
    found = {_key(scheme.format, Vocabulary.parse(part)): scheme for scheme in held for part in scheme.parts}
    return found.get(key)


def _key(format_name: str, vocabulary: Vocabulary) -> str:
    spelled = vocabulary._replace(source=vocabulary.source or "unnamed", language=vocabulary.language or "und")
    return f"{format_name}/{str(spelled).replace('/', '-')}"
