"""Find the records of the catalogue that incoming ones may stand for. A match never crosses formats."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from django.utils.functional import cached_property

from catalog.batches.compare import comparable, fingerprint, number_fingerprint
from catalog.batches.matching.evidence import (
    Finding,
    Identity,
    have_same_origin,
    is_conclusive,
    weigh,
    weigh_headings,
)
from catalog.batches.models import Item
from catalog.changes.conflicts import are_compared
from catalog.db.rows import select
from catalog.records.index.access_points import AccessPoint
from catalog.records.index.models import Heading, Identifier
from catalog.records.models import ChangeSet, Record, Revision, State, decode
from fieldspecs import record as marc
from fieldspecs.headings.conventions import is_authority
from fieldspecs.spec.formats import FormatSpec

MOST_MATCHES = 20
"""A number or a heading that more records share identifies none of them, and only this many are compared."""

_RECORDS, _REVISIONS, _ITEMS = Record._meta.db_table, Revision._meta.db_table, Item._meta.db_table
_COLUMNS = "r.id, r.state, v.id, v.content, c.origin, c.status"
_CURRENT = f"JOIN {_REVISIONS} v ON v.id = r.current_id JOIN {ChangeSet._meta.db_table} c ON c.id = v.change_set_id"
_NUMBERED = f"{Identifier._meta.db_table} x JOIN {_RECORDS} r ON r.id = x.record_id"
_BY_ID = f"SELECT {_COLUMNS} FROM {_RECORDS} r {_CURRENT} WHERE r.id IN ({{}})"
_BY_CONTROL_NUMBER = (
    f"SELECT x.value, {_COLUMNS} FROM {_NUMBERED} {_CURRENT} "
    "WHERE r.format = %s AND x.tag = '001' AND x.value IN ({})"
)
_BY_NUMBER = f"SELECT x.value, r.id FROM {_NUMBERED} WHERE r.format = %s AND x.value IN ({{}})"
_BY_FINGERPRINT = f"""SELECT i.fingerprint, r.id FROM {_ITEMS} i JOIN {_REVISIONS} x ON x.id = i.revision_id
    JOIN {_RECORDS} r ON r.id = x.record_id JOIN {ChangeSet._meta.db_table} c ON c.id = x.change_set_id
    WHERE r.format = %s AND x.outcome = '{Revision.Outcome.PUBLISHED}'
    AND (x.base_id IS NULL OR c.status <> '{ChangeSet.Status.UNDONE}')
    AND i.fingerprint IS NOT NULL AND i.fingerprint IN ({{}})"""
_HEADINGS = f"FROM {Heading._meta.db_table} x WHERE x.format = %s AND x.sort_key IN ({{}})"
_BY_HEADING = f"SELECT x.sort_key, x.record_id {_HEADINGS} AND x.role IN {Heading.MAIN}"
_BY_VARIANT = f"SELECT x.sort_key, x.record_id {_HEADINGS} AND x.role NOT IN {Heading.MAIN}"
_CREATED_WITHOUT_NUMBER = f"""SELECT v.record_id FROM {_REVISIONS} v JOIN {_ITEMS} i ON i.revision_id = v.id
    WHERE v.base_id IS NULL AND i.fingerprint NOT LIKE %s AND v.record_id IN ({{}})"""


@dataclass(eq=False)
class Stored:
    """A record of the catalogue as it stands."""

    spec: FormatSpec
    id: int
    state: str
    revision_id: int
    content: str
    origin: str
    status: str
    """This and `origin` are those of its latest change set."""

    @property
    def is_live(self) -> bool:
        return self.state == State.LIVE

    @cached_property
    def record(self) -> marc.Record:
        return decode(self.content)

    @cached_property
    def identity(self) -> Identity:
        return Identity(self.record, self.spec)

    @cached_property
    def comparable(self) -> str:
        return comparable(self.record)


class Match(NamedTuple):
    records: Sequence[Stored] = ()
    doubt: Item.Reason | None = None
    """Why they may be other records than the incoming one."""
    is_by_control_number: bool = False


_NO_MATCH = Match()
_Findings = list[tuple[Stored, Finding | Item.Reason]]


class Matcher:
    def __init__(self, *, by_heading: bool) -> None:
        self._by_heading = by_heading
        # The first holders of each crowded value, so that a long file does not read them all again for each chunk.
        self._crowded: dict[tuple[str, str, str], list[int]] = {}

    def find(self, identities: Sequence[Identity]) -> list[Match]:
        """For each, the records that are certainly the same; failing that, those in doubt."""
        matches = dict.fromkeys(identities, _NO_MATCH)
        for spec in {each.spec for each in identities}:
            left = [each for each in identities if each.spec is spec]
            for step in (self._control_numbers, self._other_numbers, self._earlier_imports, self._headings):
                for each, match in step(spec, {each: matches[each] for each in left}):
                    if match.records and not (match.doubt and matches[each].doubt):
                        matches[each] = match
                left = [each for each in left if not _is_settled(matches[each])]
        return [matches[each] for each in identities]

    def _control_numbers(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        holders: dict[str, list[Stored]] = defaultdict(list)
        for number, *row in select(_BY_CONTROL_NUMBER, {each.control_number for each in left} - {""}, spec.name):
            if len(holders[number]) < MOST_MATCHES:
                holders[number].append(Stored(spec, *row))
        for each in left if holders else ():
            if found := holders.get(each.control_number):
                found.sort(key=lambda stored: stored.id)
                if is_conclusive(each.control_number):
                    yield each, Match(found, None, True)
                else:
                    match = _best([(stored, weigh(each, stored.identity)) for stored in found])
                    yield each, match._replace(is_by_control_number=True)

    def _other_numbers(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        """Not for one whose 001 is in doubt: whatever it replaced would then have the 001 of another record."""
        keys = {each: each.index_keys for each, match in left.items() if not match.doubt}
        holders = self._holders(_BY_NUMBER, spec, set().union(*keys.values()))
        for each in keys if holders else ():
            lists = [holders[key] for key in sorted(keys[each]) if key in holders]
            yield each, _among(lists, partial(_weigh_numbers, each))

    def _earlier_imports(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        """The same content, for one with no number; for one in doubt, what an administrator decided last time."""
        keys = {
            each: key
            for each, match in left.items()
            if (key := each.fingerprint or (match.doubt and decision_key(each)))
        }
        holders = self._holders(_BY_FINGERPRINT, spec, set(keys.values()))
        for each, key in keys.items():
            found = holders.get(key, [])
            yield each, Match([s for s in found if each.fingerprint or have_same_origin(each, s.identity)])

    def _headings(self, spec: FormatSpec, left: dict[Identity, Match]) -> Iterable[tuple[Identity, Match]]:
        """For an authority with no number, such as a row of a spreadsheet, or for any record if the user chose so."""
        wanted = [
            each
            for each, match in left.items()
            if (self._by_heading or (each.fingerprint and is_authority(spec.name)))
            and not match.records
            and each.heading.key
        ]
        keys = {each.heading.sort_key for each in wanted}
        holders, variants = self._holders(_BY_HEADING, spec, keys), self._holders(_BY_VARIANT, spec, keys)
        ids = {stored.id for found in (*holders.values(), *variants.values()) for stored in found}
        numberless = {pk for (pk,) in select(_CREATED_WITHOUT_NUMBER, ids, "n%")} if ids else set()
        for each in wanted if ids else ():
            # A term that was renamed here keeps its former heading as a variant.
            renamed = [stored for stored in variants.get(each.heading.sort_key, ()) if stored.id in numberless]
            found = [s for s in holders.get(each.heading.sort_key, ()) if s.identity.heading.key == each.heading.key]
            lists = [found or (renamed if each.fingerprint else [])]
            yield each, _among(lists, partial(self._weigh_heading, each, numberless))

    def _weigh_heading(self, each: Identity, numberless: set[int], stored: Stored) -> Finding | Item.Reason:
        if self._by_heading and are_same_heading(each.heading, stored.identity.heading):
            return Finding.SAME
        finding = weigh_headings(each, stored.identity) if each.fingerprint else Finding.DIFFERENT
        return Item.Reason.HEADING if finding is Finding.SAME and stored.id not in numberless else finding

    def _holders(self, statement: str, spec: FormatSpec, values: set[str]) -> dict[str, list[Stored]]:
        """By value. One record more than `MOST_MATCHES` stands for all the rest."""
        ids = {value: known for value in values if (known := self._crowded.get((statement, spec.name, value)))}
        found = defaultdict(set)
        for value, record_id in select(statement, values - ids.keys(), spec.name) if values else ():
            found[value].add(record_id)
        for value, holders in found.items():
            ids[value] = sorted(holders)[: MOST_MATCHES + 1]
            if len(holders) > MOST_MATCHES:
                self._crowded[statement, spec.name, value] = ids[value]
        if not ids:
            return {}
        records = {row[0]: Stored(spec, *row) for row in select(_BY_ID, set().union(*ids.values()))}
        return {value: [records[pk] for pk in holders] for value, holders in ids.items()}


def decision_key(identity: Identity) -> str:
    """The `Item.fingerprint` of a held record that is added, by which its next version finds it."""
    number = identity.control_number or fingerprint(identity.record)
    return identity.fingerprint or number_fingerprint(identity.format, number)


def are_same_heading(one: AccessPoint, other: AccessPoint) -> bool:
    """The same kind of heading, in what may be the same vocabulary."""
    return one.key == other.key and one.kind == other.kind and are_compared(one, other)


def _weigh_numbers(each: Identity, stored: Stored) -> Finding | Item.Reason:
    return weigh(each, stored.identity)


def _is_settled(match: Match) -> bool:
    return bool(match.records) and not match.doubt


def _among(lists: list[list[Stored]], weighing: Callable[[Stored], Finding | Item.Reason]) -> Match:
    """`lists` are the holders of each of a record's numbers, or of its heading."""
    few = {stored.id: stored for found in lists if len(found) <= MOST_MATCHES for stored in found}
    match = _best([(few[pk], weighing(few[pk])) for pk in sorted(few)])
    crowd = next((found for found in lists if len(found) > MOST_MATCHES), [])
    if not match.records and any(weighing(stored) is not Finding.DIFFERENT for stored in crowd):
        return Match(crowd[:MOST_MATCHES], Item.Reason.AMBIGUOUS)
    return match


def _best(findings: _Findings) -> Match:
    if same := [stored for stored, finding in findings if finding is Finding.SAME]:
        return Match(same)
    doubts = [(stored, finding) for stored, finding in findings if isinstance(finding, Item.Reason)]
    return Match([stored for stored, _ in doubts], doubts[0][1]) if doubts else _NO_MATCH
