"""What a record points to, and what points to it.

A link is resolved when it is read: by its number, or else by a heading that only one record has.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from catalog.records.index import lookups
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.models import Heading, Identifier
from catalog.records.models import State
from catalog.records.versions import RecordVersion, published
from fieldspecs.headings.conventions import conventions
from fieldspecs.headings.display import KEY_LENGTH, sort_key_of
from fieldspecs.headings.vocabularies import Vocabulary
from fieldspecs.links.pointers import Pointer, Wanted, pointers, wanted_by

TRACINGS = ("broader", "narrower", "earlier", "later", "related", "equivalent")
"""The relations between authority records. The others are uses of a heading."""
RELATIONS = (*TRACINGS, "access_point", "term")
BROKEN_SHOWN = 15
"""How many of the links that a deletion would break are listed."""

Status = Literal["linked", "outdated", "variant", "elsewhere", "ambiguous", "deleted", "blind"]


@dataclass(frozen=True)
class Resolved:
    source: RecordVersion
    pointer: Pointer
    status: Status
    """`outdated`: linked by number, under another heading. `variant`: the heading is a variant in `near`.
    `elsewhere`: `near` has the heading, in another vocabulary. `deleted`: the number is that of `near`."""
    near: RecordVersion | None = None

    @property
    def target(self) -> RecordVersion | None:
        return self.near if self.status in ("linked", "outdated") else None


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
    """The links of many records, in three queries."""
    stated = [
        (record, pointer)
        for record in records
        for pointer in pointers(record.marc, record.spec)
        if pointer.relation in relations
    ]
    candidates = _Candidates(stated, together)
    found = [candidates.find(record, pointer) for record, pointer in stated]
    at_hand = {record.id: record for record in (*records, *together)}
    at_hand |= published({near for _, near in found if near is not None} - at_hand.keys())
    links = []
    for (record, pointer), (status, near_id) in zip(stated, found, strict=True):
        near = at_hand.get(near_id or 0)
        if near and status == "linked" and not any(_spells(pointer, form) for form in _established(near)):
            status = "outdated"
        links.append(Resolved(record, pointer, status, near))
    return links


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
    """The first links to each of many records, in five queries. Narrower terms are the sources of `broader` links."""
    # A link has a checksum for its heading and one for its number.
    rows = lookups.citing([record.checksums for record in records], relations, after, 2 * limit + 1)
    pages = [list(dict.fromkeys(ids))[:limit] for ids in rows]
    sources = published({record_id for page in pages for record_id in page})
    by_ends: dict[tuple[int, int], list[Resolved]] = defaultdict(list)
    for link in resolve(list(sources.values()), records, relations):
        if link.target:
            by_ends[link.source.id, link.target.id].append(link)
    return [
        Incoming(
            [link for source in page for link in by_ends[source, record.id]],
            page[-1] if page and (ids[-1] > page[-1] or len(ids) > 2 * limit) else None,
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


def _established(record: RecordVersion) -> list[AccessPoint]:
    return [form for form in record.access_points if form.role in Heading.ESTABLISHED]


def _spells(pointer: Pointer, form: AccessPoint) -> bool:
    return not pointer.keys or any(_is_key_of(form, key, pointer) for key in pointer.keys)


def _is_key_of(form: AccessPoint, key: str, pointer: Pointer) -> bool:
    """A term is one subfield, whatever the subfields of its heading."""
    return form.sort_key == sort_key_of(key) if pointer.role == "term" else form.key == key


class _Candidates:
    """The records that have the headings and numbers that some links state."""

    def __init__(self, stated: list[tuple[RecordVersion, Pointer]], together: Sequence[RecordVersion]) -> None:
        formats = {conventions(record.spec.name).links_to for record, _ in stated}
        sort_keys = {sort_key_of(key) for _, pointer in stated for key in pointer.keys}
        numbers = {key for record, pointer in stated for rank in self._numbers(record, pointer) for key in rank}
        replaced = {record.id for record in together}
        self.access_points: dict[str, list[tuple[int, AccessPoint]]] = defaultdict(list)
        for record_id, form in lookups.access_points_filed_under(sort_keys, formats):
            if record_id not in replaced:
                self.access_points[form.sort_key].append((record_id, form))
        self.holders: dict[tuple[str, str], list[tuple[int, str, bool]]] = defaultdict(list)
        for record_id, tag, value, name, state in lookups.holders_of(numbers):
            if record_id not in replaced:
                self.holders[name, value].append((record_id, tag, state == State.LIVE))
        for record in together if stated else ():
            for form in record.access_points if record.is_live else ():
                self.access_points[form.sort_key].append((record.id, form))
            for tag, value in record.numbers:
                self.holders[record.spec.name, value].append((record.id, tag, record.is_live))

    @staticmethod
    def _numbers(record: RecordVersion, pointer: Pointer) -> tuple[list[str], list[str]]:
        keys = [key[:KEY_LENGTH] for key in pointer.number_keys(conventions(record.spec.name).links_to)]
        return keys, [Identifier.ALIAS + key for key in keys]

    def find(self, record: RecordVersion, pointer: Pointer) -> tuple[Status, int | None]:
        wanted = wanted_by(pointer.field, record.spec, record.vocabulary)
        deleted = None
        for key in (key for rank in self._numbers(record, pointer) for key in rank):
            holders = self.holders.get((wanted.format, key), [])
            live = {holder for holder, _, is_live in holders if is_live}
            live = {holder for holder, tag, is_live in holders if is_live and tag == "001"} or live
            if len(live) == 1:
                return "linked", live.pop()
            deleted = deleted or next((holder for holder, _, is_live in holders if not is_live), None)
        status, near = self._by_heading(record, pointer, wanted)
        return ("deleted", deleted) if deleted and status == "blind" else (status, near)

    def _by_heading(self, record: RecordVersion, pointer: Pointer, wanted: Wanted) -> tuple[Status, int | None]:
        elsewhere = None
        for key in pointer.keys:
            fitting = [
                (record_id, form)
                for record_id, form in self.access_points.get(sort_key_of(key), ())
                if form.format == wanted.format
                and (not wanted.kinds or form.kind in wanted.kinds)
                and _is_key_of(form, key, pointer)
                and (record_id != record.id or pointer.role == "related")
            ]
            established = [found for found in fitting if found[1].role in Heading.ESTABLISHED]
            if ids := _closest(established, record, pointer, wanted):
                return ("linked", ids.pop()) if len(ids) == 1 else ("ambiguous", None)
            variants = [found for found in fitting if found[1].role in ("variant", "hidden") and found[0] != record.id]
            if ids := _closest(variants, record, pointer, wanted):
                return ("variant", ids.pop()) if len(ids) == 1 else ("ambiguous", None)
            elsewhere = elsewhere or min((record_id for record_id, _ in established), default=None)
        return ("elsewhere", elsewhere) if elsewhere and pointer.role == "term" else ("blind", None)


def _closest(forms: list[tuple[int, AccessPoint]], record: RecordVersion, pointer: Pointer, wanted: Wanted) -> set[int]:
    """The records whose vocabulary suits the link best. A name file is often split by 008/11, so any will do."""
    own, subjects = record.vocabulary, conventions(wanted.format).subjects
    ranks: dict[tuple[bool, ...], set[int]] = defaultdict(set)
    for record_id, form in forms:
        theirs = form.parsed_vocabulary
        fits = wanted.vocabulary.may_be(theirs)
        is_name = (
            pointer.role == "related" and form.kind not in subjects and Vocabulary("", own.language).may_be(theirs)
        )
        if pointer.role == "equivalent":
            if fits and theirs != own:
                ranks[(theirs.source == wanted.vocabulary.source,)].add(record_id)
        elif fits or is_name:
            rank = fits, theirs.source == wanted.vocabulary.source != "", theirs.language == own.language
            ranks[(*rank, form.kind in wanted.kinds[:1])].add(record_id)
    return ranks[max(ranks)] if ranks else set()
