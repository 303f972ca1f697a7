"""What follows from a decision, against the catalogue as it is now.

A plan writes nothing and is never stored. It is made to be shown, and made again by the request that publishes it.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace

# That of `functools` holds one lock for all instances before Python 3.12, so plans would wait for each other.
from django.utils.functional import cached_property
from msgspec.structs import replace as choosing

from catalog.changes import follow_ups, succession
from catalog.changes.change import Change, Relinking, proposed
from catalog.changes.checks import check_each
from catalog.changes.follow_ups import FollowUp, Records
from catalog.changes.following import Move, followed
from catalog.changes.reach import FOLLOWS, Broken, Conflict, broken_links, mark, new_conflicts
from catalog.changes.reversal import unmerged
from catalog.links import relinking, resolving
from catalog.links.successors import survivor
from catalog.records.models import ChangeSet, Revision
from catalog.records.publishing import stamp_for
from catalog.records.versions import RecordVersion, published
from catalog.site.profile import current_profile
from fieldspecs import record as marc
from fieldspecs.problem import Problem
from fieldspecs.stamps import stamped


class Plan:
    """`revising` is the submission that the changes are, or replace. Each part is worked out when it is first read."""

    def __init__(self, changes: Sequence[Change], *, revising: ChangeSet | None = None) -> None:
        self.given, self.revising = list(changes), revising

    @cached_property
    def offers(self) -> list[tuple[int, FollowUp]]:
        """What a person may accept or decline in `Change.choices`, each with the index of its change."""
        records, offers = _with_numbers(self._current), list[tuple[int, FollowUp]]()
        together = _with_links_handed_out(self._current, records)
        for rank, (change, new) in enumerate(zip(self._current, records, strict=True)):
            found = [
                *succession.notices(self.given[rank], change),
                *follow_ups.reciprocal_offers(change, new, together),
                *follow_ups.own_offers(change, new),
            ]
            if move := _move(rank, self._current, records):
                found += follow_ups.update_offers(move, records)
            offers += [(rank, offer) for offer in found]
        return offers

    @cached_property
    def decided(self) -> list[Change]:
        """What a submission stores: the given changes, with the offers accepted for those very records."""
        decided = []
        for change, new in zip(self._current, _with_numbers(self._current), strict=True):
            answers, records = dict(change.choices.offers), {new.id: new}
            for offer in follow_ups.own_offers(change, new) if answers else ():
                if answers.pop(offer.key, False):
                    offer.apply(records)
            result = change.marc if records[new.id] is new else records[new.id].marc
            decided.append(replace(change, marc=result, choices=choosing(change.choices, offers=answers)))
        return succession.with_notes(decided)

    @cached_property
    def changes(self) -> list[Change]:
        """What is published: the decided records in their order, then the `followers`."""
        own = _with_numbers(self.decided)
        records = {record.id: record for record in own}
        for change in self.decided:
            records = unmerged(change) | records
        for _, offer in self._reciprocals:
            offer.apply(records)
        self._follow(records)
        records |= succession.split_links(self.decided, own, records)
        result = [
            change if (after := records.pop(before.id)).marc == before.marc else replace(change, marc=after.marc)
            for change, before in zip(self.decided, own, strict=True)
        ]
        bases = Revision.objects.in_bulk([record.revision_id for record in records.values()])
        others = sorted(records.values(), key=lambda record: record.id)
        return result + [
            Change(each.spec.name, each.marc, bases[each.revision_id], is_automatic=True) for each in others
        ]

    @property
    def followers(self) -> list[Change]:
        return self.changes[len(self.decided) :]

    @property
    def successions(self) -> list[tuple[RecordVersion, list[RecordVersion]]]:
        """Each record that is merged or split, with those that replace it."""
        records = proposed(self.decided)
        return [
            (record, [records[rank] for rank in heirs])
            for change, record in zip(self.decided, records, strict=True)
            if (heirs := succession.heirs_of(change, self.decided))
        ]

    @cached_property
    def later(self) -> list[RecordVersion]:
        """The records with so many links that a job moves them, once the set is published."""
        records = [*_with_numbers(self.decided), *proposed(self.followers)]
        moves = (_move(rank, self.changes, records) for rank in range(len(records)))
        return [move.old for move in moves if move and relinking.has_many_links(move.old)]

    @property
    def relinks(self) -> list[Relinking]:
        return [change.choices.relinks for change in self.given if change.choices.relinks]

    @cached_property
    def problems(self) -> list[list[Problem]]:
        """Of each of the `changes`."""
        return check_each(self.changes, self.changes, revising=self.revising)

    @cached_property
    def conflicts(self) -> list[Conflict]:
        return new_conflicts(self.changes, self.revising)

    @cached_property
    def broken(self) -> list[Broken]:
        return broken_links(self.changes, but={old.id for old in self.later})

    @cached_property
    def reach(self) -> set[str]:
        """A mark for each record that follows, each link that breaks and each conflict. A page sends these back."""
        marks = {mark(FOLLOWS, change.record_id) for change in self.followers}
        marks |= {mark(FOLLOWS, "many", old.id) for old in self.later}
        return marks | {each.mark for each in self.conflicts} | {name for each in self.broken for name in each.marks}

    @property
    def link_marks(self) -> list[str]:
        """Those of `reach` that need only be shown. A conflict has to be acknowledged."""
        return sorted(self.reach - {conflict.mark for conflict in self.conflicts})

    def beyond(self, seen: Collection[str]) -> set[str]:
        """The marks that are not among those `seen`, where the name of a kind stands for all of that kind."""
        return {each for each in self.reach if each not in seen and each.partition(":")[0] not in seen}

    @property
    def unnumbered(self) -> set[int]:
        """The indexes of the new records that others are to name, which needs a control number."""
        named = {rank for rank, offer in self._reciprocals if offer.key.startswith(follow_ups.RECIPROCAL)}
        return {
            rank
            for rank, change in enumerate(self.given)
            if change.base is None and not change.marc.first("001") and (rank in named or change.choices.replaces)
        }

    @cached_property
    def _current(self) -> list[Change]:
        """The given changes, caught up with what was published while they awaited review."""
        return succession.caught_up(_with_current_links(self.given))

    @cached_property
    def _reciprocals(self) -> list[tuple[int, FollowUp]]:
        records = _with_links_handed_out(self.decided, _with_numbers(self.decided))
        return [
            (rank, offer)
            for rank, change in enumerate(self.decided)
            if any(change.choices.offers.values())
            for offer in follow_ups.reciprocal_offers(change, records[rank], records)
            if change.choices.offers.get(offer.key)
        ]

    def _follow(self, records: Records) -> None:
        """A record whose own heading follows, as a work's follows its author's, is followed in turn."""
        own = _with_numbers(self.decided)
        done = {record.id for record in own}
        left_out = frozenset().union(*(change.choices.left_out for change in self.decided))
        moves = [
            replace(move, doubts=follow_ups.doubts_accepted(change.choices), left_out=left_out)
            for rank, change in enumerate(self.decided)
            if (move := _move(rank, self.decided, own))
        ]
        while True:
            if moves := [move for move in moves if not relinking.has_many_links(move.old)]:
                sources = follow_ups.sources_of([move.old for move in moves]) | records
                records |= followed(sources.values(), moves, _written_links(records, moves))
            fresh = {record.revision_id: record for record in records.values() if record.id not in done}
            if not fresh:
                return
            olds = (RecordVersion.as_in(base) for base in Revision.objects.filter(pk__in=fresh))
            moves = [
                Move(old, records[old.id], left_out=left_out)
                for old in olds
                if relinking.affects_links(old, records[old.id])
            ]
            if not moves:
                return
            done |= {move.old.id for move in moves}


def _move(rank: int, changes: Sequence[Change], records: Sequence[RecordVersion]) -> Move | None:
    """Where the links to one of the records go by themselves. After a split or a deletion they go nowhere."""
    old, new = changes[rank].former, records[rank]
    if old is None:
        return None
    if new.is_live:
        return Move(old, new) if relinking.affects_links(old, new) else None
    heirs = succession.heirs_of(changes[rank], changes)
    return Move(old, records[heirs[0]]) if len(heirs) == 1 else None


def _with_numbers(changes: Sequence[Change]) -> list[RecordVersion]:
    """An edit that leaves out 001 keeps its base's."""
    return [
        replace(
            record, marc=stamped(record.marc, change.base.marc, record.spec, stamp_for(record.id, current_profile()))
        )
        if change.base and record.marc.first("001") is None
        else record
        for change, record in zip(changes, proposed(changes), strict=True)
    ]


def _with_links_handed_out(changes: Sequence[Change], records: Sequence[RecordVersion]) -> list[RecordVersion]:
    """The `records`, then the others as a split leaves them: a link that it hands out may be the reciprocal."""
    own = {record.id: record for record in records}
    return [*records, *(each for pk, each in succession.split_links(changes, records, own).items() if pk not in own)]


def _written_links(records: Records, moves: Sequence[Move]) -> set[tuple[int, marc.Field]]:
    """The links that the set itself writes, and that are right once it is published, whatever they meant before."""
    together = list(records.values())
    if len(together) == 1 and len(moves) == 1:
        return set()
    before = published(records)
    return {
        (link.source.id, link.pointer.field)
        for link in resolving.resolve([record for record in together if record.is_live], together)
        if link.is_current
        and (link.source.id not in before or link.pointer.field not in before[link.source.id].marc.fields)
    }


def _with_current_links(changes: Sequence[Change]) -> list[Change]:
    """A submitted record's own links follow the records that were renamed or merged since it was written."""
    if not (linked_to := {pk for change in changes for pk in change.choices.linked_to}):
        return list(changes)
    named = Revision.objects.filter(pk__in=linked_to)
    own = {change.record_id for change in changes}
    moves = {}
    for revision in named.select_related("record__current"):
        record = revision.record
        if record and record.current_id != revision.pk and record.pk not in own:
            heir, old = survivor(record) or record, RecordVersion.as_in(revision)
            if relinking.affects_links(old, new := RecordVersion.of(heir)):
                moves[revision.pk] = Move(old, new)
    results = []
    for change, version in zip(changes, proposed(changes), strict=True):
        if due := [moves[pk] for pk in sorted(change.choices.linked_to) if pk in moves]:
            version = followed([version], due).get(version.id, version)
        results.append(replace(change, marc=version.marc))
    return results
