"""What a record points to, and what points to it, for published records and for proposed ones.

The link table, which `uses` queries, holds the same answers for the published ones.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.entries import retired_headings
from catalog.records.index.statements import BASE, Scope, statement_of
from catalog.records.index.targets import Candidates, Match, Status
from catalog.records.versions import RecordVersion, published
from fieldspecs.links.pointers import Pointer, pointers

TRACINGS = ("broader", "narrower", "earlier", "later", "related", "equivalent")
"""The relations between authority records. The others are uses of a heading."""
STATED = (*TRACINGS, "access_point", "term")
"""The relations of a whole field, or of a term."""
RELATIONS = (*STATED, BASE)
BROKEN_SHOWN = 15
"""How many of the links that a deletion would break are listed."""


@dataclass(frozen=True)
class Resolved:
    source: RecordVersion
    pointer: Pointer
    scope: Scope
    status: Status
    near: RecordVersion | None = None
    """The record of which the status speaks. For a term that is not found, one that has it in another vocabulary."""
    form: AccessPoint | None = None
    """The heading or the variant of `near` that the text matches."""
    is_by_number: bool = False

    @property
    def target(self) -> RecordVersion | None:
        return self.near if self.status in ("linked", "partial", "outdated") else None

    @property
    def is_current(self) -> bool:
        """Whether it has the heading that its target has."""
        return self.status in ("linked", "partial")


@dataclass(frozen=True)
class Incoming:
    links: list[Resolved]
    next: int | None
    """What to pass as `after` to go on; None when there is no more."""


def outgoing(record: RecordVersion, together: Sequence[RecordVersion] = ()) -> list[Resolved]:
    """Each link of a record, in field order. `together` stand in for their published versions."""
    return resolve([record], together)


def resolve(
    records: Sequence[RecordVersion], together: Sequence[RecordVersion] = (), relations: Collection[str] = RELATIONS
) -> list[Resolved]:
    """The links of many records, in four queries.

    A heading's link to one that it is built on is given only if it leads to a record that its own link does not, and
    that the longer heading does not replace.
    """
    stated = [
        (record, pointer, statement_of(pointer, record.spec, record.access_points, record.id))
        for record in records
        for pointer in pointers(record.marc, record.spec)
        if pointer.relation in relations
    ]
    candidates = Candidates([statement for _, _, statement in stated], {record.id for record in together})
    for record in together if stated else ():
        forms = record.access_points
        forms = forms if record.is_live else retired_headings(forms, record.marc, record.spec)
        candidates.add(record.id, record.spec.name, forms, record.numbers, is_live=record.is_live)
    found: list[tuple[RecordVersion, Pointer, Scope, Match]] = []
    reached = set()
    for record, pointer, statement in stated:
        match = candidates.match(statement)
        end = record, pointer.index, match.record_id
        if pointer.role != BASE or (match.status in ("partial", "outdated", "variant") and end not in reached):
            found.append((record, pointer, statement.scope, match))
            reached.add(end)
    at_hand = {record.id: record for record in (*records, *together)}
    at_hand |= published({match.record_id for *_, match in found if match.record_id is not None} - at_hand.keys())
    links = [
        Resolved(
            record, pointer, scope, match.status, at_hand.get(match.record_id or 0), match.form, match.is_by_number
        )
        for record, pointer, scope, match in found
    ]
    return _without_replaced_bases(links)


def _without_replaced_bases(links: list[Resolved]) -> list[Resolved]:
    """When “Mercury” gives way to “Mercury-Toxicology”, that heading and its uses have nothing left to follow."""
    longer: dict[tuple[RecordVersion, int], list[RecordVersion]] = defaultdict(list)
    kept = []
    for link in links:
        named = longer[link.source, link.pointer.index]
        if link.pointer.role == BASE and link.target:
            own = [link.source] if link.scope.role == "heading" else []
            if any(record.replaces(link.target) for record in (*own, *named)):
                continue
        if link.target and link.is_current:
            named.append(link.target)
        kept.append(link)
    return kept


def incoming(
    record: RecordVersion, relations: Collection[str] = RELATIONS, *, after: int = 0, limit: int = 100
) -> Incoming:
    """A page of the links that point to a record, by the id of the record that holds them.

    `record` may be an earlier version, to find the links that still name it as it was.
    """
    return incoming_each([record], relations, after=after, limit=limit)[0]


def incoming_each(
    records: Sequence[RecordVersion], relations: Collection[str] = RELATIONS, *, after: int = 0, limit: int = 100
) -> list[Incoming]:
    """The first links to each of many records, in six queries. Narrower terms are the sources of `broader` links."""
    rows = lookups.citing([record.checksums for record in records], relations, after, limit + 1)
    pages = [ids[:limit] for ids in rows]
    sources = published({record_id for page in pages for record_id in page})
    by_ends: dict[tuple[int, int], list[Resolved]] = defaultdict(list)
    for link in resolve(list(sources.values()), records, relations):
        if link.target:
            by_ends[link.source.id, link.target.id].append(link)
    return [
        Incoming(
            [link for source in page for link in by_ends[source, record.id]],
            page[-1] if page and len(ids) > limit else None,
        )
        for record, ids, page in zip(records, rows, pages, strict=True)
    ]


def all_incoming(record: RecordVersion, relations: Collection[str] = RELATIONS) -> Iterator[Resolved]:
    """Every link to a record, read a few hundred records at a time."""
    after: int | None = 0
    while after is not None:
        page = incoming(record, relations, after=after, limit=200)
        yield from page.links
        after = page.next
