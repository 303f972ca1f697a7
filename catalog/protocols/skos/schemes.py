"""Each vocabulary of each authority format is a concept scheme."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import quote

from catalog.protocols.addresses import record_address
from catalog.records.index import lookups
from catalog.records.index.models import Heading
from catalog.records.labels import vocabulary_label
from catalog.records.versions import RecordVersion, published
from catalog.site.profile import current_profile
from fieldspecs.headings.conventions import is_authority
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.text import Text

BATCH = 200


class Scheme(NamedTuple):
    format: str
    vocabulary: Vocabulary

    @property
    def key(self) -> str:
        """As in `marc21-authority/rvm-fre`."""
        return f"{self.format}/{self.vocabulary.source or 'unnamed'}-{self.vocabulary.language or 'und'}"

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
        headings = Heading.objects.filter(role="heading", format=self.format, vocabulary=str(self.vocabulary))
        last = 0
        while ids := list(
            headings.filter(record__gt=last).order_by("record_id").values_list("record_id", flat=True)[:BATCH]
        ):
            yield [record for _, record in sorted(published(ids).items()) if record.is_live]
            last = ids[-1]


def schemes() -> dict[Scheme, int]:
    """Those that have live records, and how many."""
    counts: Counter[Scheme] = Counter()
    for category, count in sorted(lookups.categories().items()):
        if is_authority(category.format):
            counts[Scheme(category.format, Vocabulary.parse(category.vocabulary))] += count
    return dict(sorted(counts.items()))
