"""Merge one record into another, as one change set."""

from collections.abc import Collection, Hashable
from dataclasses import replace
from uuid import UUID

from django.utils import timezone
from django.utils.functional import cached_property

from catalog.accounts.models import User
from catalog.changes.actions import save_changes
from catalog.changes.change import Change, Choices
from catalog.changes.following import leads_to, moved
from catalog.changes.reach import ANYTHING
from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.merges.plans import change_to, in_use
from catalog.records.models import ChangeSet, Record
from catalog.records.versions import RecordVersion
from catalog.site.language import bilingual
from fieldspecs import record as marc
from fieldspecs.editing.record_merge import Row, absorbed, compare
from fieldspecs.links.reassigning import bearing
from fieldspecs.links.retirement import retired
from fieldspecs.text import Refusal
from fieldspecs.validation.report import quoted


class Merge:
    """Of `record` into `survivor`. Raises `Refusal` for two records that cannot be merged."""

    def __init__(self, record: Record, survivor: Record) -> None:
        if record.pk == survivor.pk:
            raise Refusal(bilingual("A record cannot be merged into itself. Choose another one."))
        self.record, self.survivor = record, survivor
        self.old, self.heir = in_use(record), in_use(survivor)
        if record.format != survivor.format:
            raise Refusal(
                bilingual(
                    "%(one)s and %(other)s are in different formats, so they cannot be merged.",
                    one=quoted(str(record)),
                    other=quoted(str(survivor)),
                )
            )

    @cached_property
    def rows(self) -> list[Row]:
        spec, pair = self.old.spec, [self.heir, self.old]
        same: dict[marc.Field, Hashable] = {}
        mutual = set()
        for link in resolving.resolve(pair, pair, resolving.TRACINGS):
            if any(leads_to(link, end) or self._names(link, end) for end in pair):
                mutual.add(link.pointer.field)
            elif link.target:
                same[link.pointer.field] = link.target.id, bearing(link.pointer, spec)
        return compare(self.heir.marc, self.old.marc, spec, same, mutual)

    @property
    def defaults(self) -> set[str]:
        """The survivor's fields, and those of the other that it lacks and has room for."""
        return {entry.key for row in self.rows for entry in row.entries if entry.is_default}

    def changes(self, kept: Collection[str], left_out: frozenset[int] = frozenset()) -> list[Change]:
        """What is decided: the survivor, and the retired record. `kept` are keys from `rows`."""
        old, heir, spec = self.old, self.heir, self.old.spec
        new = replace(heir, marc=absorbed(heir.marc, old.marc, spec, self.rows, kept))
        own_terms = resolving.resolve([new], [old, heir], ["term"])
        result = moved(new, own_terms, lambda link: [new] if leads_to(link, old) else [])
        return [
            replace(change_to(self.survivor, result), choices=Choices(replaces=old.id, left_out=left_out)),
            change_to(self.record, retired(old.marc, spec, [new.marc], timezone.localdate())),
        ]

    @staticmethod
    def _names(link: Resolved, end: RecordVersion) -> bool:
        """Duplicates often share a heading, which makes a link between them ambiguous."""
        return (
            link.status == "ambiguous"
            and link.pointer.role == "related"
            and end.access_points[0].key in link.pointer.keys
        )


def merge_records(
    merge: Merge,
    kept: Collection[str] | None = None,
    *,
    user: User,
    reason: str = "",
    token: UUID | None = None,
    left_out: frozenset[int] = frozenset(),
    seen: Collection[str] = ANYTHING,
) -> ChangeSet:
    """Publish or submit a merge, by default with every field that the survivor lacks. Raises as `save_changes`."""
    changes = merge.changes(merge.defaults if kept is None else kept, left_out)
    return save_changes(changes, user=user, reason=reason, origin=ChangeSet.Origin.MERGE, token=token, seen=seen)
