"""Whether one term is above another, at any distance."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from catalog.links.relations import Reference, references_of
from catalog.records.versions import published

End = int | str
"""A record's id, or the address of a term that is not in the catalogue."""


class Hierarchy:
    """The broader terms of records. Each record's are read once."""

    def __init__(self) -> None:
        self._parents: dict[End, list[End]] = {}

    def __len__(self) -> int:
        return len(self._parents)

    def note(self, references: dict[int, list[Reference]]) -> None:
        for record_id, own in references.items():
            above = (each for each in own if each.relation == "broader" or each.mapping == "broadMatch")
            self._parents[record_id] = [each.end for each in above if each.end]

    def in_line(self, pairs: Collection[tuple[End, End]]) -> set[tuple[End, End]]:
        """The pairs in which either term is above the other."""
        ancestry = Ancestry(self._above({end for pair in pairs for end in pair}))
        return {pair for pair in pairs if ancestry.is_above(*pair) or ancestry.is_above(*reversed(pair))}

    def _above(self, level: set[End]) -> dict[End, list[End]]:
        """These terms and all above them, with their parents. One level at a time, for all of them together."""
        found: dict[End, list[End]] = {}
        while level:
            if unread := {end for end in level if isinstance(end, int) and end not in self._parents}:
                self.note(references_of(list(published(unread).values()), ["broader", "equivalent"]))
            found |= {end: self._parents.get(end, []) for end in level}
            level = {parent for end in level for parent in found[end] if parent not in found}
        return found


class Ancestry:
    """Answers without climbing one level at a time.

    A walk down from the top numbers the terms, so that those under each have consecutive numbers. That settles a tree
    at once. Only a second parent, which the walk did not come by, has to be followed. An import can bring a loop too.
    """

    def __init__(self, parents: Mapping[End, Iterable[End]]) -> None:
        """Every parent must be a key too."""
        self._number: dict[End, int] = {}
        self._end: dict[End, int] = {}
        # Where else to look from a term: its other parents, and the nearest term above it that has some.
        self._detours: dict[End, list[End]] = {}
        children = defaultdict(list)
        for term, above in parents.items():
            for parent in above:
                children[parent].append(term)
        for top in sorted(parents, key=lambda term: bool(parents[term])):
            self._walk(top, parents, children)

    def is_above(self, upper: End, lower: End) -> bool:
        """A term counts as above itself."""
        span, seen, waiting = range(self._number[upper], self._end[upper]), {lower}, [lower]
        while waiting:
            if self._number[term := waiting.pop()] in span:
                return True
            waiting += (new := [other for other in self._detours[term] if other not in seen])
            seen.update(new)
        return False

    def _walk(self, top: End, parents: Mapping[End, Iterable[End]], children: Mapping[End, list[End]]) -> None:
        # A term, the parent that leads to it, the detours that it inherits, and whether the walk is leaving it.
        waiting: list[tuple[End, End | None, list[End], bool]] = [(top, None, [], False)]
        while waiting:
            term, came_by, inherited, is_leaving = waiting.pop()
            if is_leaving:
                self._end[term] = len(self._number)
            elif term not in self._number:
                self._number[term] = len(self._number)
                others = [parent for parent in parents[term] if parent != came_by]
                self._detours[term] = others + inherited
                waiting.append((term, None, [], True))
                waiting += [(child, term, [term] if others else inherited, False) for child in children[term]]
