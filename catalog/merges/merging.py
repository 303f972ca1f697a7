"""Merge one record into another, as one change set."""

from collections.abc import Collection, Hashable
from dataclasses import replace
from functools import cached_property
from uuid import UUID

from django.utils import timezone

from catalog.accounts.models import User
from catalog.changes.actions import save_changes
from catalog.changes.change import Change
from catalog.links import relinking, resolving
from catalog.links.resolving import Resolved
from catalog.merges.link_moves import follows, leads_to, link_changes, moved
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

    @cached_property
    def has_many_links(self) -> bool:
        """They are then moved by a job, once the merge is published."""
        return relinking.has_many_links(self.old)

    def changes(self, kept: Collection[str]) -> list[Change]:
        """The survivor, the retired record, then the records whose links move. `kept` are keys from `rows`."""
        old, heir, spec = self.old, self.heir, self.old.spec
        new = replace(heir, marc=absorbed(heir.marc, old.marc, spec, self.rows, kept))
        formers = [] if self.has_many_links else [old]
        if relinking.affects_links(RecordVersion.of(self.survivor), new) and not relinking.has_many_links(heir):
            formers.append(heir)

        def destinations(link: Resolved) -> list[RecordVersion]:
            return [new] if any(follows(link, former) for former in formers) else []

        pages = resolving.incoming_each(formers, limit=relinking.MOST_AT_ONCE)
        sources = (link.source for page in pages for link in page.links if link.source.id not in (old.id, heir.id))
        own_terms = resolving.resolve([new], [old, heir], ["term"])
        return [
            change_to(self.survivor, moved(new, own_terms, lambda link: [new] if leads_to(link, old) else [])),
            change_to(self.record, retired(old.marc, spec, [new.marc], timezone.localdate())),
            *link_changes(sources, [old, heir], destinations),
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
    merge: Merge, kept: Collection[str] | None = None, *, user: User, reason: str = "", token: UUID | None = None
) -> ChangeSet:
    """Publish or submit a merge, by default with every field that the survivor lacks. Raises `Invalid` or `Stale`."""
    changes = merge.changes(merge.defaults if kept is None else kept)
    return save_changes(changes, user=user, reason=reason, origin=ChangeSet.Origin.MERGE, token=token)
