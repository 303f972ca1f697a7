"""A term cannot be broader than itself."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from catalog.links import resolving
from catalog.links.resolving import Resolved
from catalog.records.versions import RecordVersion

RANKS = ("broader", "narrower")


def loops_closed_by(
    own: Sequence[Resolved], together: Sequence[RecordVersion]
) -> list[tuple[Resolved, list[RecordVersion]]]:
    """Each of these links that closes a loop, with the terms from its record up to itself.

    `together` holds the links' records. A few queries for each level of the hierarchy above them.
    """
    ranked = [(link, link.target) for link in own if link.target and link.pointer.relation in RANKS]
    if not ranked:
        return []
    parents = [target for link, target in ranked if link.pointer.relation == "broader"]
    above = _hierarchy_above([*(link.source for link, _ in ranked), *parents], together)
    loops = []
    for link, target in ranked:
        if link.pointer.relation == "broader":
            if path := _path(target, link.source, above):
                loops.append((link, [link.source, *path]))
        elif path := _path(link.source, target, above):
            loops.append((link, [*path, link.source]))
    return loops


def _hierarchy_above(terms: list[RecordVersion], together: Sequence[RecordVersion]) -> dict[int, list[RecordVersion]]:
    """The broader terms of each term reached, whichever of the two records states the relation."""
    above: dict[int, list[RecordVersion]] = defaultdict(list)
    changed = {other.id for other in together}
    stated = resolving.resolve([other for other in together if other.is_live], together, ["narrower"])
    level = list({term.id: term for term in terms}.values())
    seen = {term.id for term in level}
    while level:
        for link in resolving.resolve(level, together, ["broader"]):
            above[link.source.id] += [link.target] if link.target else []
        published = (link for page in resolving.incoming_each(level, ["narrower"]) for link in page.links)
        ids = {term.id for term in level}
        for link in (*stated, *(link for link in published if link.source.id not in changed)):
            if link.target and link.target.id in ids:
                above[link.target.id].append(link.source)
        level = list({term.id: term for below in level for term in above[below.id] if term.id not in seen}.values())
        seen.update(term.id for term in level)
    return above


def _path(start: RecordVersion, end: RecordVersion, above: dict[int, list[RecordVersion]]) -> list[RecordVersion]:
    terms = {term.id: term for some in above.values() for term in some} | {start.id: start}
    path = path_up(start.id, end.id, lambda pk: [term.id for term in above.get(pk, ())])
    return [terms[pk] for pk in path]


def path_up(start: int, end: int, broader: Callable[[int], Iterable[int]]) -> list[int]:
    """The ids on the shortest way up, with both its ends. Empty when there is none."""
    paths, seen = [[start]], {start}
    for path in paths:
        if path[-1] == end:
            return path
        for term in broader(path[-1]):
            if term not in seen:
                seen.add(term)
                paths.append([*path, term])
    return []
