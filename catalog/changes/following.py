"""Rewrite the links to records that are renamed or replaced. Changes by hand, batches and jobs all come here."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from catalog.changes.errors import adds_an_error
from catalog.links import resolving
from catalog.links.relinking import relinked
from catalog.links.resolving import Resolved
from catalog.links.safety import Doubt, doubt_about
from catalog.records.index.statements import BASE
from catalog.records.versions import RecordVersion
from fieldspecs import record as marc
from fieldspecs.links import reassigning

Destinations = Callable[[Resolved], Sequence[RecordVersion]]
"""Where a link goes. Nowhere leaves it as it is."""


@dataclass(frozen=True)
class Move:
    """Links to `old` are to name `new`: the same record under another heading, or the record that replaces it."""

    old: RecordVersion
    new: RecordVersion
    doubts: Collection[Doubt | None] = (None,)
    """Which links go: the safe ones for None, and those with a doubt that a person has set aside."""
    left_out: Collection[int] = ()
    """The records that a person chose to leave as they are."""

    @property
    def is_merge(self) -> bool:
        return self.old.id != self.new.id

    def takes(self, link: Resolved) -> bool:
        source = link.source.id
        if not leads_to(link, self.old) or source in (self.old.id, self.new.id) or source in self.left_out:
            return False
        return doubt_about(link, follows_a_change=True) in self.doubts


def followed(
    sources: Iterable[RecordVersion], moves: Sequence[Move], spared: Collection[tuple[int, marc.Field]] = ()
) -> dict[int, RecordVersion]:
    """Those of the `sources` that the moves change, as they become, by id. One that would gain an error is left out.

    The moves are made together, so two records can swap their headings. `spared` are fields to leave, by record id.
    """
    by_old, results = {move.old.id: move for move in moves}, {}
    links = links_of_each(sources, [move.old for move in moves])
    # A survivor's heading may be built on the one that it replaces. A field that has it already must not grow.
    current = {
        (link.source.id, link.pointer.index, link.target.id)
        for own in links.values()
        for link in own
        if link.target and link.is_current
    }

    def move_of(link: Resolved) -> Move | None:
        move = by_old.get(link.target.id) if link.target else None
        if move is None or (link.source.id, link.pointer.field) in spared:
            return None
        has_arrived = link.pointer.role == BASE and (link.source.id, link.pointer.index, move.new.id) in current
        return move if move.takes(link) and not (move.is_merge and has_arrived) else None

    for source, own in links.items():
        going = [(link, move) for link in own if (move := move_of(link))]
        if any(move.is_merge for _, move in going):
            result = moved(source, own, lambda link: [taker.new] if (taker := move_of(link)) else [])
        else:
            result = _renamed(source, going)
        if result != source.marc and not adds_an_error(source.marc, result, source.spec):
            results[source.id] = replace(source, marc=result)
    return results


def links_of_each(
    sources: Iterable[RecordVersion], formers: Sequence[RecordVersion]
) -> dict[RecordVersion, list[Resolved]]:
    """The links of each live source. `formers` stand for their records as the links knew them."""
    own = defaultdict(list)
    for link in resolving.resolve([source for source in sources if source.is_live], formers):
        own[link.source].append(link)
    return own


def moved(record: RecordVersion, own: Iterable[Resolved], destinations: Destinations) -> marc.Record:
    """`record` with its links moved. One that already leads to a destination takes part, so that none is doubled."""
    going = [(link, link.target, destinations(link)) for link in own if link.target]
    ends = {end.id: end for _, _, some in going for end in some}
    moves = [
        reassigning.Move(link.pointer, target.marc, [end.marc for end in some or [ends[target.id]]])
        for link, target, some in going
        if some or (target.id in ends and link.is_current and doubt_about(link) is None)
    ]
    if not ends:
        return record.marc
    return reassigning.reassigned(record.marc, record.spec, moves, next(iter(ends.values())).spec)


def leads_to(link: Resolved, record: RecordVersion) -> bool:
    return link.target is not None and link.target.id == record.id


def _renamed(record: RecordVersion, going: list[tuple[Resolved, Move]]) -> marc.Record:
    # Of the links of one heading the first, which is the longest: when a work and its author both change, the work.
    longest = {(link.pointer.index, link.pointer.term): (link, move) for link, move in reversed(going)}
    # From the end, since a number added after one term of a field shifts the next.
    for link, move in sorted(longest.values(), key=lambda pair: pair[0].pointer.term or 0, reverse=True):
        doubt = doubt_about(link, follows_a_change=True)
        record = replace(record, marc=relinked(record, [link], move.old, move.new, doubt))
    return record.marc
