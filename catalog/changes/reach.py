"""How far a change set reaches: the conflicts that it brings and the links that it breaks.

Each has a short mark, so that a page can say what it showed.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from hashlib import sha256

from catalog.changes.change import Change, proposed
from catalog.changes.checks import conflict_problems
from catalog.changes.conflicts import conflicts_of_each
from catalog.changes.following import links_of_each
from catalog.links import relinking, resolving
from catalog.links.resolving import Resolved
from catalog.records.models import ChangeSet
from catalog.records.versions import RecordVersion
from fieldspecs.headings.conventions import is_authority
from fieldspecs.problem import Problem

FOLLOWS, BREAKS, CONFLICTS = "follows", "breaks", "conflicts"
"""The kinds of marks."""
ANY_LINKS = frozenset({FOLLOWS, BREAKS})
ANYTHING = ANY_LINKS | {CONFLICTS}


def mark(kind: str, *about: object) -> str:
    return f"{kind}:{sha256(repr(about).encode()).hexdigest()[:10]}"


def of_kind(kind: str, marks: Collection[str]) -> list[str]:
    return sorted(each for each in marks if each.startswith(f"{kind}:"))


@dataclass(frozen=True)
class Conflict:
    rank: int
    """The index of its change."""
    record: RecordVersion
    problem: Problem
    mark: str


@dataclass(frozen=True)
class Broken:
    """The links to one record that will no longer have its heading."""

    record: RecordVersion
    """As the links know it."""
    is_retired: bool
    links: list[Resolved]
    has_more: bool

    @property
    def marks(self) -> set[str]:
        marks = {mark(BREAKS, self.record.id, max(link.source.id, 0)) for link in self.links}
        return marks | ({mark(BREAKS, self.record.id, "more")} if self.has_more else set())

    @property
    def shown(self) -> list[Resolved]:
        return self.links[: resolving.BROKEN_SHOWN]


def new_conflicts(changes: Sequence[Change], revising: ChangeSet | None) -> list[Conflict]:
    """One for each field that the changes write. A conflict that a record already had is only a warning."""
    records, conflicts = proposed(changes), []
    clashes = conflicts_of_each(records, [], revising=revising.pk if revising else None)
    for rank, (change, record, own) in enumerate(zip(changes, records, clashes, strict=True)):
        old = set(change.base.marc.fields) if change.base and change.base.is_live else set()
        brought = [clash for clash in own if record.marc.fields[clash.form.position] not in old]
        for problem in conflict_problems(record.marc, record.spec, brought):
            sides = {
                (clash.form.key, clash.other.record_id or 0, clash.other.change_set_id or 0)
                for clash in brought
                if clash.form.position == problem.field_index
            }
            conflicts.append(Conflict(rank, record, problem, mark(CONFLICTS, sorted(sides))))
    return conflicts


def broken_links(changes: Sequence[Change], *, but: Collection[int]) -> list[Broken]:
    """`changes` is the whole set, followers included. The records in `but` have their links moved by a job."""
    records = {record.id: record for record in proposed(changes)}
    olds = [
        old
        for change in changes
        if change.base and change.base.is_live and (old := change.former) and old.id not in but
        if is_authority(change.format) and may_lose_links(old, records[old.id])
    ]
    if not olds:
        return []
    pages = resolving.incoming_each(olds, limit=relinking.MOST_AT_ONCE)
    sources = {link.source.id: link.source for page in pages for link in page.links} | records
    before, after = (links_of_each(sources.values(), versions) for versions in (olds, list(records.values())))
    lost: dict[int, dict[object, Resolved]] = {old.id: {} for old in olds}
    for source, links in before.items():
        right = {_place(link) for link in after[source] if link.is_current}
        for link in links:
            target = link.target.id if link.target else 0
            is_left = target in lost and target != source.id and _place(link) not in right
            if is_left and (link.is_current or not records[target].is_live):
                lost[target].setdefault(_place(link), link)
    return [
        Broken(old, not records[old.id].is_live, list(lost[old.id].values()), page.next is not None)
        for old, page in zip(olds, pages, strict=True)
        if lost[old.id]
    ]


def may_lose_links(old: RecordVersion, new: RecordVersion) -> bool:
    return not new.is_live or relinking.affects_links(old, new) or old.vocabulary != new.vocabulary


def _place(link: Resolved) -> tuple[int, int, int | None]:
    return link.source.id, link.pointer.index, link.pointer.term
