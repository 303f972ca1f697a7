"""The rows of a tree. A level costs the same whatever the size of the rest of the vocabulary."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from django.db.models import Exists, OuterRef

from catalog.db.rows import in_parts
from catalog.records.index.access_points import Category
from catalog.records.index.models import Link, Term
from catalog.records.index.neighbours import LEADING, Neighbours, are_in_one_tree
from catalog.records.labels import vocabulary_label
from catalog.records.versions import RecordVersion, published
from catalog.vocabularies.thesaurus import Thesaurus
from fieldspecs.text import Text

PAGE_SIZE = 100
MOST_OPEN = 200
"""How many branches a page draws open, and so how deep it goes to show a term."""
TOP = 0
"""The parent of the top terms."""

Place = tuple[str, int]
"""A term's sort key and id."""
_FIRST: Place = ("", 0)


@dataclass
class Row:
    """A term or, without one, the terms left out between two others."""

    parent: int
    depth: int
    id: int = 0
    after: int = 0
    before: int = 0
    is_open: bool = False
    is_chosen: bool = False
    has_children: bool = False
    term: RecordVersion | None = None
    vocabulary: Text | None = None
    """Set when it is not that of the tree."""


@dataclass
class Tree:
    thesaurus: Thesaurus
    kind: str = ""
    _children: dict[int, list[Place]] = field(default_factory=dict)

    @property
    def categories(self) -> list[Category]:
        return [category for category in self.thesaurus.categories if self.kind in ("", category.kind)]

    def level(self, parent: int, depth: int, after: int = 0, before: int = 0) -> list[Row]:
        """A page of one level: from its start, or between two of its terms."""
        places = {place[1]: place for place in _places([after, before])}
        return self._completed(list(self._page(parent, depth, places.get(after, _FIRST), places.get(before))))

    def unfolded(self, opened: Collection[int], path: Sequence[int]) -> list[Row]:
        """The top terms with these branches open, and the way down to a chosen term. No branch is drawn twice."""
        parents = dict(zip(path, [TOP, *path], strict=False))
        waiting, rows = {*opened, *path[:-1]}, list[Row]()
        self._read_children(waiting)
        pinned = _places({*waiting, *path})
        stack = [self._with_pinned(TOP, 1, pinned)]
        while stack:
            if (row := next(stack[-1], None)) is None:
                stack.pop()
                continue
            rows.append(row)
            is_on_path = parents.get(row.id) == row.parent
            row.is_chosen = is_on_path and row.id == path[-1]
            if row.id in waiting and (is_on_path or row.id not in parents):
                waiting.remove(row.id)
                row.is_open = True
                stack.append(self._with_pinned(row.id, row.depth + 1, pinned))
        return self._completed(rows)

    def _with_pinned(self, parent: int, depth: int, pinned: list[Place]) -> Iterator[Row]:
        """The first page, and past it those of the `pinned` terms that are on this level."""
        rows = list(self._page(parent, depth, _FIRST, None))
        if not rows or rows[-1].id:
            yield from rows
            return
        yield from rows[:-1]
        (last,), own = _places([rows[-1].after]) or [_FIRST], self._on_level(parent, pinned)
        for place in [*(place for place in own if place > last), None]:
            if self._between(parent, last, place, 1):
                yield Row(parent, depth, after=last[1], before=place[1] if place else 0)
            if place:
                yield Row(parent, depth, (last := place)[1])

    def _page(self, parent: int, depth: int, after: Place, before: Place | None) -> Iterator[Row]:
        places = self._between(parent, after, before, PAGE_SIZE + 1)
        yield from (Row(parent, depth, pk) for _, pk in places[:PAGE_SIZE])
        if places[PAGE_SIZE:]:
            yield Row(parent, depth, after=places[PAGE_SIZE - 1][1], before=before[1] if before else 0)

    def _between(self, parent: int, after: Place, before: Place | None, count: int) -> list[Place]:
        if parent == TOP:
            # A query for each category, which the index has in order.
            rest = Term.objects.filter(is_top=True, sort_key__gte=after[0]).exclude(sort_key=after[0], pk__lte=after[1])
            ordered = rest.order_by("sort_key", "pk").values_list("sort_key", "pk")
            places = sorted(place for each in self.categories for place in ordered.filter(**each._asdict())[:count])
        else:
            self._read_children([parent])
            places = self._children[parent]
        return [place for place in places if after < place and (before is None or place < before)][:count]

    def _on_level(self, parent: int, places: list[Place]) -> list[Place]:
        if parent != TOP:
            return sorted(set(places).intersection(self._children[parent]))
        tops = Term.objects.filter(pk__in=[pk for _, pk in places], is_top=True)
        rows = tops.values_list("sort_key", "pk", *Category._fields)
        return sorted(row[:2] for row in rows if row[2:] in self.categories)

    def _read_children(self, parents: Collection[int]) -> None:
        if unread := set(parents) - self._children.keys():
            neighbours = Neighbours(unread, ["narrower"])
            below = neighbours.ends("narrower")
            self._children |= {pk: sorted((neighbours.filed[end].sort_key, end) for end in below[pk]) for pk in unread}

    def _completed(self, rows: list[Row]) -> list[Row]:
        ids = {row.id for row in rows if row.id}
        terms, parents = published(ids), with_children(ids)
        for row in rows:
            row.term, row.has_children = terms.get(row.id), row.id in parents
            if row.term and not self.thesaurus.holds(row.term):
                row.vocabulary = vocabulary_label(row.term.vocabulary)
        return rows


def with_children(record_ids: Collection[int]) -> set[int]:
    links = Link.objects.filter(citation__status__in=LEADING, record__term__isnull=False)
    named_by = links.filter(citation__target=OuterRef("pk"), citation__relation="broader")
    named = Term.objects.filter(Exists(named_by.exclude(record=OuterRef("pk")))).values_list("pk", flat=True)
    # Not a second subquery: with old statistics, PostgreSQL would read every citation for each term.
    naming = links.filter(citation__relation="narrower", citation__target__term__isnull=False)
    parents = set[int]()
    for ids in in_parts(record_ids):
        parents.update(named.filter(pk__in=ids))
        pairs = naming.filter(record__in=ids).values_list("record", "citation__target")
        parents.update(pk for pk, target in pairs if pk != target)
    return parents


def path_to(term: int, under: int, opened: Collection[int]) -> list[int]:
    """From a top term down. It goes through `under` if that is a broader term, and else through what is open."""
    path = [term]
    while len(path) < MOST_OPEN:
        neighbours = Neighbours(path[-1:], ["broader"])
        above, filed = neighbours.ends("broader")[path[-1]] - set(path), neighbours.filed
        own = [pk for pk in above if are_in_one_tree(filed[pk].vocabulary, filed[path[-1]].vocabulary)]
        if len(path) == 1 and under in above:
            path.append(under)
        elif own:
            path.append(min(own, key=lambda pk: (pk not in opened, filed[pk].sort_key, pk)))
        else:
            break
    return path[::-1]


def _places(record_ids: Collection[int]) -> list[Place]:
    return list(Term.objects.filter(pk__in=record_ids).values_list("sort_key", "pk"))
