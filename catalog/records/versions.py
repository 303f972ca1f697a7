"""A record as links and conflicts see it: published, or as a change would make it."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from django.urls import reverse
from django.utils.functional import cached_property

from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import access_points_of, numbers_of
from catalog.records.index.models import Heading, Identifier
from catalog.records.index.statements import checksum
from catalog.records.models import Record, Revision, decode
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import is_deleted


@dataclass(frozen=True, eq=False)
class RecordVersion:
    id: int
    """The record's. Unsaved records get temporary negative ids."""
    spec: FormatSpec
    marc: marc.Record
    revision_id: int | None = None
    """None when `marc` is proposed."""
    has_errors: bool = False
    """Whether it is listed as to be corrected."""

    @classmethod
    def of(cls, record: Record) -> "RecordVersion":
        return cls(record.pk, record.spec, record.current.marc, record.current_id, bool(record.errors))

    @classmethod
    def as_in(cls, revision: Revision) -> "RecordVersion":
        """For a published version, current or not."""
        return cls(revision.record_id or 0, revision.spec, revision.marc)

    @cached_property
    def access_points(self) -> list[AccessPoint]:
        return _forms(self.marc, self.spec)

    @cached_property
    def numbers(self) -> list[tuple[str, str]]:
        return _numbers(self.marc, self.spec)

    @property
    def heading(self) -> str:
        return self.access_points[0].text

    @property
    def vocabulary(self) -> Vocabulary:
        return self.access_points[0].parsed_vocabulary

    @cached_property
    def is_live(self) -> bool:
        return not is_deleted(self.marc, self.spec)

    def replaces(self, other: "RecordVersion") -> bool:
        """Whether it has a number of the other as cancelled, as after a merge or a split."""
        own = {value.removeprefix(Identifier.ALIAS) for tag, value in self.numbers if tag == Identifier.ALIAS}
        return any(tag == "001" and value in own for tag, value in other.numbers)

    @property
    def url(self) -> str | None:
        return reverse("reading:record", args=[self.id]) if self.id > 0 else None

    @property
    def checksums(self) -> set[int]:
        """What `CitationKey` holds for the links that may point here."""
        keys = [form.sort_key for form in self.access_points if form.role in Heading.ESTABLISHED]
        return {checksum(key) for key in [*keys, *(value.removeprefix(Identifier.ALIAS) for _, value in self.numbers)]}


def published(record_ids: Collection[int]) -> dict[int, RecordVersion]:
    """The current versions of records, in one query."""
    profile = current_profile()
    return {
        record_id: RecordVersion(record_id, profile.spec(name), decode(content), revision_id, bool(errors))
        for record_id, name, revision_id, content, errors in lookups.current_versions(record_ids)
    }


# Each record of a change set is checked against all the others.
_forms = lru_cache(maxsize=1024)(access_points_of)
_numbers = lru_cache(maxsize=1024)(numbers_of)
