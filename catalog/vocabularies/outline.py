"""The whole hierarchy of one vocabulary, for its checks and its lists."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.functional import cached_property

from catalog.records.index.neighbours import Neighbours
from catalog.vocabularies.thesaurus import Thesaurus


class Line(NamedTuple):
    id: int
    depth: int
    is_repeated: bool
    """Its narrower terms are listed above, under another of its broader terms."""


class Outline:
    def __init__(self, thesaurus: Thesaurus, *relations: str) -> None:
        """`relations` are those to read beside the hierarchy."""
        self.headings = dict(thesaurus.terms.order_by("sort_key", "pk").values_list("pk", "record__heading"))
        """By id, in alphabetical order."""
        self.neighbours = Neighbours(self.headings, ["broader", "narrower", *relations])

    @cached_property
    def parents(self) -> dict[int, list[int]]:
        """Within the vocabulary."""
        above = self.neighbours.ends("broader")
        return {pk: sorted(parent for parent in above[pk] if parent in self.headings) for pk in self.headings}

    def lines(self) -> Iterator[Line]:
        """Each term under each of its broader terms. Those of a loop, which no top term leads to, come last."""
        children: dict[int, list[int]] = {pk: [] for pk in self.headings}
        for pk, above in self.parents.items():
            for parent in above:
                children[parent].append(pk)
        seen = set()
        for top in sorted(self.headings, key=lambda pk: bool(self.parents[pk])):
            waiting = [] if top in seen else [(top, 1)]
            while waiting:
                pk, depth = waiting.pop()
                yield Line(pk, depth, pk in seen and bool(children[pk]))
                if pk not in seen:
                    seen.add(pk)
                    waiting += [(child, depth + 1) for child in reversed(children[pk])]
