"""A record as links and conflicts see it: published, or as a change would make it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from django.urls import reverse

from catalog.profile import current_profile
from catalog.records import lookups
from catalog.records.changes import Change
from catalog.records.entries import clue, forms_of, numbers_of
from catalog.records.filing import Form
from catalog.records.index_models import Heading, Identifier
from catalog.records.models import Record, Revision, decode
from fieldspecs import record as marc
from fieldspecs.spec.formats import FormatSpec
from fieldspecs.stamps import is_deleted
from fieldspecs.vocabularies import Vocabulary


@dataclass(frozen=True, eq=False)
class Known:
    id: int
    """The record's. One that is not yet published has a negative id, which only holds among its fellows."""
    spec: FormatSpec
    marc: marc.Record
    revision_id: int | None = None
    """None when `marc` is proposed."""

    @classmethod
    def of(cls, record: Record) -> "Known":
        return cls(record.pk, record.spec, record.current.marc, record.current_id)

    @classmethod
    def as_in(cls, revision: Revision) -> "Known":
        """For a published version, current or not."""
        return cls(revision.record_id or 0, revision.spec, revision.marc)

    @cached_property
    def forms(self) -> list[Form]:
        return _forms(self.marc, self.spec)

    @cached_property
    def numbers(self) -> list[tuple[str, str]]:
        return _numbers(self.marc, self.spec)

    @property
    def heading(self) -> str:
        return self.forms[0].text

    @property
    def vocabulary(self) -> Vocabulary:
        return self.forms[0].parsed_vocabulary

    @cached_property
    def is_live(self) -> bool:
        return not is_deleted(self.marc, self.spec)

    @property
    def url(self) -> str | None:
        return reverse("records:detail", args=[self.id]) if self.id > 0 else None

    @property
    def clues(self) -> set[int]:
        """What `Link` holds for the records that may point here."""
        keys = [form.sort_key for form in self.forms if form.role in Heading.ESTABLISHED]
        return {clue(key) for key in [*keys, *(value.removeprefix(Identifier.ALIAS) for _, value in self.numbers)]}


def published(record_ids: Collection[int]) -> dict[int, Known]:
    """The current versions of records, in one query."""
    profile = current_profile()
    return {
        record_id: Known(record_id, profile.spec(name), decode(content), revision_id)
        for record_id, name, revision_id, content in lookups.current_versions(record_ids)
    }


def proposed(changes: Sequence[Change]) -> list[Known]:
    profile = current_profile()
    return [
        Known((change.base and change.base.record_id) or -rank, profile.spec(change.format), change.marc)
        for rank, change in enumerate(changes, 1)
    ]


# Each record of a change set is checked against all the others.
_forms = lru_cache(maxsize=1024)(forms_of)
_numbers = lru_cache(maxsize=1024)(numbers_of)
